package io.swmi.callcontrol.domain.basic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Callers;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Demand;
import io.swmi.callcontrol.domain.model.Floor;
import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.CallReport;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Tsi;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An emergency caller in a group is heard, whatever the other members have done or do. */
class EmergencyInGroupTest {

    private static final String EMERGENCY = "'priority':15";

    private final Swmi swmi = new Swmi();
    private final CellId x = swmi.cell(4, 10);
    private final CellId small = swmi.cell(1, 10);
    private final Tsi group = swmi.group("");
    private final Tsi chatter = swmi.user(x, group);
    private final Tsi officer = swmi.user(x, group);

    @Test
    void aCallerFromOutsideInterruptsChatterEvenInAClosedGroupAndIsLetGoWithItsAlarm() {
        swmi.provisionGroup(group, "'outsideCallers':false");
        Call call = swmi.setUp(chatter, group, "'priority':4");
        Tsi outsider = swmi.user(small, "'barred':true");

        assertHeard(swmi.setUp(outsider, group, EMERGENCY), outsider);
        assertThat(swmi.now(call).cells(true)).containsExactly(x, small);

        swmi.endAlarm(outsider);
        assertThat(swmi.heard(call)).isEqualTo("CONNECTED 4 null");
        assertThat(swmi.busy(small)).isZero();
    }

    @Test
    void aDataCallIsReplacedWhateverItsCrv() {
        Call data = swmi.setUp(chatter, group, "'mode':'DATA','crv':3");

        assertHeard(swmi.setUp(officer, group, EMERGENCY), officer);
        assertThat(swmi.outcomes(data)).isEqualTo("9");
    }

    @Test
    void anEmergencyInADataCallGoesOnInTheSpeechCallThatReplacesIt() {
        swmi.setUp(chatter, group, "'mode':'DATA'," + EMERGENCY);

        Call speech = swmi.setUp(officer, group, EMERGENCY);

        assertThat(speech.floor().demands().map(Demand::user)).containsExactly(officer, chatter);
        assertThat(swmi.alarm(chatter).callId()).isEqualTo(speech.id());
    }

    @Test
    void aBroadcastLetsTheEmergencyTalkAndMembersAnswerUntilItIsOver() {
        Tsi member = swmi.user(x, group);
        Call call = swmi.setUp(chatter, group, "'broadcast':true");

        assertHeard(swmi.setUp(officer, group, EMERGENCY), officer);
        swmi.cease(call, officer);
        assertHeard(swmi.demand(call, member, DemandPriority.LOW), member);

        swmi.cease(call, member);
        swmi.endAlarm(officer);
        assertThatThrownBy(() -> swmi.demand(call, member, DemandPriority.LOW)).hasMessageContaining("broadcast");
    }

    @Test
    void duplexBecomesSimplex() {
        assertHeard(swmi.setUp(officer, group, "'duplex':true," + EMERGENCY), officer);
    }

    @Test
    void whoRaisesAQueuedCallGetsItsFloorBeforeItsFirstCaller() {
        Tsi first = swmi.user(small, group);
        Tsi second = swmi.user(small, group);
        swmi.occupy(small, small, "");
        Call queued = swmi.setUp(first, group);

        swmi.setUp(second, group, EMERGENCY);

        assertHeard(queued, second);
        assertThat(swmi.now(queued).floor().queue())
                .extracting(Demand::user, Demand::priority)
                .containsExactly(tuple(first, DemandPriority.LOW));
    }

    @Test
    void theOwnerCannotHangUpOnAnotherEmergencyEvenInItsPause() {
        Call call = swmi.setUp(chatter, group);
        swmi.demand(call, officer, DemandPriority.EMERGENCY);
        assertHeard(swmi.hangUp(call), officer);

        swmi.cease(call, officer);
        assertThat(swmi.outcomes(swmi.hangUp(call))).isEqualTo("CONNECTED");

        swmi.release(call, officer);
        assertThat(swmi.outcomes(swmi.hangUp(call))).isEqualTo("1");
        assertThat(swmi.alarm(officer).state()).isEqualTo(Alarm.State.RAISED);
    }

    @Test
    void aSecondEmergencyWaitsBehindTheFirstAndTheTraceSaysSo() {
        Call call = swmi.setUp(chatter, group, EMERGENCY);
        assertHeard(swmi.setUp(officer, group, EMERGENCY), chatter);
        assertThat(swmi.trace(call)).contains("behind the emergency of " + chatter);

        assertHeard(swmi.hangUp(call), officer);
    }

    @Test
    void moreEmergenciesThanTheFloorsQueueHoldsAreAllServedInTurn() {
        List<Tsi> callers = Stream.generate(() -> swmi.user(x))
                .limit(Floor.QUEUE_LENGTH_MAX + 5)
                .toList();
        Call call = callers.stream()
                .map(caller -> swmi.setUp(caller, group, EMERGENCY))
                .toList()
                .get(0);

        for (Tsi caller : callers) {
            assertHeard(call, caller);
            swmi.cease(call, caller);
        }
    }

