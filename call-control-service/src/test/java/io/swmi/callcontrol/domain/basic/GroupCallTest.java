package io.swmi.callcontrol.domain.basic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Cell;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.common.messages.CallReport;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Tsi;
import java.util.List;
import org.junit.jupiter.api.Test;

class GroupCallTest {
    private final Swmi swmi = new Swmi();
    private final CellId x = swmi.cell(1, 20);
    private final CellId y = swmi.cell(1, 20);
    private final Tsi group = swmi.group("");
    private final Tsi inX = swmi.user(x, group);
    private final Tsi inY = swmi.user(y, group);

    @Test
    void itConnectsAtOnceWithOneChannelInEachMembersCell() {
        CellId empty = swmi.cell(1);
        swmi.user(empty);
        swmi.user(y, group);
        assertThat(swmi.setUp(inX, group).report())
                .extracting(CallReport::state, CallReport::cells, CallReport::talker)
                .containsExactly(CallState.CONNECTED, List.of(x, y), inX);
        assertThat(List.of(swmi.busy(x), swmi.busy(y), swmi.busy(empty))).containsExactly(1, 1, 0);
    }

    @Test
    void itNeedsTheCallersCellAndOthersJoinWhenTheyCan() {
        Call first = swmi.occupy(x, x, "");
        Call second = swmi.occupy(y, y, "");
        Call call = swmi.setUp(inX, group);
        assertThat(swmi.outcomes(call)).isEqualTo("QUEUED");
        swmi.hangUp(first);
        assertThat(swmi.now(call).report())
                .extracting(CallReport::cells, CallReport::awaitedCells)
                .containsExactly(List.of(x), List.of(y));
        swmi.hangUp(second);
        assertThat(swmi.now(call).cells(true)).containsExactly(x, y);
    }

    @Test
    void aQueuedCallEndsWhenItsCallerLeavesTheGroup() {
        swmi.occupy(x, x, "");
        Call call = swmi.setUp(inX, group);
        swmi.register(inX, y);
        assertThat(swmi.outcomes(call)).isEqualTo("14");
    }

    @Test
    void membersEnterLateAndACellLeavesWithItsLastMember() {
        Call call = swmi.setUp(inX, group);
        CellId z = swmi.cell(1);
        swmi.user(z, group);
        swmi.register(inY, y);
        assertThat(swmi.now(call).cells(true)).containsExactly(x, z);
        assertThat(swmi.busy(y)).isZero();
    }

    @Test
    void anAttachedUserJoinsWhileOthersAndOtherServicesFindItBusy() {
        Call call = swmi.setUp(inX, group);
        assertThat(swmi.setUp(inY, group).report())
                .extracting(CallReport::id, CallReport::floorQueue)
                .containsExactly(call.id(), List.of(inY));
        assertThat(swmi.outcomes(
                        swmi.setUp(swmi.user(y), group),
                        swmi.setUp(inY, group, "'mode':'DATA'"),
                        swmi.setUp(inY, group, "'broadcast':true"),
                        swmi.setUp(inY, group, "'duplex':true")))
                .isEqualTo("2 2 2 7");
    }

    @Test
    void anOutsideCallerStartsACallTalksAndTakesItsCellAlong() {
        CellId z = swmi.cell(1);
        Tsi outsider = swmi.user(z);
        Call call = swmi.setUp(outsider, group);
        assertThat(call.cells(true)).containsExactly(z, x, y);
        swmi.register(outsider, x);
        assertThat(swmi.now(call).report())
                .extracting(CallReport::cells, CallReport::talker)
                .containsExactly(List.of(x, y), outsider);
    }

    @Test
    void listeningIsNotBusy() {
        swmi.decide(new Command.PutCell(y, new Cell(2, 0, null, null, null), false));
        swmi.setUp(inX, group);
        assertThat(swmi.outcomes(swmi.setUp(swmi.user(y), inY), swmi.setUp(inY, group)))
                .isEqualTo("OFFERED 21");
    }

