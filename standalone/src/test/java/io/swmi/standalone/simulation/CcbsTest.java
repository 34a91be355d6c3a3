package io.swmi.standalone.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.ccbs.domain.Request;
import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both state machines on a fake clock. B is in a call, which ends when a test frees B. */
class CcbsTest {
    private final Network network = new Network(1, 0, new SplittableRandom(1));
    private final Node swmi = network.nodes.get(0);
    private final CellId x = swmi.cell(8);
    private final Call engaged = swmi.occupy(x, x, "'crv':3");
    private final Tsi b = engaged.called().tsi();
    private final Tsi a = subscriber();

    @Test
    void theCallIsCompletedAsItWasFirstMade() {
        Request request = ask(a, b, "'priority':7,'crv':2,'mode':'DATA','duplex':true");
        swmi.provision(a, "'ccbs':true,'maxPriority':1,'crt':[]");
        assertThat(after(0, this::freeB, request)).isEqualTo("GUARDING");
        assertThat(after(4, () -> {}, request)).isEqualTo("GUARDING");
        assertThat(after(1, () -> {}, request)).isEqualTo("RECALLING");
        assertThat(after(0, () -> swmi.accept(request), request)).isEqualTo("CALLING");

        Call call = swmi.state().calls().get(swmi.now(request).ccbsCall());
        assertThat(call.details(b, call.crv()))
                .isEqualTo(
                        new CallDetails(a, b, BasicService.INDIVIDUAL_DATA, true, false, new Priority(7), new Crv(2)));
        assertThat(call.trace().entries()).extracting(Trace.Entry::event).contains(Trace.Event.CCBS);
        assertThat(after(0, () -> swmi.decide(new Command.Alert(call.id(), b)), request))
                .isEqualTo("COMPLETED");
    }

    @Test
    void refusalsComeInTheirOrder() {
        swmi.ccbsPolicy("'maxPerTarget':2,'maxPerCaller':2");
        Call busy = busy(a, b, "");
        assertThat(refusal(() -> swmi.ask(engaged))).isEqualTo("NO_BUSY_CALL");
        assertThat(refusal(() -> swmi.ccbs(ccbs -> ccbs.request(busy.id(), b, Node.START))))
                .isEqualTo("NO_BUSY_CALL");
        Request first = swmi.ask(busy);
        assertThat(refusal(() -> swmi.ask(busy))).isEqualTo("DUPLICATE");
        ask(a, b, "'mode':'DATA'");
        assertThat(refusal(() -> ask(swmi.user(x), b, ""))).isEqualTo("NOT_SUBSCRIBED");
        assertThat(refusal(() -> ask(subscriber(), b, ""))).isEqualTo("QUEUE_FULL");
        assertThat(refusal(() -> ask(a, engaged.calling().tsi(), ""))).isEqualTo("QUEUE_FULL");
        network.pass(31);
        assertThatThrownBy(() -> swmi.ask(busy)).hasMessageContaining("too late");
        assertThat(refusal(() -> swmi.accept(first))).isEqualTo("NOT_RECALLING");
        assertThat(refusal(() -> swmi.ccbs(ccbs -> ccbs.cancel(first.id(), b)))).isEqualTo("NOT_YOUR_REQUEST");
    }

    @Test
    void theOperatorMayMakeItGenerallyAvailableAndWithdrawalEndsARequest() {
        swmi.policy("'ccbs':true");
        Request general = ask(swmi.user(x), b, "");
        Request own = ask(a, b, "");
        assertThat(after(0, () -> swmi.policy(""), general, own)).isEqualTo("RIGHT_WITHDRAWN MONITORING");
        assertThat(after(0, () -> swmi.provision(a, ""), own)).isEqualTo("RIGHT_WITHDRAWN");
    }

    @Test
    void requestsAreServedOneAtATimeByPriorityAndThenByAge() {
        Request older = ask(a, b, "");
        network.pass(1);
        Request newer = ask(subscriber(), b, "");
        Request urgent = ask(subscriber(), b, "'priority':5");
        assertThat(after(5, this::freeB, urgent, older, newer)).isEqualTo("RECALLING MONITORING MONITORING");
        assertThat(after(
                        5,
                        () -> swmi.ccbs(
                                ccbs -> ccbs.decline(urgent.id(), urgent.call().calling())),
                        urgent,
                        older,
                        newer))
                .isEqualTo("RECALL_DECLINED RECALLING MONITORING");
        assertThat(after(20, () -> {}, older, newer)).isEqualTo("RECALL_UNANSWERED GUARDING");
    }

