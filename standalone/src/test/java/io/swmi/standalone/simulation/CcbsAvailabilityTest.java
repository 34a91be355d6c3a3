package io.swmi.standalone.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Cell;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.ccbs.domain.Request;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsReason;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Tsi;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When A and B count as free, and when A loses its requests. B is in a call until a test frees it. */
class CcbsAvailabilityTest extends ThreeSwmis {
    private final Call engaged = west.occupy(cell, cell, "'crv':3");
    private final Tsi b = engaged.called().tsi();
    private final Tsi a = user(west);
    private final Tsi group = west.group("");

    @Test
    void aGroupCallOfBsStartsTheWaitAnewOnceBOnlyListens() {
        west.register(b, cell, group);
        Request request = ask(a, b, "");
        assertThat(after(4, this::freeB, request)).isEqualTo("GUARDING");
        Call talk = west.setUp(b, group);
        assertThat(after(10, () -> {}, request)).isEqualTo("MONITORING");
        assertThat(after(4, () -> west.cease(talk, b), request)).isEqualTo("GUARDING");
        assertThat(after(1, () -> {}, request)).isEqualTo("RECALLING");
    }

    @Test
    void bIsNotFreeWhileItWaitsForTheFloorOfAnotherNetworksGroup() {
        Tsi foreign = east.group("");
        network.register(west, b, cell, foreign);
        Call talk = call(east, member(east, foreign), foreign);
        Request request = ask(a, b, "");
        assertThat(after(4, this::freeB, request)).isEqualTo("GUARDING");
        assertThat(after(10, () -> west.demand(talk, b, DemandPriority.LOW), request))
                .isEqualTo("MONITORING");
        assertThat(after(0, () -> west.cease(talk, b), request)).isEqualTo("GUARDING");
    }

    @Test
    void bIsNotFreeWhileItsGroupCallWaitsForAChannel() {
        Request request = ask(a, b, "");
        after(4, this::freeB);
        CellId full = west.cell(0, 8);
        west.register(b, full, group);
        assertThat(west.outcomes(west.setUp(b, group))).isEqualTo("QUEUED");
        assertThat(after(7, () -> {}, request)).isEqualTo("MONITORING");
        assertThat(after(1, () -> {}, request)).isEqualTo("GUARDING");
    }

    @Test
    void asOwnCallPassesTheGuard() {
        ask(a, b, "'priority':5");
        after(1, this::freeB);
        assertThat(west.outcomes(west.setUp(user(west), b), west.setUp(a, b))).isEqualTo("2 OFFERED");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hang-up", "lower CRV", "larger cell", "move"})
    void anAWithoutAChannelIsPassedOverAndResumesInItsPlace(String how) {
        CellId small = west.cell(1);
        west.register(a, small);
        Request first = ask(a, b, "'priority':12");
        Request second = ask(user(west), b, "");
        Call blocker = west.occupy(small, small, "'crv':1");
        assertThat(after(0, this::freeB, first, second)).isEqualTo("SUSPENDED GUARDING");

        Call again = west.setUp(b, user(west));
        switch (how) {
            case "hang-up" -> west.hangUp(blocker);
            case "lower CRV" -> west.requestCrv(blocker, blocker.calling().tsi(), 0);
            case "larger cell" -> west.decide(new Command.PutCell(small, new Cell(2, 0, null, null, null), false));
            default -> west.register(a, cell);
        }
        assertThat(after(0, () -> {}, first, second)).isEqualTo("MONITORING MONITORING");
        assertThat(after(5, () -> west.hangUp(again), first, second)).isEqualTo("RECALLING MONITORING");
    }

    @Test
    void aDuplexCallWithinOneCellNeedsTwoChannels() {
        CellId small = west.cell(1);
        Request request = ask(a, b, "'duplex':true");
        freeB();
        west.register(a, small);
        assertThat(after(0, () -> west.register(b, small), request)).isEqualTo("SUSPENDED");
        assertThat(after(0, () -> west.register(b, cell), request)).isEqualTo("GUARDING");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"'barred':true", "'disabled':true", "'services':['GROUP_SPEECH']", "'duplex':false", "deleted"})
    void aWithdrawnRightEndsTheRequestAndTheGuardAtOnceAtHomeAndMigrated(String change) {
        Tsi traveller = user(west);
        Request atHome = ask(a, b, "'duplex':true");
        Request migrated = ask(traveller, b, "'duplex':true");
        network.register(east, traveller, cell);
        after(1, this::freeB);
        assertThat(west.state().ccbsRequests().guardOn(b)).isNotNull();

        for (Tsi user : List.of(a, traveller)) {
            if (change.equals("deleted")) {
                west.delete(user);
            } else {
                west.provision(user, "'ccbs':true," + change);
            }
        }
        assertThat(west.state().ccbsRequests().guardOn(b))
                .as("before any message has moved")
                .isNull();
        assertThat(after(0, () -> {}, atHome, migrated)).isEqualTo("RIGHT_WITHDRAWN RIGHT_WITHDRAWN");
    }

