package io.swmi.callcontrol.domain.services.emergency;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.common.messages.CallReport;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.EmergencyCall;
import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.Tsi;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The line of PSAPs is walked until somebody answers. */
class PsapLineTest {

    private final Swmi swmi = new Swmi();
    private final CellId x = swmi.cell(8);
    private final CellId small = swmi.cell(1);
    private final Tsi caller = swmi.user(x);
    private final Tsi first = swmi.user(x);
    private final Tsi second = swmi.user(x);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "no answer",
                "declines",
                "busy at its site",
                "no channel at its site",
                "switches off",
                "site lost",
                "own emergency"
            })
    void theNextPsapIsRungAndAnnounced(String how) {
        swmi.psaps(first, second);
        SiteId site = swmi.siteWith(x, first);
        Call call = dial(caller);
        swmi.takeFacts();

        switch (how) {
            case "no answer" -> swmi.pass(30);
            case "declines" -> swmi.release(call, first);
            case "busy at its site" -> swmi.reject(call, Cause.CALLED_PARTY_BUSY);
            case "no channel at its site" -> swmi.reject(call, Cause.CONGESTION);
            case "switches off" -> swmi.switchOff(first);
            case "site lost" -> swmi.decide(new Command.LinkLost(site));
            default -> swmi.setUp(first, swmi.user(x), "'priority':15");
        }

        assertRings(call, second);
        assertThat(swmi.takeFacts().stream()
                        .flatMap(fact -> fact instanceof Fact.Announced announced
                                        && announced.message() instanceof EmergencyCall told
                                ? Stream.of(told.destination())
                                : Stream.empty()))
                .containsExactly(second);
    }

    @Test
    void itEndsWhenNobodyHasAnswered() {
        swmi.psaps(first, second);
        Call call = dial(caller);

        swmi.pass(60);

        assertThat(swmi.outcomes(call)).isEqualTo("13");
    }

    @Test
    void aCallThatHasWaitedForAUserWaitsForItsOwnCellAloneOnceAGroupCanTakeIt() {
        Tsi room = swmi.group("");
        swmi.psaps(room, first);
        dial(swmi.user(x));
        Call protectedCall = swmi.occupy(small, small, "'crv':3");
        swmi.register(caller, small);
        Call call = dial(caller);

        swmi.register(second, x, room);
        swmi.hangUp(protectedCall);

        assertThat(swmi.heard(call)).isEqualTo("CONNECTED 15 " + caller);
    }

    @Test
    void aPsapThatIsMarkedUnavailableIsRungOnlyWhenNoOtherCanBeReachedOrAnswers() {
        swmi.decide(new Command.UpdateEmergencyRoutes(new EmergencyRoutes.Destinations(
                null,
                1,
                Map.of(
                        EmergencyNumbers.SOS,
                        List.of(
                                new EmergencyRoutes.Destination("open", first),
                                new EmergencyRoutes.Destination("closed", second, false))))));
        Call earlier = swmi.answer(dial(swmi.user(x)), null);
        Call call = dial(caller);
        assertThat(swmi.outcomes(call)).isEqualTo("QUEUED");

        swmi.hangUp(earlier);
        assertRings(call, first);
        swmi.pass(30);

        assertRings(call, second);
    }

    @Test
    void aPsapsOwnForwardingComesFirstAndItsFailureDoesNotEndTheCall() {
        Tsi deputy = swmi.user(x);
        swmi.provision(first, "'forwarding':{'noReply':'" + deputy + "'}");
        Tsi away = swmi.user(x, "'forwarding':{'unconditional':'" + swmi.user(null) + "'}");
        swmi.psaps(away, first, second);
        Call call = dial(caller);

        swmi.pass(30);
        assertRings(call, deputy);
        swmi.pass(30);
        assertRings(call, second);
    }

    @Test
    void aPsapWithoutAChannelIsPassedOverButRungIfItGetsOneFirst() {
        swmi.register(first, small);
        swmi.psaps(first, second);
        Call protectedCall = swmi.occupy(small, small, "'crv':3");
        assertRings(dial(swmi.user(x)), second);

        Call call = dial(caller);
        assertThat(swmi.outcomes(call)).isEqualTo("QUEUED");
        swmi.hangUp(protectedCall);

        assertRings(call, first);
    }

    @Test
    void whenAllAreBusyTheOldestCallGoesToWhicheverIsFreeFirst() {
        swmi.psaps(first, second);
        swmi.answer(dial(swmi.user(x)), null);
        Call atSecond = swmi.answer(dial(swmi.user(x)), null);
        Call older = dial(caller);
        Call younger = dial(swmi.user(x));

        swmi.hangUp(atSecond);

        assertRings(older, second);
        assertThat(swmi.outcomes(younger)).isEqualTo("QUEUED");
    }

    @Test
    void aWaitingCallGoesToAPsapThatRegisters() {
        swmi.switchOff(second);
        swmi.psaps(first, second);
        dial(swmi.user(x));
        Call call = dial(caller);

        swmi.register(second, x);

        assertRings(call, second);
    }

    @Test
    void psapsWhoseSitesSayBusyAreTriedInTurnAgain() {
        swmi.psaps(first, second);
        Call call = dial(caller);
        swmi.reject(call, Cause.CALLED_PARTY_BUSY);
        assertThat(swmi.outcomes(swmi.reject(call, Cause.CALLED_PARTY_BUSY))).isEqualTo("QUEUED");

        swmi.pass(2);
        assertRings(call, first);
        assertRings(swmi.reject(call, Cause.CALLED_PARTY_BUSY), second);
    }

    @Test
    void anUnansweredDuplexCallGoesOnAsAGroupCall() {
        Tsi room = swmi.group("");
        swmi.register(second, x, room);
        swmi.psaps(first, room);
        Call call = swmi.dial(caller, "'dialled':'112','duplex':true");

        swmi.pass(30);

        assertThat(swmi.heard(call)).isEqualTo("CONNECTED 15 " + caller);
    }

    @Test
    void itJoinsTheGroupsRunningCallAndItsAlarmFollowsEvenIfItWasInThatCallBefore() {
        Tsi room = swmi.group("");
        swmi.register(second, x, room);
        swmi.psaps(first, room);
        Call running = swmi.cease(swmi.setUp(caller, room, "'priority':15"), caller);

        swmi.release(dial(caller), first);

        assertThat(swmi.heard(running)).isEqualTo("CONNECTED 15 " + caller);
        assertThat(swmi.alarm(caller).callId()).isEqualTo(running.id());
    }

    @Test
    void aPsapThatDeclinesACallThatStillWaitsIsNotTriedAgain() {
        swmi.psaps(first, second);
        swmi.register(caller, small);
        Call protectedCall = swmi.occupy(small, small, "'crv':3");
        Call call = dial(caller);

        swmi.release(call, first);
        swmi.pass(1);
        swmi.hangUp(protectedCall);
        assertRings(call, second);

        assertThat(swmi.outcomes(swmi.release(call, second))).isEqualTo("11");
    }

    @Test
    void aWaitForAGroupBecomesACallToAUserAndItsCallerIsThenBusy() {
        Tsi room = swmi.group("");
        CellId full = swmi.cell(1);
        swmi.occupy(full, full, "'crv':3");
        Call protectedCall = swmi.occupy(small, small, "'crv':3");
        swmi.user(full, room);
        swmi.register(caller, small);
        swmi.switchOff(first);
        swmi.psaps(room, first);
        Call call = dial(caller);
        Call meanwhile = swmi.setUp(second, caller, "'priority':15");

        swmi.register(first, x);
        swmi.hangUp(protectedCall);

        assertRings(call, first);
        assertThat(swmi.outcomes(meanwhile)).isEqualTo("QUEUED");
    }

    private Call dial(Tsi from) {
        return swmi.dial(from, "'dialled':'112'");
    }

    private void assertRings(Call call, Tsi destination) {
        assertThat(swmi.now(call).report())
                .extracting(CallReport::called, CallReport::state)
                .containsExactly(destination, CallState.OFFERED);
    }
}