    @Test
    void theGuardLetsBCallOutAndHigherPrioritiesInAndAnyCallStartsTheWaitAnew() {
        Request request = ask(a, b, "'priority':5");
        after(4, this::freeB);
        assertThat(swmi.outcomes(swmi.setUp(swmi.user(x), b, "'priority':5"))).isEqualTo("2");
        assertThat(after(4, () -> swmi.hangUp(swmi.setUp(swmi.user(x), b, "'priority':6")), request))
                .isEqualTo("GUARDING");
        assertThat(after(4, () -> swmi.hangUp(swmi.setUp(b, swmi.user(x))), request))
                .isEqualTo("GUARDING");
        assertThat(after(15, () -> {}, request)).isEqualTo("RECALLING");
        assertThat(swmi.outcomes(swmi.setUp(swmi.user(x), b))).isEqualTo("2");
    }

    @Test
    void anEmergencyCallPassesEvenAnEmergencyCallsGuard() {
        Call emergency = swmi.setUp(a, b, "'priority':15");
        // It ends as busy only when it has waited in vain.
        network.pass(60);
        swmi.ask(emergency);
        after(0, this::freeB);
        assertThat(swmi.outcomes(
                        swmi.setUp(swmi.user(x), b, "'priority':14"), swmi.setUp(swmi.user(x), b, "'priority':15")))
                .isEqualTo("2 OFFERED");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hang-up", "time-out", "registration"})
    void aSuspendedRequestResumesInItsPlaceHoweverAIsFreed(String how) {
        Request first = ask(a, b, "'priority':1");
        Request second = ask(subscriber(), b, "");
        Call other = swmi.setUp(a, swmi.user(x));
        if (how.equals("registration")) {
            swmi.switchOff(a);
        }
        assertThat(after(0, this::freeB, first, second)).isEqualTo("SUSPENDED GUARDING");
        Call again = swmi.answer(swmi.setUp(b, swmi.user(x)), null);
        switch (how) {
            case "hang-up" -> swmi.hangUp(other);
            case "time-out" -> network.pass(30);
            default -> swmi.register(a, x);
        }
        network.settle();
        assertThat(after(5, () -> swmi.hangUp(again), first, second)).isEqualTo("RECALLING MONITORING");
    }

    @Test
    void oneAIsRecalledForOneRequestAtATime() {
        Request first = ask(a, b, "");
        Request second = ask(a, engaged.calling().tsi(), "");
        assertThat(after(5, this::freeB, first, second).split(" ")).containsExactlyInAnyOrder("RECALLING", "SUSPENDED");
        assertThat(after(0, () -> swmi.ccbs(ccbs -> ccbs.cancelAll(a)), first, second))
                .isEqualTo("CANCELLED_BY_USER CANCELLED_BY_USER");
        assertThat(swmi.outcomes(swmi.setUp(swmi.user(x), b))).isEqualTo("OFFERED");
    }

    @Test
    void bBusyAgainOrCongestionKeepsTheRequestAndItsPlace() {
        CellId small = swmi.cell(1);
        swmi.register(a, small);
        Request first = ask(a, b, "'priority':1");
        Request second = ask(subscriber(), b, "");
        after(5, this::freeB);
        Call again = swmi.setUp(b, swmi.user(x));
        assertThat(after(0, () -> swmi.accept(first), first, second)).isEqualTo("MONITORING MONITORING");

        after(5, () -> swmi.hangUp(again));
        Call blocker = swmi.occupy(small, small, "");
        assertThat(after(0, () -> swmi.accept(first), first, second)).isEqualTo("SUSPENDED GUARDING");
        Call third = swmi.setUp(b, swmi.user(x));
        after(0, () -> swmi.hangUp(blocker));
        assertThat(after(5, () -> swmi.hangUp(third), first, second)).isEqualTo("RECALLING MONITORING");

        swmi.register(b, swmi.cell(0));
        assertThat(after(0, () -> swmi.accept(first), first, second)).isEqualTo("MONITORING MONITORING");
        assertThat(after(10, () -> swmi.register(b, x), first, second)).isEqualTo("RECALLING MONITORING");
    }

    @Test
    void aCallerWhoVanishesBeforeTheAnswerLetsRequestsOnBothProceed() {
        Call ringing = swmi.setUp(x, x, "");
        Request onCalled = ask(a, ringing.called().tsi(), "");
        Request onCaller = ask(subscriber(), ringing.calling().tsi(), "");
        assertThat(after(35, () -> {}, onCalled, onCaller)).isEqualTo("RECALLING RECALLING");
    }

    @Test
    void aGroupIsWaitedForByAnOutsideCaller() {
        Tsi group = swmi.group("");
        Call running = swmi.setUp(swmi.user(x, group), group);
        Request request = ask(a, group, "");
        after(5, () -> swmi.hangUp(running));
        assertThat(swmi.outcomes(swmi.setUp(swmi.user(x), group))).isEqualTo("2");
        assertThat(after(0, () -> swmi.accept(request), request)).isEqualTo("COMPLETED");
        assertThat(swmi.state().calls().ofGroup(group).id())
                .isEqualTo(swmi.now(request).ccbsCall());
    }

    @Test
    void aUserWhoSwitchesOffIsWaitedForUntilTheDurationEndsAndOneWhoIsDeletedIsNot() {
        swmi.ccbsPolicy("'durationSeconds':60");
        Request onB = ask(a, b, "");
        Request onOther = ask(subscriber(), engaged.calling().tsi(), "");
        swmi.delete(engaged.calling().tsi());
        assertThat(after(59, () -> swmi.switchOff(b), onB, onOther)).isEqualTo("MONITORING TARGET_DELETED");
        assertThat(after(1, () -> {}, onB)).isEqualTo("DURATION_EXPIRED");
    }

    @Test
    void theFirstBusyUserOfAForwardingChainIsWaitedForAndTheCcbsCallIsNotForwarded() {
        swmi.provision(b, "'forwarding':{'busy':'" + engaged.calling().tsi() + "'}");
        Request request = ask(a, b, "");
        assertThat(request.call().called()).isEqualTo(b);
        after(5, this::freeB);
        swmi.setUp(b, swmi.user(x));
        assertThat(after(0, () -> swmi.accept(request), request)).isEqualTo("MONITORING");
    }

    @Test
    void aCallerWhoHasBeenBarredMeanwhileLosesTheRequest() {
        Request request = ask(a, b, "");
        after(5, this::freeB);
        assertThat(after(0, () -> swmi.provision(a, "'ccbs':true,'barred':true"), request))
                .isEqualTo("RIGHT_WITHDRAWN");
    }

    @Test
    void bMayBeFreeBeforeTheRequestIsStored() {
        Call busy = busy(a, b, "");
        freeB();
        assertThat(after(5, () -> {}, swmi.ask(busy))).isEqualTo("RECALLING");
    }

    @Test
    void theGuardEndsByItselfWhileTheServiceIsDownAndAIsRecalledWhenItIsBack() {
        Request request = ask(a, b, "");
        freeB();
        swmi.events.deliver();
        swmi.events.cut = true;
        network.pass(9);
        assertThat(swmi.outcomes(swmi.setUp(swmi.user(x), b))).isEqualTo("2");
        network.pass(1);
        assertThat(swmi.outcomes(swmi.hangUp(swmi.setUp(swmi.user(x), b)))).isEqualTo("1");
        assertThat(after(5, () -> swmi.events.cut = false, request)).isEqualTo("RECALLING");
    }

    @Test
    void anAcceptanceThatComesLateLeadsToANewRecallAndNotToACall() {
        Request request = ask(a, b, "");
        after(5, this::freeB);
        swmi.commands.cut = true;
        after(11, () -> swmi.accept(request));
        assertThat(after(5, () -> swmi.commands.cut = false, request)).isEqualTo("RECALLING");
        assertThat(swmi.state().calls().all()).isEmpty();
    }

    @Test
    void ordersAndARadiosActionsThatComeAgainDoNothingAgain() {
        List<Object> told = new ArrayList<>();
        swmi.observer = fact ->
                told.addAll(fact instanceof Fact.CcbsAnswered answered ? List.of(answered.answer()) : List.of());
        swmi.ccbsPolicy("'idleGuardSeconds':0");
        Call busy = busy(a, b, "");
        after(0, () -> swmi.decide(new Command.UseCcbs(a, CcbsEvent.Action.REQUEST, busy.id(), null)));
        after(0, swmi.events::repeat);
        Request request = swmi.ledger.byCaller(a).get(0);
        after(0, this::freeB);
        after(0, () -> swmi.accept(request));
        after(
                0,
                () -> swmi.hangUp(
                        swmi.answer(swmi.state().calls().get(swmi.now(request).ccbsCall()), null)));
        swmi.crash(rules -> {});
        assertThat(after(0, swmi.commands::repeat, request)).isEqualTo("COMPLETED");
        assertThat(swmi.state().calls().all()).isEmpty();
        assertThat(told).isEmpty();
    }

    private Tsi subscriber() {
        return swmi.user(x, "'ccbs':true");
    }

    private Call busy(Tsi calling, Tsi called, String fields) {
        Call call = swmi.setUp(calling, called, fields);
        network.settle();
        return call;
    }

    private Request ask(Tsi calling, Tsi called, String fields) {
        Request request = swmi.ask(busy(calling, called, fields));
        network.settle();
        return request;
    }

    private void freeB() {
        swmi.hangUp(engaged);
    }

    /** The requests' states, some seconds after an action. */
    private String after(int seconds, Runnable action, Request... requests) {
        action.run();
        network.pass(seconds);
        return swmi.states(requests);
    }

    private static String refusal(Runnable action) {
        try {
            action.run();
            return "not refused";
        } catch (Refusal refusal) {
            return refusal.reason();
        }
    }
}
