package io.swmi.callcontrol.domain.basic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.CallReport;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Tsi;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndividualCallTest {
    private final Swmi swmi = new Swmi();
    private final CellId x = swmi.cell(2);
    private final CellId y = swmi.cell(2);

    @Test
    void aCallRingsConnectsAndReturnsItsChannels() {
        Call call = swmi.setUp(x, y, "'mode':'DATA'");
        assertThat(call.report())
                .extracting(CallReport::state, CallReport::service, CallReport::cells)
                .containsExactly(CallState.OFFERED, BasicService.INDIVIDUAL_DATA, List.of(x, y));
        assertThat(swmi.decide(new Command.Alert(call.id(), call.called().tsi()))
                        .state())
                .isEqualTo(CallState.ALERTING);
        assertThat(swmi.answer(call, null).state()).isEqualTo(CallState.CONNECTED);
        swmi.release(call, call.called().tsi());
        assertThat(swmi.outcomes(call)).isEqualTo("1");
        assertThat(List.of(swmi.busy(x), swmi.busy(y))).containsExactly(0, 0);
    }

    @Test
    void theFirstCheckThatFailsGivesTheCauseAndNoOtherCallIsDisturbed() {
        Call first = swmi.occupy(x, x, "'duplex':true");
        Tsi nobody = Tsi.of("901-1-999");
        Tsi caller = swmi.user(x);
        assertThat(swmi.outcomes(
                        swmi.setUp(nobody, nobody),
                        swmi.setUp(swmi.user(x, "'barred':true"), nobody),
                        swmi.setUp(swmi.user(null), nobody),
                        swmi.setUp(first.calling().tsi(), first.calling().tsi()),
                        swmi.setUp(first.calling().tsi(), nobody),
                        swmi.setUp(caller, nobody),
                        swmi.setUp(caller, swmi.user(null)),
                        swmi.setUp(caller, first.called().tsi()),
                        swmi.setUp(caller, swmi.user(y)),
                        swmi.setUp(swmi.group(""), caller),
                        swmi.setUp(caller, swmi.user(y), "'broadcast':true")))
                .isEqualTo("16 6 6 6 21 16 3 2 5 16 7");
        assertThat(swmi.now(first)).isEqualTo(first);
    }

    @Test
    void bothPartiesAreBusyFromTheSetUpOnEvenInTheQueue() {
        Call queued = swmi.setUp(swmi.cell(0, 10), x, "");
        assertThat(swmi.outcomes(
                        queued,
                        swmi.setUp(swmi.user(y), queued.called().tsi()),
                        swmi.setUp(swmi.user(y), queued.calling().tsi())))
                .isEqualTo("QUEUED 2 2");
    }

    @ParameterizedTest
    @CsvSource({"false,true,1,0", "false,false,1,1", "true,true,2,0", "true,false,1,1"})
    void simplexTakesAChannelPerCellAndDuplexOnePerParty(boolean duplex, boolean sameCell, int inX, int inY) {
        swmi.setUp(x, sameCell ? x : y, "'duplex':" + duplex);
        assertThat(List.of(swmi.busy(x), swmi.busy(y))).containsExactly(inX, inY);
    }

    @Test
    void channelsAreTakenAllOrNone() {
        assertThat(swmi.outcomes(swmi.setUp(x, swmi.cell(0, 10), ""))).isEqualTo("QUEUED");
        assertThat(swmi.busy(x)).isZero();
    }

    @Test
    void aPartyThatMovesTakesItsCallAlongIfThereIsRoom() {
        Call call = swmi.occupy(x, x, "'duplex':true");
        swmi.register(call.called().tsi(), y);
        assertThat(List.of(swmi.busy(x), swmi.busy(y))).containsExactly(1, 1);
        swmi.register(call.calling().tsi(), y);
        assertThat(List.of(swmi.busy(x), swmi.busy(y))).containsExactly(0, 2);
        swmi.register(call.calling().tsi(), swmi.cell(0));
        assertThat(swmi.outcomes(call)).isEqualTo("5");
        assertThat(swmi.busy(y)).isZero();
    }

    @Test
    void aSimplexPartyNeedsNoRoomInItsPartnersCell() {
        CellId small = swmi.cell(1);
        Call call = swmi.occupy(x, small, "");
        swmi.register(call.calling().tsi(), small);
        assertThat(swmi.now(call).cells(true)).containsExactly(small);
    }

    @ParameterizedTest
    @CsvSource({"5,true,9,5", "11,true,14,11", "5,true,15,15", "5,false,15,5", "15,false,15,14"})
    void priorityIsLoweredToTheMaximumExceptForAnEmergency(int max, boolean emergency, int asked, int given) {
        Tsi caller = swmi.user(x, "'maxPriority':" + max + ",'emergency':" + emergency);
        assertThat(swmi.setUp(caller, swmi.user(x), "'priority':" + asked)
                        .priority()
                        .value())
                .isEqualTo(given);
    }

    @Test
    void anEmergencyCallIgnoresBarringAndReleasesTheCallersOwnCall() {
        CellId small = swmi.cell(1, 10);
        Tsi barred = swmi.user(small, "'barred':true");
        Call own = swmi.answer(swmi.setUp(swmi.user(small), barred, "'crv':3"), null);
        Call queued = swmi.setUp(small, small, "'priority':11");
        assertThat(swmi.outcomes(swmi.setUp(barred, own.calling().tsi(), "'priority':15"), own, queued))
                .isEqualTo("OFFERED 1 QUEUED");
    }

    @Test
    void aRefusedEmergencyCallKeepsTheOwnCall() {
        Call own = swmi.occupy(x, x, "");

        assertThat(swmi.outcomes(swmi.setUp(own.calling().tsi(), swmi.user(null), "'priority':15"), own))
                .isEqualTo("3 CONNECTED");
    }

    @Test
    void aCallerWhoVanishesBeforeTheAnswerLeavesBothFreeAfterTheRingingTime() {
        Call call = swmi.setUp(x, y, "");
        swmi.pass(29);
        swmi.decide(new Command.Alert(call.id(), call.called().tsi()));
        swmi.pass(1);
        assertThat(swmi.outcomes(
                        call, swmi.setUp(call.called().tsi(), call.calling().tsi())))
                .isEqualTo("13 OFFERED");
    }

    @Test
    void aLongHealthyCallIsCutByNoTimer() {
        Call simplex = swmi.occupy(x, x, "");
        Call duplex = swmi.occupy(y, y, "'duplex':true");
        swmi.pass(Duration.ofDays(30).toSeconds());
        assertThat(swmi.outcomes(simplex, duplex)).isEqualTo("CONNECTED CONNECTED");
    }

    @Test
    void thePolicyMayLimitTheLengthOfCallsButNotOfEmergencyCalls() {
        swmi.policy("'callSeconds':120");
        Call ordinary = swmi.occupy(x, x, "");
        Call emergency = swmi.occupy(x, x, "'priority':15");
        swmi.pass(120);
        assertThat(swmi.outcomes(ordinary, emergency)).isEqualTo("13 CONNECTED");
    }

    @Test
    void aHangUpAtTheMomentOfAnExpiryIsOneRelease() {
        swmi.policy("'callSeconds':60");
        Call call = swmi.occupy(x, x, "'duplex':true");
        swmi.takeFacts();
        swmi.jump(60);
        swmi.hangUp(call);
        assertThat(swmi.decide(new Command.ExpireNext())).isFalse();
        assertThat(swmi.takeFacts()).hasSize(1);
        assertThat(swmi.busy(x)).isZero();
    }

    @Test
    void theCalledUserWhoDeclinesGivesCause11() {
        Call call = swmi.setUp(x, y, "");
        assertThat(swmi.outcomes(swmi.release(call, call.called().tsi()))).isEqualTo("11");
    }

    @Test
    void anActionOutOfTurnIsRefusedWithItsCause() {
        Call call = swmi.setUp(x, y, "");
        Tsi stranger = swmi.user(x);
        assertThatThrownBy(() -> swmi.release(call, stranger)).hasMessageContaining("takes no part");
        assertThatThrownBy(() -> swmi.requestCrv(call, stranger, 3)).hasMessageContaining("takes no part");
        assertThatThrownBy(() ->
                        swmi.decide(new Command.Answer(call.id(), call.calling().tsi(), null)))
                .hasMessageContaining("is the caller");
        assertThatThrownBy(() -> swmi.requestCrv(call, call.called().tsi(), 3))
                .hasMessageContaining("goes with the answer");
        assertThat(swmi.now(call)).isEqualTo(call);
        swmi.answer(call, null);
        assertThatThrownBy(() -> swmi.answer(call, null)).hasMessageContaining("is CONNECTED");
    }

    @Test
    void aLongTraceKeepsItsBeginningAndItsEnd() {
        Call call = swmi.occupy(x, x, "");
        IntStream.range(0, 500)
                .forEach(i -> swmi.requestCrv(call, call.calling().tsi(), i % 4));
        Trace trace = swmi.hangUp(call).trace();
        assertThat(trace.entries())
                .hasSize(120)
                .extracting(Trace.Entry::event)
                .startsWith(Trace.Event.SETUP)
                .endsWith(Trace.Event.RELEASE);
        assertThat(trace.omitted()).isEqualTo(call.trace().entries().size() + 501 - 120);
    }

    @Test
    void idsRiseWithinAMillisecondAndWhenTheClockStepsBack() {
        TimeOrderedIds ids = new TimeOrderedIds(new SplittableRandom(1), null);
        List<UUID> made = IntStream.range(0, 10_000)
                .mapToObj(i -> ids.next(Swmi.START.minusSeconds(i / 9000)))
                .toList();
        assertThat(made).isSorted().doesNotHaveDuplicates().allMatch(id -> id.version() == 7 && id.variant() == 2);
    }

    @Test
    void callIdentifiersGoRoundWithin14BitsAndSkipThoseInUse() {
        Call standing = swmi.occupy(x, x, "");
        Tsi a = swmi.user(x);
        Tsi b = swmi.user(x);
        Set<Integer> seen = new HashSet<>();
        for (int i = 0; i < 17_000; i++) {
            Call call = swmi.setUp(a, b);
            seen.add(call.leg(x).identifier());
            swmi.hangUp(call);
        }
        assertThat(seen)
                .hasSize(16_382)
                .doesNotContain(0, 16_384, standing.leg(x).identifier());
    }
}
