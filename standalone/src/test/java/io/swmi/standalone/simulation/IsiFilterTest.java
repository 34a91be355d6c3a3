package io.swmi.standalone.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CcbsReason;
import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.CallFlow;
import io.swmi.common.messages.isi.CircuitId;
import io.swmi.common.messages.isi.IsiFlow;
import io.swmi.common.messages.isi.IsiMessage;
import io.swmi.common.messages.isi.Route;
import io.swmi.common.messages.isi.RoutedFlow;
import io.swmi.isi.domain.IsiFilter;
import io.swmi.isi.domain.Peer;
import io.swmi.isi.domain.PeerSettings;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What a link's settings must leave as it is, in both directions. */
class IsiFilterTest {
    private static final Mni PEER = Mni.of("901-2");
    private static final String STRICT =
            "{'callRetention':false,'ccbs':false,'migration':false,'maxPriority':3,'maxCrv':0,'priorityOut':{'15':3}}";

    private final IsiFilter filter =
            new IsiFilter(Swmi.HOME, new Peer(PEER, 1, Swmi.parse(PeerSettings.class, STRICT), null));
    private final Route route = Route.between(PEER, Swmi.HOME);
    private final CircuitId circuit = new CircuitId(new CallId(new UUID(0, 1)), 1);
    private final Tsi user = Tsi.of(PEER, 1);
    private final Tsi group = Tsi.of(PEER, 100);
    private final CallDetails call =
            new CallDetails(user, group, BasicService.GROUP_SPEECH, false, false, Priority.LOWEST, Crv.NONE);

    @Test
    void aSetUpKeepsItsAlternative() {
        assertUnchanged(new CallFlow.Setup(circuit, 0, route, call, List.of(), Swmi.START, null, null, true));
        assertUnchanged(new CallFlow.Setup(
                circuit,
                0,
                route,
                call,
                List.of(),
                Swmi.START,
                null,
                new CallFlow.FloorState(user, List.of(), null),
                true));
    }

    @Test
    void theEndOfAnEmergencyAndTheBusyUserAreCarried() {
        assertUnchanged(new CallFlow.TxRequest(circuit, user, null, CallFlow.EmergencyEnd.GIVEN_UP));
        assertUnchanged(new CallFlow.TxRequest(circuit, user, DemandPriority.LOW, CallFlow.EmergencyEnd.ALARM_ENDED));
        assertUnchanged(new CallFlow.Release(circuit, Cause.CALLED_PARTY_BUSY, null, null, user));
    }

    @Test
    void noCeilingOrSwitchTurnsARestrictionOff() {
        Profile disabled = Swmi.parse(
                Profile.Subscriber.class,
                "{'tsi':'%s','version':1,'maxPriority':1,'disabled':true,'services':['GROUP_DATA'],'duplex':false,'broadcast':false}",
                user);
        RoutedFlow.Rights rights = RoutedFlow.Rights.of(route, user, disabled);
        assertThat(bothWays(rights)).containsOnly(rights.about(RoutedFlow.Subject.PRESENT_VISITOR));
        Profile closed = new Profile.Group(group, 1, Set.of(user), false, CrtGrants.NONE, null, false, 5);
        assertUnchanged(RoutedFlow.Rights.of(route, group, closed).about(RoutedFlow.Subject.GROUP));
        assertUnchanged(RoutedFlow.Rights.of(route, user, null).about(RoutedFlow.Subject.USER));
    }

    @Test
    void whatOnlyEndsOrChecksCrossesThoughItsServiceIsNotAgreed() {
        CcbsId id = new CcbsId(new UUID(0, 1));
        assertUnchanged(new RoutedFlow.CcbsOrder(
                route,
                RoutedFlow.Role.TARGET,
                new CcbsCommand.Order(id, 2, CcbsCommand.Step.END, call, Swmi.START, Swmi.START, 0, null, null)));
        assertUnchanged(new RoutedFlow.CcbsReport(
                route,
                id,
                RoutedFlow.Role.CALLER,
                CcbsEvent.Side.UNKNOWN.obstructed(CcbsReason.RIGHT_WITHDRAWN),
                null));
        assertUnchanged(new RoutedFlow.CcbsAction(route, id, CcbsEvent.Action.CANCEL));
        assertUnchanged(RoutedFlow.Migration.check(route, user));
        assertThat(IsiFilter.isInitiating(RoutedFlow.Migration.check(route, user)))
                .isFalse();

        for (IsiFlow flow : List.of(
                new RoutedFlow.Migration(route, user, Swmi.START),
                new RoutedFlow.CcbsAction(route, id, CcbsEvent.Action.ACCEPT))) {
            assertThatThrownBy(() -> bothWays(flow)).hasMessageContaining("is not agreed");
        }
    }

    private void assertUnchanged(IsiFlow flow) {
        assertThat(bothWays(flow)).containsOnly(flow);
    }

    private List<IsiFlow> bothWays(IsiFlow flow) {
        return List.of(
                filter.inbound(new IsiMessage(PEER, Swmi.HOME, 1, flow), Swmi.START)
                        .flow(),
                filter.outbound(new IsiMessage(Swmi.HOME, PEER, 1, flow))
                        .orElseThrow()
                        .flow());
    }
}
