package io.swmi.callcontrol.domain.services.emergency;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.common.messages.CallReport;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.EmergencyCall;
import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PsapTest {
    private final Swmi swmi = new Swmi();
    private final CellId x = swmi.cell(8);
    private final Tsi caller = swmi.user(x, "'barred':true,'maxPriority':0");
    private final Tsi first = swmi.user(x);
    private final Tsi second = swmi.user(x);
    private int version;

    @Test
    void anEmergencyNumberAndTheButtonReachTheCellsDestinationAtPriority15() {
        route(null, "urn:service:sos", second);
        route(x, "urn:service:sos", first);
        for (String how : List.of("'dialled':'112'", "'dialled':'911'", "'priority':15")) {
            assertThat(swmi.dial(caller, how).report())
                    .extracting(CallReport::called, CallReport::priority, CallReport::state)
                    .containsExactly(first, Priority.EMERGENCY, CallState.OFFERED);
        }
        assertThat(swmi.dial(swmi.user(swmi.cell(1)), "'dialled':'112'")
                        .called()
                        .tsi())
                .isEqualTo(second);
    }

    @Test
    void aLocalNumberGoesToItsServiceOrThatServicesParent() {
        swmi.decide(new Command.UpdateEmergencyRoutes(new EmergencyRoutes.Numbers(
                1, Map.of("101", "urn:service:sos.police", "100", "urn:service:sos.fire"))));
        swmi.decide(new Command.UpdateEmergencyRoutes(new EmergencyRoutes.Destinations(
                x, 1, Map.of("urn:service:sos", line(first), "urn:service:sos.police", line(second)))));
        assertThat(Stream.of("101", "100")
                        .map(number -> swmi.dial(caller, "'dialled':'" + number + "'")
                                .called()
                                .tsi()))
                .containsExactly(second, first);
        assertThat(swmi.outcomes(swmi.dial(swmi.user(x), "'dialled':'91123456'")))
                .isEqualTo("18");
    }

    @Test
    void aFreeDestinationGoesBeforeOneThatWouldHaveToBePreempted() {
        route(x, "urn:service:sos", swmi.user(null), first, second);
        Call routine = swmi.setUp(first, swmi.user(x));
        assertThat(swmi.dial(caller, "'dialled':'112'").called().tsi()).isEqualTo(second);
        assertThat(swmi.dial(swmi.user(x), "'dialled':'112'").called().tsi()).isEqualTo(first);
        assertThat(swmi.outcomes(routine, swmi.dial(swmi.user(x), "'dialled':'112'")))
                .isEqualTo("9 QUEUED");
    }

    @Test
    void aGroupIsADestinationWhileSomebodyListensAndTakesSeveralCallers() {
        Tsi group = swmi.group("");
        route(x, "urn:service:sos", swmi.group(""), group, second);
        swmi.register(first, x, group);
        assertThat(swmi.dial(caller, "'priority':15").report())
                .extracting(CallReport::called, CallReport::talker)
                .containsExactly(group, caller);
        Tsi next = swmi.user(x);
        assertThat(swmi.dial(next, "'dialled':'112','duplex':true").report())
                .extracting(CallReport::called, CallReport::floorQueue, CallReport::duplex)
                .containsExactly(group, List.of(next), false);
    }

    @Test
    void aDispatcherBehindALostLinkIsCalledOnlyIfNobodyElseCanBe() {
        route(x, "urn:service:sos", first, second);
        SiteId console = new SiteId("console");
        swmi.decide(new Command.PutSite(console, x, null, null, null));
        swmi.decide(new Command.LinkUp(console));
        swmi.decide(new Command.LinkLost(console));
        swmi.decide(new Command.Register(new Registration(first, new Location(x, console), List.of())));
        assertThat(swmi.dial(caller, "'dialled':'112'").called().tsi()).isEqualTo(second);
        assertThat(swmi.dial(swmi.user(x), "'dialled':'112'").called().tsi()).isEqualTo(first);
    }

    @Test
    void aGroupsDataCallMakesWayForSpeech() {
        Tsi group = swmi.group("");
        route(x, "urn:service:sos", group, second);
        Call data = swmi.setUp(swmi.user(x, group), group, "'mode':'DATA','crv':3");

        assertThat(swmi.dial(caller, "'priority':15").report())
                .extracting(CallReport::called, CallReport::talker)
                .containsExactly(group, caller);
        assertThat(swmi.outcomes(data)).isEqualTo("9");
    }

    @Test
    void withNoDestinationItEndsWith3AndIsAnnouncedAllTheSame() {
        swmi.takeFacts();
        Call call = swmi.dial(caller, "'dialled':'112'");
        assertThat(swmi.outcomes(call)).isEqualTo("3");
        assertThat(swmi.takeFacts())
                .contains(new Fact.Announced(
                        Topic.EMERGENCIES,
                        new EmergencyCall(call.id(), caller, x, "112", "urn:service:sos", null, null, Swmi.START)));
    }

    @Test
    void aUserWhoIsDeniedEmergencyPriorityStillReachesThePsap() {
        route(x, "urn:service:sos", first);
        assertThat(swmi.dial(swmi.user(x, "'emergency':false,'barred':true,'maxPriority':5"), "'dialled':'112'")
                        .report())
                .extracting(CallReport::state, CallReport::priority)
                .containsExactly(CallState.OFFERED, new Priority(5));
    }

    @Test
    void anOlderRouteIsDropped() {
        route(x, "urn:service:sos", first);
        swmi.decide(new Command.UpdateEmergencyRoutes(
                new EmergencyRoutes.Destinations(x, 0, Map.of("urn:service:sos", line(second)))));
        assertThat(swmi.dial(caller, "'dialled':'112'").called().tsi()).isEqualTo(first);
    }

    private void route(CellId cell, String service, Tsi... destinations) {
        swmi.decide(new Command.UpdateEmergencyRoutes(
                new EmergencyRoutes.Destinations(cell, ++version, Map.of(service, line(destinations)))));
    }

    private static List<EmergencyRoutes.Destination> line(Tsi... destinations) {
        return Stream.of(destinations)
                .map(tsi -> new EmergencyRoutes.Destination("psap-" + tsi.ssi(), tsi))
                .toList();
    }
}