    @Test
    void aVisitorLosesTheRequestThatItMadeWhereItIs() {
        Tsi visitor = user(east);
        network.register(west, visitor, cell);
        Request request = ask(visitor, b, "");
        assertThat(after(0, () -> east.provision(visitor, "'ccbs':true,'barred':true"), request))
                .isEqualTo("RIGHT_WITHDRAWN");
    }

    @Test
    void aRequestForAGroupEndsWithTheRightToCallItThatWay() {
        west.setUp(west.user(cell, group), group);
        Request broadcast = ask(a, group, "'broadcast':true");
        Request outside = ask(user(west), group, "");
        Request attached = ask(west.user(cell, "'ccbs':true", group), group, "'mode':'DATA'");
        Request remote = east.ask(call(east, user(east), group));
        assertThat(after(0, () -> west.provision(a, "'ccbs':true,'broadcast':false"), broadcast, outside))
                .isEqualTo("RIGHT_WITHDRAWN MONITORING");
        assertThat(after(0, () -> west.provisionGroup(group, "'outsideCallers':false"), outside, attached))
                .isEqualTo("RIGHT_WITHDRAWN MONITORING");
        assertThat(east.states(remote)).isEqualTo("RIGHT_WITHDRAWN");
    }

    @Test
    void aBarredRadioCannotAsk() {
        Call busy = call(west, a, b);
        west.provision(a, "'ccbs':true,'barred':true");
        List<CcbsReason> refusals = new ArrayList<>();
        west.observer = fact -> {
            if (fact instanceof Fact.CcbsAnswered answered) {
                refusals.add(answered.answer().refusal());
            }
        };
        after(0, () -> west.decide(new Command.UseCcbs(a, CcbsEvent.Action.REQUEST, busy.id(), null)));
        assertThat(refusals).containsExactly(CcbsReason.NOT_SUBSCRIBED);
        assertThat(west.ledger.byCaller(a)).isEmpty();
    }

    @Test
    void aRecallIsNotAcceptedWhereAIsNot() {
        Request request = ask(a, b, "");
        network.register(east, a, cell);
        after(5, this::freeB);
        assertThatThrownBy(() -> west.accept(request)).hasMessageContaining("can accept only there");
        assertThat(after(0, () -> {}, request)).isEqualTo("RECALLING");
        assertThat(after(
                        0,
                        () -> east.decide(new Command.UseCcbs(a, CcbsEvent.Action.ACCEPT, null, request.id())),
                        request))
                .isEqualTo("CALLING");
    }

    @Test
    void aRequestGivesUpItsPlaceAtAPeerWithWhichCcbsIsSwitchedOff() {
        Request remote = transit.ask(call(transit, user(transit), b));
        network.pass(1);
        Request local = ask(a, b, "");
        network.peer(west, transit, "'ccbs':false", List.of(east));
        network.peer(transit, west, "'ccbs':false", List.of());
        assertThat(after(5, this::freeB, local) + " " + transit.states(remote)).isEqualTo("RECALLING NOT_AVAILABLE");
        assertThat(west.state().ccbsRequests().on(b)).hasSize(1);
    }

    private Request ask(Tsi calling, Tsi called, String fields) {
        Call busy = west.setUp(calling, called, fields);
        network.settle();
        Request request = west.ask(busy);
        network.settle();
        return request;
    }

    private void freeB() {
        west.hangUp(engaged);
    }

    /** The requests' states, some seconds after an action. */
    private String after(int seconds, Runnable action, Request... requests) {
        action.run();
        network.pass(seconds);
        return west.states(requests);
    }
}
