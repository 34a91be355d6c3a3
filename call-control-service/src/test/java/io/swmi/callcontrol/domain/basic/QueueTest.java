package io.swmi.callcontrol.domain.basic;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Cell;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.CellId;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QueueTest {
    private final Swmi swmi = new Swmi();
    private final CellId x = swmi.cell(1, 20);
    private final Call holder = swmi.occupy(x, x, "'crv':3");

    @Test
    void callsAreServedByPriorityAndThenByAge() {
        Call low = swmi.setUp(x, x, "'priority':1");
        Call older = swmi.setUp(x, x, "'priority':5");
        Call newer = swmi.setUp(x, x, "'priority':5");
        Call emergency = swmi.setUp(x, x, "'priority':15");
        swmi.hangUp(holder);
        assertThat(swmi.outcomes(emergency, older, newer, low)).isEqualTo("OFFERED QUEUED QUEUED QUEUED");
        swmi.hangUp(emergency);
        assertThat(swmi.outcomes(older, newer, low)).isEqualTo("OFFERED QUEUED QUEUED");
    }

    @Test
    void aCallWaitsForTheShortestTimeOfTheCellsThatAreFull() {
        Call waitsForX = swmi.setUp(x, swmi.cell(1, 0), "");
        Call waitsForBoth = swmi.setUp(x, swmi.cell(0, 5), "");
        Call mayNotWait = swmi.setUp(x, swmi.cell(0, 0), "");
        assertThat(swmi.outcomes(waitsForX, waitsForBoth, mayNotWait)).isEqualTo("QUEUED QUEUED 5");
        swmi.pass(19);
        assertThat(swmi.outcomes(waitsForX, waitsForBoth)).isEqualTo("QUEUED 5");
        swmi.pass(1);
        assertThat(swmi.outcomes(waitsForX)).isEqualTo("5");
    }

    @Test
    void anEmergencyCallQueuesForAMinuteWhereNoOtherMay() {
        Call emergency = swmi.setUp(x, swmi.cell(0, 0), "'priority':15");
        swmi.pass(59);
        assertThat(swmi.outcomes(emergency)).isEqualTo("QUEUED");
        swmi.pass(1);
        assertThat(swmi.outcomes(emergency)).isEqualTo("5");
    }

    @Test
    void anOrdinaryCallThatWaitsForAnotherCellHoldsUpNobody() {
        Call blocked = swmi.setUp(x, swmi.cell(0, 20), "'priority':9");
        Call behind = swmi.setUp(x, x, "");
        swmi.hangUp(holder);
        assertThat(swmi.outcomes(blocked, behind)).isEqualTo("QUEUED OFFERED");
    }

    @Test
    void aChannelIsKeptForAnEmergencyCallThatStillWaitsForAnotherCell() {
        CellId y = swmi.cell(1, 20);
        Call inY = swmi.occupy(y, y, "'crv':3");
        Call emergency = swmi.setUp(x, y, "'priority':15");
        Call behind = swmi.setUp(x, x, "'crv':3");
        swmi.hangUp(holder);
        swmi.hangUp(inY);
        assertThat(swmi.outcomes(emergency, behind)).isEqualTo("OFFERED QUEUED");
    }

    @Test
    void aQueuedCallPreemptsOnceAHolderLowersItsCrv() {
        Call priority = swmi.setUp(x, x, "'priority':13");
        assertThat(swmi.requestCrv(holder, holder.calling().tsi(), 1).state()).isEqualTo(CallState.RELEASED);
        assertThat(swmi.outcomes(holder, priority)).isEqualTo("9 OFFERED");
    }

    @Test
    void moreChannelsOrAMoveServeTheQueue() {
        Call first = swmi.setUp(x, x, "");
        CellId y = swmi.cell(1);
        Call second = swmi.setUp(x, y, "");
        swmi.decide(new Command.PutCell(x, new Cell(2, 20, null, null, null), false));
        assertThat(swmi.outcomes(first, second)).isEqualTo("OFFERED QUEUED");
        swmi.register(second.calling().tsi(), y);
        assertThat(swmi.outcomes(second)).isEqualTo("OFFERED");
    }

    @Test
    void aFullQueueRefusesAllButEmergencyCalls() {
        IntStream.range(0, Queueing.LENGTH_MAX).forEach(i -> swmi.setUp(x, x, ""));
        Call refused = swmi.setUp(x, x, "'priority':11");
        assertThat(swmi.outcomes(refused, swmi.setUp(x, x, "'priority':15"))).isEqualTo("5 QUEUED");
        assertThat(swmi.trace(refused)).contains("the queue is full");
    }
}
