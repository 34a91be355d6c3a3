package io.swmi.callcontrol.domain.services.forwarding;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.common.messages.CallReport;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Tsi;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForwardingTest {
    private final Swmi swmi = new Swmi();
    private final CellId x = swmi.cell(8);
    private final Tsi caller = swmi.user(x);
    private final Tsi target = swmi.user(x);

    @ParameterizedTest
    @ValueSource(strings = {"unconditional", "busy", "noReply", "notReachable"})
    void aForwardedCallKeepsItsForwardValueAndTheNewUserMayRaiseIt(String condition) {
        Tsi called = swmi.user(
                condition.equals("notReachable") ? null : x, forwarding(condition, target) + ",'crt':[{'default':3}]");
        if (condition.equals("busy")) {
            swmi.setUp(called, swmi.user(x));
        }
        Call call = swmi.setUp(caller, called, "'crv':1,'priority':7");
        swmi.pass(condition.equals("noReply") ? 30 : 0);

        assertThat(swmi.now(call).report())
                .extracting(
                        CallReport::state,
                        CallReport::called,
                        CallReport::forwardedFrom,
                        CallReport::crv,
                        CallReport::priority)
                .containsExactly(CallState.OFFERED, target, List.of(called), new Crv(1), new Priority(7));
        assertThat(swmi.answer(call, 2).crv()).isEqualTo(new Crv(2));
    }

    @Test
    void aConditionThatDoesNotHoldForwardsNothing() {
        Tsi called = swmi.user(x, "'forwarding':{'busy':'%s','notReachable':'%s'}".formatted(target, target));
        Call call = swmi.setUp(caller, called);
        swmi.pass(30);
        assertThat(swmi.now(call).forwardedFrom()).isEmpty();
        assertThat(swmi.outcomes(call)).isEqualTo("13");
    }

    @Test
    void aCallThatCanPreemptABusyUserIsNotForwarded() {
        Tsi called = swmi.user(x, forwarding("busy", target));
        Call old = swmi.setUp(called, swmi.user(x));
        assertThat(swmi.setUp(caller, called, "'priority':12").called().tsi()).isEqualTo(called);
        assertThat(swmi.outcomes(old)).isEqualTo("9");
    }

    @Test
    void onNoReplyTheCallKeepsItsOwnChannelAndFreesTheFirstUser() {
        CellId small = swmi.cell(1, 60);
        CellId y = swmi.cell(1);
        Tsi called = swmi.user(y, forwarding("noReply", target));
        Call call = swmi.setUp(swmi.user(small), called);
        Call queued = swmi.setUp(small, small, "'priority':11");
        swmi.pass(30);
        assertThat(swmi.now(call).cells(true)).containsExactly(small, x);
        assertThat(swmi.outcomes(queued, swmi.setUp(called, caller))).isEqualTo("QUEUED OFFERED");
    }

    @Test
    void aLoopEndsTheCallWithTheCauseOfItsLastStep() {
        Tsi first = swmi.user(x, forwarding("unconditional", target));
        swmi.provision(target, forwarding("unconditional", first));
        Call loop = swmi.setUp(caller, first);
        Call backToCaller = swmi.setUp(caller, swmi.user(null, forwarding("notReachable", caller)));
        assertThat(swmi.outcomes(loop, backToCaller)).isEqualTo("3 3");
        assertThat(swmi.trace(loop)).contains("would be a loop");
    }

    @Test
    void aChainEndsAtThePolicysLimit() {
        Tsi head = target;
        for (int i = 0; i < 5; i++) {
            head = swmi.user(x, forwarding("unconditional", head));
        }
        Call tooLong = swmi.setUp(caller, swmi.user(x, forwarding("unconditional", head)));
        assertThat(swmi.outcomes(tooLong, swmi.setUp(caller, head))).isEqualTo("3 OFFERED");
        assertThat(swmi.trace(tooLong)).contains("limit of 5 forwardings");
    }

    private static String forwarding(String condition, Tsi to) {
        return "'forwarding':{'" + condition + "':'" + to + "'}";
    }
}
