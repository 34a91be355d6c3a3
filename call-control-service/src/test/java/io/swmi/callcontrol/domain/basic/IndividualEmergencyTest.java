package io.swmi.callcontrol.domain.basic;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Cell;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Tsi;
import org.junit.jupiter.api.Test;

/** An individual emergency call rings, or waits for what is protected and is served the moment that ends. */
class IndividualEmergencyTest {

    private static final String EMERGENCY = "'priority':15";

    private final Swmi swmi = new Swmi();
    private final CellId x = swmi.cell(8, 10);
    private final CellId small = swmi.cell(1, 120);
    private final Tsi officer = swmi.user(x);
    private final Tsi desk = swmi.user(x);

    @Test
    void itWaitsForAProtectedUserInTheOrderOfArrival() {
        Call busy = swmi.answer(swmi.setUp(swmi.user(x), desk, "'crv':3"), null);
        Call first = swmi.setUp(officer, desk, EMERGENCY);
        Call second = swmi.setUp(swmi.user(x), desk, EMERGENCY);
        assertThat(swmi.outcomes(first, second)).isEqualTo("QUEUED QUEUED");
        assertThat(swmi.trace(first)).contains("Queued for up to 60 s: " + desk + " is busy");

        swmi.requestCrv(busy, busy.calling().tsi(), 2);
        assertThat(swmi.outcomes(busy, first, second)).isEqualTo("9 OFFERED QUEUED");

        swmi.hangUp(first);
        assertThat(swmi.outcomes(second)).isEqualTo("OFFERED");
    }

    @Test
    void itEndsAsBusyAfter60SecondsAndKeepsNoChannelMeanwhile() {
        swmi.answer(swmi.setUp(swmi.user(x), desk, "'crv':3"), null);
        Call call = swmi.setUp(swmi.user(small), desk, EMERGENCY);

        assertThat(swmi.outcomes(swmi.occupy(small, small, ""), call)).isEqualTo("CONNECTED QUEUED");
        swmi.pass(60);
        assertThat(swmi.outcomes(call)).isEqualTo("2");
    }

    @Test
    void callsThatMerelyQueueAreNotInItsWayWhateverTheirCrv() {
        swmi.occupy(small, small, "");
        Call incoming = swmi.setUp(swmi.user(small), desk, "'crv':3");
        Tsi other = swmi.user(x);
        Call outgoing = swmi.setUp(other, swmi.user(small), "'crv':3");

        assertThat(swmi.outcomes(
                        swmi.setUp(officer, desk, EMERGENCY),
                        swmi.setUp(swmi.user(x), other, EMERGENCY),
                        incoming,
                        outgoing))
                .isEqualTo("OFFERED OFFERED 2 21");
    }

    @Test
    void anEmergencyThatWaitsElsewhereKeepsNeitherItsUserNorAFreeChannelFromIt() {
        CellId other = swmi.cell(1);
        swmi.occupy(small, small, "'crv':3");
        Tsi called = swmi.user(other);
        Call earlier = swmi.setUp(swmi.user(small), called, EMERGENCY);

        assertThat(swmi.outcomes(swmi.setUp(officer, called, EMERGENCY), earlier))
                .isEqualTo("OFFERED QUEUED");
    }

    @Test
    void aSitesOwnBusyIsTriedAgainEveryTwoSeconds() {
        Call call = swmi.setUp(officer, desk, EMERGENCY);

        assertThat(swmi.outcomes(swmi.reject(call, Cause.CALLED_PARTY_BUSY))).isEqualTo("QUEUED");
        swmi.pass(2);
        assertThat(swmi.outcomes(call)).isEqualTo("OFFERED");

        for (int i = 0; i < 29; i++) {
            swmi.reject(call, Cause.CALLED_PARTY_BUSY);
            swmi.pass(2);
        }
        assertThat(swmi.outcomes(call)).isEqualTo("2");
    }

    @Test
    void itMovesByPreemptionWithoutAWarning() {
        swmi.policy("'warningSeconds':5");
        Call chat = swmi.occupy(small, small, "");
        Call call = swmi.answer(swmi.setUp(officer, desk, EMERGENCY), null);

        swmi.register(officer, small);

        assertThat(swmi.outcomes(chat)).isEqualTo("9");
        assertHeard(call, officer);
    }

    @Test
    void itMovesIntoAProtectedCellAndWaitsThereConnected() {
        Call protectedCall = swmi.occupy(small, small, "'crv':3");
        Call call = swmi.answer(swmi.setUp(officer, desk, EMERGENCY), null);

        swmi.register(officer, small);
        assertThat(swmi.now(call).report().awaitedCells()).containsExactly(small);
        swmi.pass(59);
        swmi.hangUp(protectedCall);
        swmi.pass(2);

        assertHeard(call, officer);
    }

    @Test
    void itRingsAgainWhenItsCalledUserHasMovedIntoAProtectedCellOrItsChannelWasWithdrawn() {
        Call protectedCall = swmi.occupy(small, small, "'crv':3");
        Call call = swmi.setUp(officer, desk, EMERGENCY);
        swmi.register(desk, small);
        assertThat(swmi.outcomes(call)).isEqualTo("QUEUED");
        swmi.hangUp(protectedCall);
        assertThat(swmi.outcomes(call)).isEqualTo("OFFERED");

        swmi.decide(new Command.PutCell(small, new Cell(0, 0, null, null, null), true));
        assertThat(swmi.outcomes(call)).isEqualTo("QUEUED");
    }

    @Test
    void itWaitsWhenItsCalledUserMakesAnEmergencyCallOfItsOwn() {
        Call ringing = swmi.setUp(officer, desk, EMERGENCY);

        Call own = swmi.setUp(desk, swmi.user(x), EMERGENCY);
        assertThat(swmi.outcomes(ringing, own)).isEqualTo("QUEUED OFFERED");

        swmi.hangUp(own);
        assertThat(swmi.outcomes(ringing)).isEqualTo("OFFERED");
    }

    @Test
    void itIsPlacedAgainWhenItsCalledUserLeavesItForAnEmergencyOfItsOwn() {
        Call connected = swmi.answer(swmi.setUp(officer, desk, EMERGENCY), null);

        swmi.hangUp(swmi.setUp(desk, swmi.user(x), EMERGENCY));

        Call again = swmi.state().calls().get(swmi.alarm(officer).callId());
        assertThat(swmi.outcomes(connected, again)).isEqualTo("9 OFFERED");
        assertThat(swmi.trace(again)).contains("carries on the emergency from call " + connected.id());
    }

    @Test
    void aCalledUsersEmergencyDemandRaisesTheCallUntilItsAlarmEnds() {
        swmi.policy("'callSeconds':10");
        Call call = swmi.answer(swmi.setUp(desk, officer, "'priority':3"), null);
        assertHeard(swmi.demand(call, officer, DemandPriority.EMERGENCY), officer);
        swmi.pass(20);

        swmi.endAlarm(officer);
        assertThat(swmi.heard(call)).isEqualTo("CONNECTED 3 null");
        swmi.pass(10);
        assertThat(swmi.outcomes(call)).isEqualTo("13");
    }

    private void assertHeard(Call call, Tsi radio) {
        assertThat(swmi.heard(call)).isEqualTo("CONNECTED 15 " + radio);
    }
}
