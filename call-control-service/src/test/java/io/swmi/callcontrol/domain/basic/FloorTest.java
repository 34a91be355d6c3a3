package io.swmi.callcontrol.domain.basic;

import static io.swmi.common.messages.DemandPriority.EMERGENCY;
import static io.swmi.common.messages.DemandPriority.HIGH;
import static io.swmi.common.messages.DemandPriority.LOW;
import static io.swmi.common.messages.DemandPriority.PREEMPTIVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Floor;
import io.swmi.common.messages.CallReport;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Tsi;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FloorTest {
    private final Swmi swmi = new Swmi();
    private final CellId x = swmi.cell(4);
    private final Tsi group = swmi.group("");
    private final Tsi a = swmi.user(x, group);
    private final Tsi b = swmi.user(x, group);
    private final Tsi c = swmi.user(x, group);
    private final Tsi d = swmi.user(x, group);
    private final Call call = swmi.setUp(a, group);

    @Test
    void demandsQueueByPriorityThenArrivalAndARepeatedOneKeepsItsPlace() {
        swmi.demand(call, b, LOW);
        swmi.demand(call, c, LOW);
        swmi.demand(call, d, HIGH);
        swmi.demand(call, b, LOW);
        assertThat(speakers()).containsExactly(a, d, b, c);
        swmi.cease(call, b);
        swmi.cease(call, a);
        assertThat(speakers()).containsExactly(d, c);
    }

    @Test
    void aPreemptiveDemandInterruptsOnlyALowerOne() {
        swmi.demand(call, b, PREEMPTIVE);
        swmi.demand(call, c, PREEMPTIVE);
        assertThat(speakers()).containsExactly(b, c);
        swmi.demand(call, d, EMERGENCY);
        swmi.demand(call, a, EMERGENCY);
        assertThat(speakers()).containsExactly(d, a, c);
    }

    @Test
    void aDemandIsLoweredToWhatTheUserMayUse() {
        Tsi ordinary = swmi.user(x, "'maxPriority':11,'emergency':false", group);
        assertThat(swmi.demand(call, ordinary, EMERGENCY).priority()).isEqualTo(Priority.LOWEST);
        assertThat(speakers()).containsExactly(a, ordinary);
    }

    @Test
    void aSilentTalkerLosesTheFloorAndInTheEndTheChannelIsFree() {
        swmi.demand(call, b, LOW);
        swmi.pass(59);
        swmi.demand(call, a, LOW);
        swmi.pass(59);
        assertThat(speakers()).containsExactly(a, b);
        swmi.pass(1);
        assertThat(speakers()).containsExactly(b);
        swmi.pass(60 + 30);
        assertThat(swmi.outcomes(call)).isEqualTo("13");
        assertThat(swmi.busy(x)).isZero();
    }

    @Test
    void whoLeavesTheGroupLeavesTheFloor() {
        swmi.demand(call, b, LOW);
        swmi.demand(call, c, LOW);
        swmi.register(b, x);
        swmi.switchOff(a);
        assertThat(speakers()).containsExactly(c);
    }

    @Test
    void aBarredMemberTalksOnlyInAnEmergency() {
        Tsi barred = swmi.user(x, "'barred':true", group);
        assertThatThrownBy(() -> swmi.demand(call, barred, LOW)).hasMessageContaining("barred");
        assertThat(swmi.demand(call, barred, EMERGENCY).floor().talkingParty()).isEqualTo(barred);
    }

    @Test
    void aFullQueueMakesRoomOnlyForAHigherDemand() {
        IntStream.range(0, Floor.QUEUE_LENGTH_MAX).forEach(i -> swmi.demand(call, swmi.user(x, group), LOW));
        assertThatThrownBy(() -> swmi.demand(call, b, LOW)).hasMessageContaining("32 demands");
        swmi.demand(call, b, HIGH);
        assertThat(speakers()).hasSize(33).startsWith(a, b);
    }

    @Test
    void onlyTheCallerTalksInABroadcast() {
        swmi.hangUp(call);
        Call broadcast = swmi.setUp(a, group, "'broadcast':true");
        swmi.cease(broadcast, a);
        assertThatThrownBy(() -> swmi.demand(broadcast, b, PREEMPTIVE)).hasMessageContaining("only the caller talks");
        assertThat(swmi.setUp(b, group).report())
                .extracting(CallReport::id, CallReport::talker)
                .containsExactly(broadcast.id(), null);
        assertThat(swmi.demand(broadcast, a, LOW).floor().talkingParty()).isEqualTo(a);
    }

    @Test
    void aSimplexIndividualCallHasAFloorFromTheAnswerOnAndADuplexCallNone() {
        Call simplex = swmi.setUp(b, c);
        assertThatThrownBy(() -> swmi.demand(simplex, b, LOW)).hasMessageContaining("nobody can talk yet");
        assertThat(swmi.answer(simplex, null).floor().talkingParty()).isEqualTo(b);
        assertThatThrownBy(() -> swmi.demand(simplex, d, LOW)).hasMessageContaining("takes no part");
        assertThat(swmi.demand(simplex, c, EMERGENCY).report())
                .extracting(CallReport::talker, CallReport::crv)
                .containsExactly(c, Crv.TOTAL);

        Call duplex = swmi.occupy(x, x, "'duplex':true");
        assertThatThrownBy(() -> swmi.demand(duplex, duplex.calling().tsi(), LOW))
                .hasMessageContaining("no floor");
    }

    /** The talker, then the queue. */
    private List<Tsi> speakers() {
        CallReport report = swmi.now(call).report();
        return Stream.concat(Stream.ofNullable(report.talker()), report.floorQueue().stream())
                .toList();
    }
}
