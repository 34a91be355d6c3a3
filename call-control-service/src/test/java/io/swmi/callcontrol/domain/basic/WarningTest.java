package io.swmi.callcontrol.domain.basic;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.common.messages.CallReport;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.CellId;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WarningTest {
    private final Swmi swmi = new Swmi();
    private final CellId x = swmi.cell(2, 20);
    private final Call weakest = swmi.occupy(x, x, "");
    private final Call weak = swmi.occupy(x, x, "'crv':1");

    @BeforeEach
    void warnForFiveSeconds() {
        swmi.policy("'warningSeconds':5");
    }

    @Test
    void theVictimIsWarnedAndTakenWhenTheTimeIsUp() {
        Call call = swmi.setUp(x, x, "'priority':13");
        swmi.pass(4);
        assertThat(swmi.outcomes(call, weakest)).isEqualTo("PREEMPTING CONNECTED");
        assertThat(swmi.now(weakest).report().warnedBy()).isEqualTo(call.id());
        swmi.pass(1);
        assertThat(swmi.outcomes(call, weakest, weak)).isEqualTo("OFFERED 9 CONNECTED");
    }

    @Test
    void theChoiceIsCheckedAgainAndANewVictimGetsItsOwnWarning() {
        Call call = swmi.setUp(x, x, "'priority':13");
        swmi.requestCrv(weakest, weakest.calling().tsi(), 3);
        swmi.pass(5);
        assertThat(swmi.outcomes(call, weakest, weak)).isEqualTo("PREEMPTING CONNECTED CONNECTED");
        assertThat(swmi.now(weakest).warnings()).isEmpty();
        swmi.pass(5);
        assertThat(swmi.outcomes(call, weakest, weak)).isEqualTo("OFFERED CONNECTED 9");
    }

    @Test
    void victimsThatTakeTurnsCannotKeepACallWaitingForEver() {
        Call call = swmi.setUp(x, x, "'priority':14");
        for (int crv : new int[] {2, 0, 2}) {
            swmi.requestCrv(weakest, weakest.calling().tsi(), crv);
            swmi.pass(5);
        }
        assertThat(swmi.outcomes(call, weak)).isEqualTo("OFFERED 9");
    }

    @Test
    void withNoVictimLeftTheCallQueues() {
        Call call = swmi.setUp(x, x, "'priority':12");
        swmi.requestCrv(weakest, weakest.calling().tsi(), 3);
        swmi.pass(5);
        assertThat(swmi.outcomes(call, weakest)).isEqualTo("QUEUED CONNECTED");
    }

    @Test
    void aChannelThatComesFreeEndsTheWaitAndSparesTheVictim() {
        Call queued = swmi.setUp(x, x, "'priority':11");
        Call call = swmi.setUp(x, x, "'priority':12");
        swmi.hangUp(weak);
        assertThat(swmi.outcomes(call, weakest, queued)).isEqualTo("OFFERED CONNECTED QUEUED");
        assertThat(swmi.now(weakest).warnings()).isEmpty();
    }

    @Test
    void aFreeChannelThatTheCallCountsOnIsKeptForIt() {
        CellId y = swmi.cell(1);
        Call call = swmi.setUp(x, y, "'priority':12");
        Call latecomer = swmi.setUp(y, y, "'crv':3");
        swmi.pass(5);
        assertThat(swmi.outcomes(call, latecomer)).isEqualTo("OFFERED 5");
    }

    @Test
    void twoCallsWarnTwoVictims() {
        Call first = swmi.setUp(x, x, "'priority':13");
        Call second = swmi.setUp(x, x, "'priority':13");
        swmi.pass(5);
        assertThat(swmi.outcomes(first, second, weakest, weak)).isEqualTo("OFFERED OFFERED 9 9");
    }

    @Test
    void aCallerWhoGivesUpWithdrawsTheWarning() {
        swmi.hangUp(swmi.setUp(x, x, "'priority':13"));
        swmi.pass(5);
        assertThat(swmi.now(weakest).report())
                .extracting(CallReport::state, CallReport::warnedBy)
                .containsExactly(CallState.CONNECTED, null);
    }

    @Test
    void anEmergencyCallNeverWaits() {
        assertThat(swmi.outcomes(swmi.setUp(x, x, "'priority':15"), weakest)).isEqualTo("OFFERED 9");
    }
}
