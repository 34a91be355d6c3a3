package io.swmi.callcontrol.domain.call;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.ccbs.Guards;
import io.swmi.callcontrol.domain.cell.Registration;
import io.swmi.callcontrol.domain.preemption.Plan;
import io.swmi.callcontrol.domain.preemption.Planner;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Forwarding;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import org.jspecify.annotations.Nullable;

/** Finds the user whom an individual call is to be offered to, by way of call forwarding. */
public final class Routing {
    private final State state;
    private final Planner planner;
    private final Releases releases;
    private final Guards guards;

    public Routing(State state, Planner planner, Releases releases) {
        this.state = state;
        this.planner = planner;
        this.releases = releases;
        guards = new Guards(state);
    }

    /** The call with its called user located and either free or open to pre-emption; or else the call released. */
    Call route(Call call) {
        Tsi itsi = call.called().tsi();
        Profile.Subscriber called = state.subscriber(itsi);
        if (called == null) {
            return releases.release(call, Cause.UNKNOWN_IDENTITY, itsi + " is not a subscriber");
        }
        // A CCBS call is for the user who was waited for.
        Forwarding forwarding = guards.isCompletion(call) ? Forwarding.NONE : called.forwarding();
        if (forwarding.unconditional() != null) {
            return forward(call, forwarding.unconditional(), Cause.CALLED_PARTY_NOT_REACHABLE, "takes no calls");
        }
        Registration registration = state.registrations().of(itsi);
        if (registration == null) {
            return forward(call, forwarding.notReachable(), Cause.CALLED_PARTY_NOT_REACHABLE, "is not registered");
        }
        if (guards.keepOut(call)) {
            return forward(call, forwarding.busy(), Cause.CALLED_PARTY_BUSY, "is kept for a CCBS call");
        }
        Plan plan = planner.forCalledUser(call);
        if (plan.outcome() == Plan.Outcome.CALLED_BUSY) {
            return forward(plan.explain(call, state.now()), forwarding.busy(), Cause.CALLED_PARTY_BUSY, "is busy");
        }
        return call.withLocation(itsi, registration.at());
    }

    /** As {@link #route}, for a call that has rung in vain. */
    public Call routeOnNoReply(Call call) {
        Forwarding forwarding =
                requireNonNull(state.subscriber(call.called().tsi())).forwarding();
        return forward(call, forwarding.noReply(), Cause.TIMER_EXPIRED, "does not answer");
    }

    /** The call keeps its priority and its forward CRV (ETS 300 392-10-24, 4.3.10 to 4.3.13). */
    private Call forward(Call call, @Nullable Tsi target, Cause otherwise, String condition) {
        String why = call.called().tsi() + " " + condition;
        if (target == null) {
            return releases.release(call, otherwise, why);
        }
        if (call.involves(target) || call.forwardedFrom().contains(target)) {
            return releases.release(call, otherwise, why + ", and forwarding to " + target + " would be a loop");
        }
        if (call.forwardedFrom().size() >= state.policy().forwardingsMax()) {
            return releases.release(
                    call,
                    otherwise,
                    why + ", and the limit of " + state.policy().forwardingsMax() + " forwardings is reached");
        }
        return route(call.forwardedTo(target)
                .noted(state.now(), Trace.Event.FORWARDING, "Forwarded to " + target + ": " + why + "."));
    }
}
