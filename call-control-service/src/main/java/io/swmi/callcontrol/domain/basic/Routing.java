package io.swmi.callcontrol.domain.basic;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.retention.PreemptionPlan;
import io.swmi.callcontrol.domain.retention.PreemptionPlanner;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.CallFlow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds where a call is to go: to which user, by way of the supplementary services, and in which SwMI. */
public final class Routing {
    private final MutableState state;
    private final Availability availability;
    private final ReleaseProcedure releases;
    private final RemoteSide remote;
    private final List<SupplementaryService> services;
    private final PreemptionPlanner planner;

    Routing(BasicCall basic) {
        state = basic.state;
        availability = basic.availability;
        releases = basic.releases;
        remote = basic.remote;
        services = basic.services;
        planner = basic.planner;
    }

    /** The call with its called user located and either free or open to pre-emption; or else the call released. */
    Call route(Call call) {
        Mni transit = remote.transitDestination(call);
        if (transit != null) {
            return overTrunk(call, transit);
        }
        for (SupplementaryService service : diverting(call)) {
            SupplementaryService.Diversion diversion = service.divertUnconditionally(call);
            if (diversion != null) {
                return diversion.call() == null
                        ? releases.release(call, Cause.CALLED_PARTY_NOT_REACHABLE, diversion.why())
                        : routeAnew(diversion.call());
            }
        }
        Tsi called = call.called().tsi();
        Mni away = state.servingNetwork(called);
        if (away != null) {
            return call.calling().isRemote()
                    ? releases.redirect(call, new CallFlow.Redirect(called, away, false, call.forwardedFrom()))
                    : overTrunk(call, away);
        }
        if (state.subscriber(called) == null) {
            return call.calling().isRemote() && state.group(called) != null
                    ? releases.redirect(call, new CallFlow.Redirect(called, state.home(), true, call.forwardedFrom()))
                    : releases.release(call, Cause.UNKNOWN_IDENTITY, called + " is not a subscriber");
        }
        return toLocalUser(call);
    }

    /** As {@link #route}, for a call that has rung in vain. */
    Call routeOnNoReply(Call call) {
        return divert(call, services, Cause.TIMER_EXPIRED, "does not answer");
    }

    /** A call to another network's group goes to that group's home, which controls it. */
    Call towardsHome(Call call) {
        Call routed = remote.routeToGroupHome(call);
        return routed != null
                ? routed
                : releases.release(
                        call,
                        Cause.CALLED_PARTY_NOT_REACHABLE,
                        "no link leads to " + call.called().tsi().network() + ", the group's home");
    }

    /** For what a service has reserved the called party against this call; null if none has. */
    @Nullable
    String reservation(Call call) {
        for (SupplementaryService service : services) {
            String reservation = service.reservation(call);
            if (reservation != null) {
                return reservation;
            }
        }
        return null;
    }

    private Call toLocalUser(Call call) {
        Location at = availability.locate(call.called().tsi());
        if (at == null) {
            return divert(call, diverting(call), Cause.CALLED_PARTY_NOT_REACHABLE, "is not registered");
        }
        String reservation = reservation(call);
        if (reservation != null) {
            return divert(call, diverting(call), Cause.CALLED_PARTY_BUSY, "is kept for " + reservation);
        }
        PreemptionPlan plan = planner.forCalledUser(call, availability.inTheWayOf(call));
        if (plan.outcome() == PreemptionPlan.Outcome.CALLED_BUSY) {
            return divert(plan.explain(call, state.now()), diverting(call), Cause.CALLED_PARTY_BUSY, "is busy");
        }
        return call.withLocation(call.called().tsi(), at);
    }

    private Call overTrunk(Call call, Mni network) {
        Call routed = remote.routeToUser(call, network);
        return routed != null
                ? routed
                : releases.release(call, Cause.CALLED_PARTY_NOT_REACHABLE, "no link leads to " + network);
    }

    private Call divert(Call call, List<SupplementaryService> asked, Cause cause, String condition) {
        String why = call.called().tsi() + " " + condition;
        for (SupplementaryService service : asked) {
            SupplementaryService.Diversion diversion = service.divert(call, cause, why);
            if (diversion.call() != null) {
                return routeAnew(diversion.call());
            }
            why = diversion.why();
        }
        return releases.release(call, cause, why);
    }

    /** Where the first user was sought says nothing of the next. */
    private Call routeAnew(Call call) {
        return route(call.path() == null ? call : call.withPath(call.path().to(state.home())));
    }

    private List<SupplementaryService> diverting(Call call) {
        for (SupplementaryService service : services) {
            if (service.forbidsDiversion(call)) {
                return List.of();
            }
        }
        return services;
    }
}
