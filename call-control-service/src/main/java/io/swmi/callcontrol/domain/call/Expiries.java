package io.swmi.callcontrol.domain.call;

import io.swmi.callcontrol.domain.floor.FloorRequests;
import io.swmi.common.messages.Cause;
import java.util.stream.Stream;

/** What happens when a call's timer runs out. A timer is part of its call, so one that was stopped cannot fire late. */
public final class Expiries {
    private final Routing routing;
    private final Admission admission;
    private final FloorRequests floor;
    private final Handovers handovers;
    private final Releases releases;

    public Expiries(Routing routing, Admission admission, FloorRequests floor, Handovers handovers, Releases releases) {
        this.handovers = handovers;
        this.routing = routing;
        this.admission = admission;
        this.floor = floor;
        this.releases = releases;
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
