package io.swmi.callcontrol.domain.basic;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.Cause;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** What happens when a call's timer runs out. A timer is part of its call, so one that was stopped cannot fire late. */
public final class TimerExpiry {

    private final MutableState state;
    private final ReleaseProcedure releases;
    private final Admission admission;
    private final Routing routing;
    private final FloorRequests floorRequests;
    private final Handover handover;

    TimerExpiry(BasicCall basic) {
        state = basic.state;
        releases = basic.releases;
        admission = basic.admission;
        routing = basic.routing;
        floorRequests = basic.floorRequests;
        handover = basic.handover;
    }

    /** Nobody could answer or talk during an outage, so a timer that it has used up gets back the time that it had left. */
    public void allowFor(Duration outage) {
        if (outage.compareTo(Timer.FAILOVER.duration()) <= 0) {
            return;
        }
        Instant soon = state.deadlineOf(Timer.FAILOVER);
        for (Call call : List.copyOf(state.calls().all().values())) {
            if (call.nextDeadline().isBefore(soon)) {
                Call later = call;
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
            case QUEUE -> releases.release(call, Cause.CONGESTION, "no channel came free in time");
            case WARNING -> admission.admit(call);
            case RINGING -> {
                Call routed = routing.routeOnNoReply(call);
                yield routed.isLive() ? admission.admit(routed) : routed;
            }
            case CALL_LENGTH ->
                releases.release(call, Cause.TIMER_EXPIRED, "it has lasted as long as the policy allows");
            case REJOIN -> handover.rejoin(call);
            case TALKER -> floorRequests.expireTalker(call);
            case HANG -> releases.release(call, Cause.TIMER_EXPIRED, "nobody has talked for the hang time");
            default -> throw new IllegalStateException(timer + " is no timer of a call");
        };
    }
}
