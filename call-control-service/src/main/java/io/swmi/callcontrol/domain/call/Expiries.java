package io.swmi.callcontrol.domain.call;

import io.swmi.callcontrol.domain.floor.FloorRequests;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Cause;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** What happens when a call's timer runs out. A timer is part of its call, so one that was stopped cannot fire late. */
public final class Expiries {
    /** A failover is shorter than this, and changes no deadline. It is also the time that sites get to reconnect. */
    private static final Duration OUTAGE_MIN = Duration.ofSeconds(5);

    private final State state;
    private final Routing routing;
    private final Admission admission;
    private final FloorRequests floor;
    private final Handovers handovers;
    private final Releases releases;

    public Expiries(
            State state,
            Routing routing,
            Admission admission,
            FloorRequests floor,
            Handovers handovers,
            Releases releases) {
        this.state = state;
        this.handovers = handovers;
        this.routing = routing;
        this.admission = admission;
        this.floor = floor;
        this.releases = releases;
    }

    /** Nobody could answer or talk during an outage, so a timer that it has used up gets back the time that it had left. */
    public void allowFor(Duration outage) {
        if (outage.compareTo(OUTAGE_MIN) <= 0) {
            return;
        }
        Instant soon = state.now().plus(OUTAGE_MIN);
        for (Call call : List.copyOf(state.calls().all().values())) {
            if (call.nextDeadline().isBefore(soon)) {
                Call later = call;
                for (CallTimer timer : CallTimer.values()) {
                    Instant deadline = call.deadlines().get(timer);
                    later = deadline != null && deadline.isBefore(soon)
                            ? later.withDeadline(timer, deadline.plus(outage))
                            : later;
                }
                state.save(later.noted(
                        state.now(),
                        Trace.Event.OUTAGE,
                        "An outage of " + outage.toSeconds() + " s is not counted against its timers."));
            }
        }
    }

    /** Handles the call's earliest deadline. */
    public Call expire(Call call) {
        CallTimer timer = Stream.of(CallTimer.values())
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
            case REJOIN -> handovers.rejoin(call);
            case TALKER -> floor.silence(call);
            case HANG -> releases.release(call, Cause.TIMER_EXPIRED, "nobody has talked for the hang time");
        };
    }
}
