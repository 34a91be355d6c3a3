package io.swmi.callcontrol.domain.services.forwarding;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.common.messages.CallReport;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Tsi;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Busy and not reachable lead to the same, however and whenever they are found. */
class BusyAndNotReachableTest {

    private final Swmi swmi = new Swmi();
    private final CellId x = swmi.cell(8, 10);
    private final CellId small = swmi.cell(1, 60);
    private final Tsi a = swmi.user(x, "'ccbs':true");
    private final Tsi onBusy = swmi.user(x);
    private final Tsi onNotReachable = swmi.user(x);
    private final Tsi b =
            swmi.user(x, "'forwarding':{'busy':'" + onBusy + "','notReachable':'" + onNotReachable + "'}");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "its site says so",
                "it switches off",
                "its site is lost",
                "its site stays lost while it rings",
                "it switches off while the call queues"
            })
    void notReachableIsForwarded(String how) {
        swmi.policy(how.contains("stays") ? "'siteGraceSeconds':100" : "");
        SiteId site = swmi.siteWith(x, b);
        Call chat = swmi.occupy(small, small, "");
        Call call = swmi.setUp(how.contains("queues") ? swmi.user(small) : a, b);

        if (how.contains("says")) {
            swmi.reject(call, Cause.CALLED_PARTY_NOT_REACHABLE);
        } else if (how.contains("switches")) {
            swmi.switchOff(b);
        } else {
            swmi.decide(new Command.LinkLost(site));
            swmi.pass(30);
        }
        swmi.hangUp(chat);

        assertThat(swmi.now(call).report())
                .extracting(CallReport::called, CallReport::state)
                .containsExactly(onNotReachable, CallState.OFFERED);
    }

    @Test
    void aSitesOwnBusyIsForwarded() {
        assertThat(swmi.reject(swmi.setUp(a, b), Cause.CALLED_PARTY_BUSY)
                        .called()
                        .tsi())
                .isEqualTo(onBusy);
    }

    @Test
    void aQueuedCallIsForwardedWhenItsCalledUserMakesAnEmergencyCall() {
        swmi.occupy(small, small, "");
        Call queued = swmi.setUp(swmi.user(small), b);

        swmi.setUp(b, swmi.user(x), "'priority':15");

        assertThat(swmi.now(queued).report())
                .extracting(CallReport::called, CallReport::state)
                .containsExactly(onBusy, CallState.QUEUED);
    }

    @Test
    void withNoForwardingAUserWhoSwitchesOffIsNotReachable() {
        Call call = swmi.setUp(a, onBusy);

        swmi.switchOff(onBusy);

        assertThat(swmi.outcomes(call)).isEqualTo("3");
    }

    @Test
    void aBusyUserWhoseForwardingFailsAtOnceOrLaterIsStillBusyAndCanBeWaitedFor() {
        swmi.answer(swmi.setUp(swmi.user(x), b), null);
        Call later = swmi.setUp(a, b);
        swmi.takeFacts();

        swmi.switchOff(onBusy);
        Call atOnce = swmi.setUp(a, b);

        assertThat(swmi.outcomes(later, atOnce)).isEqualTo("2 2");
        assertThat(swmi.takeFacts().stream()
                        .flatMap(fact -> fact instanceof Fact.Announced announced
                                        && announced.message() instanceof CcbsEvent.Busy busy
                                ? Stream.of(busy.call().called())
                                : Stream.empty()))
                .containsExactly(b, b);
    }

    @Test
    void anEmergencyWaitsForTheBusyUserWhoseForwardingFails() {
        Call busy = swmi.answer(swmi.setUp(swmi.user(x), b, "'crv':3"), null);
        swmi.switchOff(onBusy);
        Call call = swmi.setUp(a, b, "'priority':15");

        swmi.hangUp(busy);

        assertThat(swmi.now(call).report())
                .extracting(CallReport::called, CallReport::state)
                .containsExactly(b, CallState.OFFERED);
    }
}