    @Test
    void itGetsTheFloorBackWithAnyDemandAfterATimerHasTakenIt() {
        swmi.policy("'talkerSeconds':5");
        Call call = swmi.setUp(officer, group, EMERGENCY);
        swmi.pass(5);
        assertHeard(swmi.demand(call, chatter, DemandPriority.PREEMPTIVE), chatter);

        assertHeard(swmi.demand(call, officer, DemandPriority.LOW), officer);
    }

    @Test
    void itWaitsForAProtectedCellWhileTheHangTimeStandsStill() {
        Call protectedCall = swmi.occupy(small, small, "'crv':3");
        Tsi far = swmi.user(small, group);
        Call call = swmi.cease(swmi.setUp(chatter, group), chatter);

        assertThat(swmi.setUp(far, group, EMERGENCY).report().waitingCallers()).containsExactly(far);
        assertThat(swmi.trace(call)).contains("every call there is protected");
        swmi.pass(59);
        swmi.hangUp(protectedCall);

        assertHeard(call, far);
    }

    @Test
    void itsWaitEndsAfter60SecondsAndTheCallGoesOnForTheOthers() {
        swmi.occupy(small, small, "'crv':3");
        Tsi far = swmi.user(small, group);
        Call call = swmi.cease(swmi.setUp(chatter, group), chatter);
        swmi.setUp(far, group, EMERGENCY);

        swmi.pass(60);

        assertThat(swmi.now(call).callers())
                .isEqualTo(new Callers(List.of(), new Callers.Departure(far, Cause.CONGESTION)));
        assertThat(swmi.outcomes(call)).isEqualTo("CONNECTED");
    }

    @Test
    void itWaitsOnWhenTheLastMemberLeavesTheCallsOnlyChannel() {
        Call protectedCall = swmi.occupy(small, small, "'crv':3");
        Tsi far = swmi.user(small, group);
        Call call = swmi.setUp(chatter, group);
        swmi.setUp(far, group, EMERGENCY);

        swmi.switchOff(chatter);
        swmi.switchOff(officer);
        swmi.hangUp(protectedCall);

        assertHeard(call, far);
    }

    @Test
    void itMovesIntoAProtectedCellAndIsHeardAgainWhenThatIsFree() {
        Call protectedCall = swmi.occupy(small, small, "'crv':3");
        Call call = swmi.setUp(officer, group, EMERGENCY);

        swmi.register(officer, small, group);
        assertThat(swmi.talker(call)).isNull();
        swmi.hangUp(protectedCall);

        assertHeard(call, officer);
    }

    @Test
    void neitherBarringNorStrikingOffSilencesItButDisablingDoes() {
        Call call = swmi.setUp(officer, group, EMERGENCY);

        swmi.provision(officer, "'barred':true");
        swmi.provisionGroup(group, "'members':['" + chatter + "']");
        assertHeard(call, officer);

        swmi.provision(officer, "'disabled':true");
        assertThat(swmi.talker(call)).isNull();
    }

    @Test
    void itsDemandEndsItsOwnDuplexCall() {
        Call call = swmi.setUp(chatter, group);
        Call duplex = swmi.answer(swmi.setUp(swmi.user(x), officer, "'duplex':true,'crv':3"), null);

        assertHeard(swmi.demand(call, officer, DemandPriority.EMERGENCY), officer);
        assertThat(swmi.outcomes(duplex)).isEqualTo("1");
    }

    @Test
    void theCallReturnsToItsPriorityAndCrvWithTheLastAlarm() {
        Tsi second = swmi.user(x, group);
        Call call = swmi.setUp(chatter, group, "'priority':4,'crv':1");
        swmi.demand(call, officer, DemandPriority.EMERGENCY);
        swmi.demand(call, second, DemandPriority.EMERGENCY);

        swmi.endAlarm(officer);
        assertHeard(call, second);
        assertThat(swmi.now(call).crv()).isEqualTo(Crv.TOTAL);

        swmi.endAlarm(second);
        assertThat(swmi.now(call).report())
                .extracting(CallReport::priority, CallReport::crv, CallReport::talker)
                .containsExactly(new Priority(4), new Crv(1), null);
    }

    @Test
    void aDispatchersClearIsFinal() {
        Call call = swmi.setUp(officer, group, EMERGENCY);

        swmi.decide(new Command.Clear(call.id()));

        assertThat(swmi.state().calls().all()).isEmpty();
    }

    private void assertHeard(Call call, Tsi radio) {
        assertThat(swmi.heard(call)).isEqualTo("CONNECTED 15 " + radio);
    }
}
