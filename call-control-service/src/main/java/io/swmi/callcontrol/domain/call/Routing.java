package io.swmi.callcontrol.domain.call;

import io.swmi.callcontrol.domain.ccbs.Guards;
import io.swmi.callcontrol.domain.cell.Location;
import io.swmi.callcontrol.domain.cell.Registration;
import io.swmi.callcontrol.domain.isi.IsiPath;
import io.swmi.callcontrol.domain.isi.Trunk;
import io.swmi.callcontrol.domain.preemption.Plan;
import io.swmi.callcontrol.domain.preemption.Planner;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Forwarding;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.CallFlow;
import io.swmi.common.messages.isi.Route;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where a call is to go: to which user, by way of call forwarding, and in which SwMI. */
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
        Mni sought = call.path() == null || call.path().route().destination().equals(state.home())
                ? null
                : call.path().route().destination();
        boolean here = state.registrations().of(itsi) != null;
        if (sought != null
                && !here
                && (call.calling().isRemote() || call.called().at() == null)
                && !itsi.network().equals(state.home())) {
            // In transit, or redirected to where the user is.
            return overTrunk(call, sought);
        }
        Profile.Subscriber called = state.subscriber(itsi);
        // A CCBS call is for the user who was waited for.
        Forwarding forwarding = called == null || guards.isCompletion(call) ? Forwarding.NONE : called.forwarding();
        if (forwarding.unconditional() != null) {
            return forward(call, forwarding.unconditional(), Cause.CALLED_PARTY_NOT_REACHABLE, "takes no calls");
        }
        Mni away = state.whereIs(itsi);
        if (away != null) {
            return elsewhere(call, away);
        }
        if (called == null) {
            return call.calling().isRemote() && state.group(itsi) != null
                    ? releases.redirect(call, new CallFlow.Redirect(itsi, state.home(), true, call.forwardedFrom()))
                    : releases.release(call, Cause.UNKNOWN_IDENTITY, itsi + " is not a subscriber");
        }
        return toLocalUser(call, forwarding);
    }

    /** As {@link #route}, for a call that has rung in vain. The called user's own SwMI sees to forwarding. */
    public Call routeOnNoReply(Call call) {
        Profile.Subscriber called =
                call.called().isLocal() ? state.subscriber(call.called().tsi()) : null;
        return forward(
                call, called == null ? null : called.forwarding().noReply(), Cause.TIMER_EXPIRED, "does not answer");
    }

    /** A call to another network's group goes to that group's home, which controls it. */
    Call towardsHome(Call call) {
        Mni home = call.called().tsi().network();
        Trunk trunk = usableTrunk(call, home);
        if (trunk == null) {
            return releases.release(
                    call, Cause.CALLED_PARTY_NOT_REACHABLE, "no link leads to " + home + ", the group's home");
        }
        IsiPath path = call.path() == null ? IsiPath.along(Route.between(state.home(), home), null) : call.path();
        return call.withPath(
                new IsiPath(path.route(), trunk.id(), path.circuits(), null, path.setUpExpiresAt(), path.redirects()));
    }

    private Call toLocalUser(Call call, Forwarding forwarding) {
        Registration registration = state.registrations().of(call.called().tsi());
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
        return call.withLocation(registration.itsi(), registration.at());
    }

    private Call elsewhere(Call call, Mni network) {
        if (call.calling().isRemote()) {
            return releases.redirect(
                    call, new CallFlow.Redirect(call.called().tsi(), network, false, call.forwardedFrom()));
        }
        return overTrunk(call, network);
    }

    private Call overTrunk(Call call, Mni network) {
        Trunk trunk = usableTrunk(call, network);
        if (trunk == null) {
            return releases.release(call, Cause.CALLED_PARTY_NOT_REACHABLE, "no link leads to " + network);
        }
        IsiPath path = call.path() == null
                ? IsiPath.along(Route.between(state.home(), network), null)
                : call.path().to(network);
        return call.withPath(path).withLocation(call.called().tsi(), Location.in(trunk.id()));
    }

    /** Not one that is down, nor the one that the call came by, and none once the hop counter has run out. */
    private @Nullable Trunk usableTrunk(Call call, Mni network) {
        Trunk trunk = state.trunks().towards(network);
        boolean loops = call.path() != null
                && trunk != null
                && (call.path().route().hops() == 0 || call.path().on(trunk.id()) != null);
        return trunk == null || !trunk.isUp() || loops ? null : trunk;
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
        Call forwarded = call.withCalled(
                        new Party(target, null),
                        Stream.concat(
                                        call.forwardedFrom().stream(),
                                        Stream.of(call.called().tsi()))
                                .toList())
                .noted(state.now(), Trace.Event.FORWARDING, "Forwarded to " + target + ": " + why + ".");
        // Where the first user was sought says nothing of the next.
        return route(
                call.path() == null ? forwarded : forwarded.withPath(call.path().to(state.home())));
    }
}
