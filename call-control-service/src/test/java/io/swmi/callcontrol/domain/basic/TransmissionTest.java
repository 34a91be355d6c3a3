package io.swmi.callcontrol.domain.basic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Cell;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Tsi;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A radio has one transmitter, and a transmission and a silence have their limits. */
class TransmissionTest {

    private final Swmi swmi = new Swmi();
    private final CellId x = swmi.cell(8);
    private final Tsi group = swmi.group("");
    private final Tsi otherGroup = swmi.group("");
    private final Tsi talker = swmi.user(x, group, otherGroup);
    private final Tsi next = swmi.user(x, group);

    @Test
    void aDuplexCallTakesItFromTheAnswerOnAndKeepsIt() {
        Call call = swmi.setUp(talker, group);
        swmi.demand(call, next, DemandPriority.LOW);
        Call duplex = swmi.setUp(swmi.user(x), talker, "'duplex':true");
        assertThat(swmi.talker(call)).isEqualTo(talker);

        swmi.answer(duplex, null);

        assertThat(swmi.talker(call)).isEqualTo(next);
        assertThatThrownBy(() -> swmi.demand(call, talker, DemandPriority.PREEMPTIVE))
                .hasMessageContaining("one transmitter");
    }

    @Test
    void theNewestDemandTakesIt() {
        Call first = swmi.setUp(talker, group);

        Call second = swmi.setUp(talker, otherGroup);

        assertThat(Stream.of(first, second).map(swmi::talker)).containsExactly(null, talker);
    }

    @Test
    void anAnswerToItsEarlierCallDoesNotTakeItFromAnEmergency() {
        Call earlier = swmi.answer(swmi.setUp(talker, swmi.user(x)), null);
        Call call = swmi.setUp(next, group);
        swmi.demand(call, talker, DemandPriority.EMERGENCY);

        swmi.demand(earlier, talker, DemandPriority.LOW);

        assertThat(Stream.of(earlier, call).map(swmi::talker)).containsExactly(null, talker);
    }

    @Test
    void norDoesAnotherUsersAnswerToItsDuplexCall() {
        Call call = swmi.setUp(talker, group, "'priority':15");

        Call duplex = swmi.answer(swmi.setUp(talker, swmi.user(x), "'duplex':true"), null);

        assertThat(swmi.outcomes(duplex)).isEqualTo("1");
        assertThat(swmi.talker(call)).isEqualTo(talker);
    }

    @Test
    void signsOfLifeDoNotProlongALimitedTransmission() {
        swmi.policy("'transmissionSeconds':10");
        Call call = swmi.setUp(talker, group);
        swmi.demand(call, next, DemandPriority.LOW);
        swmi.pass(9);
        swmi.demand(call, talker, DemandPriority.LOW);

        swmi.pass(1);
        assertThat(swmi.talker(call)).isEqualTo(next);
        assertThat(swmi.trace(call)).contains(talker + " has talked for as long as the policy allows");
        swmi.pass(9);
        assertThat(swmi.talker(call)).isEqualTo(next);
    }

    @Test
    void theHangTimeIsTheGroupsOrElseTheShortestOfItsCells() {
        CellId scarce = swmi.cell(2);
        swmi.decide(new Command.PutCell(scarce, new Cell(2, 0, null, null, 5), false));
        swmi.user(scarce, group, otherGroup);
        swmi.provisionGroup(otherGroup, "'hangSeconds':40");
        Call byCell = swmi.cease(swmi.setUp(next, group), next);
        Call byGroup = swmi.cease(swmi.setUp(talker, otherGroup), talker);

        swmi.pass(5);
        assertThat(swmi.outcomes(byCell, byGroup)).isEqualTo("13 CONNECTED");
        swmi.pass(34);
        assertThat(swmi.outcomes(byGroup)).isEqualTo("CONNECTED");
        swmi.pass(1);
        assertThat(swmi.outcomes(byGroup)).isEqualTo("13");
    }
}