    @Test
    void onlyMembersAttachAndOneWhoIsStruckOffIsDetached() {
        Call call = swmi.setUp(inX, group);
        swmi.provisionGroup(group, "'members':['" + inX + "']");
        assertThat(swmi.now(call).cells(true)).containsExactly(x);
        assertThatThrownBy(() -> swmi.register(inY, y, group)).hasMessageContaining("is not a member");
    }

    @Test
    void onlyTheCallerClearsItAndOtherwiseTheHangTimeDoes() {
        Call call = swmi.setUp(inX, group);
        assertThatThrownBy(() -> swmi.release(call, inY)).hasMessageContaining("may clear this group call");
        swmi.cease(call, inX);
        swmi.pass(29);
        swmi.demand(call, inY, DemandPriority.LOW);
        swmi.pass(10);
        swmi.cease(call, inY);
        swmi.pass(29);
        assertThat(swmi.outcomes(call)).isEqualTo("CONNECTED");
        swmi.pass(1);
        assertThat(swmi.outcomes(call, swmi.hangUp(swmi.setUp(inX, group)))).isEqualTo("13 1");
    }

    @Test
    void preemptionTakesOnlyTheCellInQuestionAndTheCallEndsWithItsLast() {
        Call call = swmi.setUp(inX, group);
        Call first = swmi.setUp(y, y, "'priority':12");
        assertThat(swmi.now(call).cells(true)).containsExactly(x);
        swmi.hangUp(first);
        assertThat(swmi.now(call).cells(true)).containsExactly(x, y);
        Call both = swmi.setUp(x, y, "'priority':12");
        assertThat(swmi.now(call).report())
                .extracting(CallReport::cause, CallReport::preemptedBy)
                .containsExactly(Cause.PRE_EMPTED, both.id());
    }

    @Test
    void aPreemptiveGroupCallClearsItsMembersCellsAtSetUpButDoesNotFightForALostOne() {
        CellId z = swmi.cell(2);
        swmi.user(z, group);
        Call inTheWay = swmi.occupy(y, y, "");
        Call bystander = swmi.occupy(z, z, "'crv':1");
        Call call = swmi.setUp(inX, group, "'priority':13");
        swmi.setUp(z, z, "'priority':14");
        assertThat(swmi.outcomes(inTheWay, bystander)).isEqualTo("9 CONNECTED");
        assertThat(swmi.now(call).cells(false)).containsExactly(z);
    }

    @Test
    void anEmergencyDemandRaisesTheCallAndGetsItTheCellsThatItLacks() {
        Call inTheWay = swmi.occupy(y, y, "'crv':2");
        Call call = swmi.setUp(inX, group);
        assertThatThrownBy(() -> swmi.demand(call, inY, DemandPriority.PREEMPTIVE))
                .hasMessageContaining("no channel in cell");
        assertThat(swmi.demand(call, inY, DemandPriority.EMERGENCY).report())
                .extracting(CallReport::priority, CallReport::crv, CallReport::talker, CallReport::cells)
                .containsExactly(Priority.EMERGENCY, Crv.TOTAL, inY, List.of(x, y));
        assertThat(swmi.outcomes(inTheWay)).isEqualTo("9");
    }

    @Test
    void anEmergencyDoesNotWaitForAChannelInAnotherCallersCell() {
        swmi.occupy(x, x, "'crv':3");
        Call queued = swmi.setUp(inX, group);
        assertThat(swmi.outcomes(swmi.setUp(inY, group, "'priority':15"), queued))
                .isEqualTo("CONNECTED CONNECTED");
        assertThat(swmi.now(queued).report())
                .extracting(CallReport::talker, CallReport::waitingCallers)
                .containsExactly(inY, List.of(inX));
    }

    @Test
    void theOnlyMemberKeepsItsCallAndTheFloorWhenItMoves() {
        swmi.switchOff(inY);
        Call call = swmi.setUp(inX, group);
        swmi.register(inX, y, group);
        assertThat(swmi.now(call).report())
                .extracting(CallReport::cells, CallReport::talker)
                .containsExactly(List.of(y), inX);
        swmi.register(inX, swmi.cell(0), group);
        assertThat(swmi.outcomes(call)).isEqualTo("5");
    }
}
