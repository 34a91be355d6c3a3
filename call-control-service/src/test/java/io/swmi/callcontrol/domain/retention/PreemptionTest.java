package io.swmi.callcontrol.domain.retention;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Tsi;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreemptionTest {
    private final Swmi swmi = new Swmi();

    @ParameterizedTest
    @CsvSource({
        "11,0,0,false",
        "12,0,0,true",
        "12,1,0,false",
        "13,1,0,true",
        "13,2,0,false",
        "14,2,0,true",
        "14,3,0,false",
        "15,2,14,true",
        "15,3,0,false",
        "13,0,13,false",
        "13,0,14,false"
    })
    void aCallTakesOnlyALowerPriorityWithACrvBelowItsCapability(int priority, int crv, int oldPriority, boolean taken) {
        CellId x = swmi.cell(1);
        Call old = swmi.occupy(x, x, "'crv':" + crv + ",'priority':" + oldPriority);
        swmi.setUp(x, x, "'priority':" + priority);
        assertThat(swmi.outcomes(old)).isEqualTo(taken ? "9" : "CONNECTED");
    }

    @Test
    void theOperatorMapsPriorityToCapabilityAndMayLetEmergenciesOverrideTotalProtection() {
        swmi.policy("'capabilities':{'5':2},'emergencyOverridesTotalProtection':true");
        CellId x = swmi.cell(1);
        Call old = swmi.occupy(x, x, "'crv':1");
        Call unlisted = swmi.setUp(x, x, "'priority':14");
        Call listed = swmi.setUp(x, x, "'priority':5,'crv':3");
        Call emergency = swmi.setUp(x, x, "'priority':15");
        assertThat(swmi.outcomes(unlisted, old, listed, emergency, swmi.setUp(x, x, "'priority':15")))
                .isEqualTo("5 9 9 OFFERED QUEUED");
    }

    @Test
    void theLowestCrvGoesFirstThenTheLowestPriorityThenTheOldestRingingOrNot() {
        CellId x = swmi.cell(5);
        Call total = swmi.occupy(x, x, "'crv':3");
        Call strong = swmi.occupy(x, x, "'crv':2");
        Call higher = swmi.occupy(x, x, "'crv':1,'priority':5");
        Call older = swmi.setUp(x, x, "'crv':1,'priority':3");
        Call newer = swmi.occupy(x, x, "'crv':1,'priority':3");
        Call call = swmi.setUp(x, x, "'priority':14");

        assertThat(swmi.outcomes(total, strong, higher, older, newer))
                .isEqualTo("CONNECTED CONNECTED CONNECTED 9 CONNECTED");
        assertThat(swmi.now(older).report().preemptedBy()).isEqualTo(call.id());
        assertThat(swmi.trace(call))
                .containsSubsequence(
                        "Priority 14 has capability 3",
                        older.id() + " in c1 (CRV 1, priority 3) is chosen",
                        newer.id() + " in c1 (CRV 1, priority 3) is spared: those before it free enough",
                        total.id() + " in c1 (CRV 3, priority 0) is spared: its CRV is not below");
        assertThat(swmi.trace(older)).contains("call " + call.id() + " of priority 14 needs its channel in c1");
    }

    @Test
    void aBusyUsersCallIsTheFirstVictimUnlessItIsProtected() {
        CellId x = swmi.cell(3);
        Call weakest = swmi.occupy(x, x, "");
        Call weak = swmi.occupy(x, x, "'crv':1");
        Call strong = swmi.occupy(x, x, "'crv':2");
        assertThat(swmi.outcomes(
                        swmi.setUp(swmi.user(x), strong.called().tsi(), "'priority':13"),
                        swmi.setUp(swmi.user(x), weak.called().tsi(), "'priority':13"),
                        weakest,
                        weak,
                        strong))
                .isEqualTo("2 OFFERED CONNECTED 9 CONNECTED");
    }

    @Test
    void aVictimThatALaterOneMakesNeedlessIsSpared() {
        CellId x = swmi.cell(2);
        CellId y = swmi.cell(1);
        Call spared = swmi.occupy(x, x, "");
        Call both = swmi.occupy(x, y, "'crv':1");
        Call call = swmi.setUp(x, y, "'priority':14");
        assertThat(swmi.outcomes(spared, both)).isEqualTo("CONNECTED 9");
        assertThat(swmi.trace(call)).contains(spared.id() + " in c1 (CRV 0, priority 0) is spared after all");
    }

    @Test
    void nobodyIsClearedUnlessTheCallGetsEverything() {
        CellId x = swmi.cell(1);
        CellId y = swmi.cell(1);
        Call weak = swmi.occupy(x, x, "");
        swmi.occupy(y, y, "'crv':3");
        Call call = swmi.setUp(x, y, "'priority':14");
        assertThat(swmi.outcomes(call, swmi.setUp(swmi.user(y), weak.called().tsi(), "'priority':14"), weak))
                .isEqualTo("5 5 CONNECTED");
        assertThat(swmi.trace(call)).contains("could not get all that it needs");
    }

    @Test
    void aPreemptiveCallToAnUnknownPartyClearsNobody() {
        CellId x = swmi.cell(1);
        Call old = swmi.occupy(x, x, "");
        assertThat(swmi.outcomes(swmi.setUp(swmi.user(x), Tsi.of("901-1-999"), "'priority':14"), old))
                .isEqualTo("16 CONNECTED");
    }

    @Test
    void aQueuedCallLeavesABusyUsersCallAloneUntilItCanGoAhead() {
        CellId x = swmi.cell(1, 20);
        CellId y = swmi.cell(1);
        Call blocker = swmi.occupy(x, x, "'crv':3");
        Call old = swmi.occupy(y, y, "");
        Call call = swmi.setUp(swmi.user(x), old.called().tsi(), "'priority':12");
        assertThat(swmi.outcomes(call, old)).isEqualTo("QUEUED CONNECTED");
        swmi.hangUp(blocker);
        assertThat(swmi.outcomes(call, old)).isEqualTo("OFFERED 9");
    }

    @Test
    void whatIsFreedGoesToThePreemptingCallAndOnlyTheSurplusToTheQueue() {
        CellId x = swmi.cell(2, 20);
        Call duplex = swmi.occupy(x, x, "'duplex':true");
        Call first = swmi.setUp(x, x, "'priority':11");
        Call second = swmi.setUp(x, x, "'priority':11");
        assertThat(swmi.outcomes(swmi.setUp(x, x, "'priority':12"), duplex, first, second))
                .isEqualTo("OFFERED 9 OFFERED QUEUED");
    }

    @Test
    void onlyTheHoldersOfTheCellAreConsideredAndALongListIsCut() {
        CellId x = swmi.cell(100);
        CellId elsewhere = swmi.cell(1);
        Call other = swmi.occupy(elsewhere, elsewhere, "");
        IntStream.range(0, 100).forEach(i -> swmi.occupy(x, x, "'crv':1"));
        String trace = swmi.trace(swmi.setUp(x, x, "'priority':13"));
        assertThat(trace).doesNotContain(other.id().toString()).contains("More calls were spared");
        assertThat(trace.lines().filter(line -> line.contains("is spared"))).hasSize(PreemptionPlan.SPARED_LISTED_MAX);
    }
}
