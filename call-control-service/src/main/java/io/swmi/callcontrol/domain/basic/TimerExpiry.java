package io.swmi.callcontrol.domain.basic;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Caller;
import io.swmi.callcontrol.domain.model.EmergencyWait;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Tsi;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** What happens when a call's timer runs out. A timer is part of its call, so one that was stopped cannot fire late. */
public final class TimerExpiry {

    private final MutableState state;
    private final Availability availability;
    private final ReleaseProcedure releases;
    private final LateEntry lateEntry;
    private final Admission admission;
    private final GroupCoverage coverage;
    private final Leaving leaving;
    private final Rerouting rerouting;
    private final FloorRequests floorRequests;

    TimerExpiry(BasicCall basic) {
        state = basic.state;
        availability = basic.availability;
        releases = basic.releases;
        lateEntry = basic.lateEntry;
        admission = basic.admission;
        coverage = basic.coverage;
        leaving = basic.leaving;
        rerouting = basic.rerouting;
        floorRequests = basic.floorRequests;
    }

    /** Nobody could answer or talk during an outage, so a timer that it has used up gets back the time that it had left. */
    public void allowFor(Duration outage) {
        if (outage.compareTo(Timer.FAILOVER.duration()) <= 0) {
            return;
        }
        Instant soon = state.deadlineOf(Timer.FAILOVER);
        for (Call call : List.copyOf(state.calls().all().values())) {
            if (call.nextDeadline().isBefore(soon)) {
                Call later = withLaterWaits(call, soon, outage);
                for (Timer timer : Timer.values()) {
                    Instant deadline = call.deadlines().get(timer);
                    later = deadline != null && deadline.isBefore(soon)
                            ? later.withDeadline(timer, deadline.plus(outage))
                            : later;
                }
                state.save(later.traced(
                        state.now(),
                        Trace.Event.OUTAGE,
                        "An outage of " + outage.toSeconds() + " s is not counted against its timers."));
            }
        }
    }

    /** Handles the call's earliest deadline. */
    public Call expire(Call call) {
        Timer timer = Stream.of(Timer.values())
                .filter(each -> call.nextDeadline().equals(call.deadlines().get(each)))
                .findFirst()
                .orElseThrow();
        return switch (timer) {
            case QUEUE -> endWait(call);
            case WARNING -> call.state() == CallState.CONNECTED ? lateEntry.afterWarning(call) : admission.admit(call);
            case RETRY -> rerouting.retry(call);
            case RINGING ->
                call.called().isLocal()
                                && availability.isCutOff(
                                        requireNonNull(call.called().at()))
                        ? rerouting.fail(
                                call,
                                Cause.CALLED_PARTY_NOT_REACHABLE,
                                "the site of " + call.called().tsi() + " is lost")
                        : rerouting.fail(
                                call, Cause.TIMER_EXPIRED, call.called().tsi() + " does not answer");
            case CALL_LENGTH ->
                releases.release(call, Cause.TIMER_EXPIRED, "it has lasted as long as the policy allows");
            case REJOIN -> coverage.rejoin(call);
            case TALKER, TRANSMISSION -> floorRequests.expireTalker(call, timer);
            case HANG -> releases.release(call, Cause.TIMER_EXPIRED, "nobody has talked for the hang time");
            default -> throw new IllegalStateException(timer + " is no timer of a call");
        };
    }

    private Call endWait(Call call) {
        String why = "no channel came free in time";
        if (call.isGroup() && !call.callers().all().isEmpty()) {
            Tsi user = call.callers().nextToExpire().orElseThrow().user();
            return leaving.leave(call, user, Cause.CONGESTION, why + " for " + user);
        }
        Cause cause = call.waiting() == null
                ? Cause.CONGESTION
                : Queueing.causeOf(call.waiting().obstacle(), call);
        return releases.release(
                call,
                cause,
                cause == Cause.CONGESTION
                        ? why
                        : call.busyUser() + " has been busy for as long as an emergency call waits");
    }

    private static Call withLaterWaits(Call current, Instant soon, Duration outage) {
        Call call = current;
        for (Caller caller : current.callers().all()) {
            Instant until = caller.waitsUntil();
            call = until != null && until.isBefore(soon)
                    ? call.withCallers(call.callers().with(caller.until(until.plus(outage))))
                    : call;
        }
        EmergencyWait waiting = call.waiting();
        return waiting != null && waiting.until().isBefore(soon)
                ? call.withWaiting(
                        new EmergencyWait(waiting.obstacle(), waiting.until().plus(outage)))
                : call;
    }
}
