package io.swmi.callcontrol.domain.basic;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.retention.PreemptionPlan;
import io.swmi.callcontrol.domain.retention.PreemptionPlanner;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.CallFlow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds where a call is to go: to which user, by way of the supplementary services, and in which SwMI. It changes nothing. */
public final class Routing {
    private final State state;
    private final Availability availability;
    private final RemoteSide remote;
    private final List<SupplementaryService> services;
    private final PreemptionPlanner planner;

    /**
     * With neither a failure nor a redirection, the call's called user is located, and is free or open to pre-emption.
     *
     * @param redirect where the SwMI that the call came from is to try instead
     */
    public record Result(Call call, @Nullable Cause failure, String why, CallFlow.@Nullable Redirect redirect) {}

    Routing(BasicCall basic) {
        state = basic.state;
        availability = basic.availability;
        remote = basic.remote;
        services = basic.services;
        planner = basic.planner;
    }

    public Result route(Call call) {
        Mni transit = remote.transitDestination(call);
        if (transit != null) {
            return overTrunk(call, transit);
        }
        for (SupplementaryService service : diverting(call)) {
            SupplementaryService.Diversion diversion = service.divertUnconditionally(call);
            if (diversion != null) {
                return diversion.call() == null
                        ? failed(call, Cause.CALLED_PARTY_NOT_REACHABLE, diversion.why())
                        : routeAnew(diversion.call());
            }
        }
        Tsi called = call.called().tsi();
        Mni away = state.servingNetwork(called);
        if (away != null) {
            return call.calling().isRemote() ? backToOrigin(call, away) : overTrunk(call, away);
        }
        Profile.Subscriber subscriber = state.subscriber(called);
        if (subscriber == null) {
            return call.calling().isRemote() && state.group(called) != null
                    ? redirected(call, state.home(), true)
                    : failed(call, Cause.UNKNOWN_IDENTITY, called + " is not a subscriber");
        }
        String denial = call.isEmergency() ? null : CallRights.denialOfService(subscriber, call.bearer());
        return denial == null ? toLocalUser(call) : failed(call, Cause.INCOMPATIBLE, called + " " + denial);
    }

    /** The called user is busy, is not reachable or has not answered. This is the one way for all three, whoever has found it. */
    Result divert(Call current, Cause cause, String reason) {
        Call call = cause == Cause.CALLED_PARTY_BUSY && current.busyUser() == null
                ? current.withBusyUser(current.called().tsi())
                : current;
        String why = reason;
        for (SupplementaryService service : cause == Cause.TIMER_EXPIRED ? services : diverting(call)) {
            SupplementaryService.Diversion diversion = service.divert(call, cause, why);
            if (diversion.call() != null) {
                return routeAnew(diversion.call());
            }
            why = diversion.why();
        }
        return failed(call, cause, why);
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

    private Result toLocalUser(Call call) {
        Tsi called = call.called().tsi();
        Location at = availability.locate(called);
        if (at == null) {
            return divert(
                    call,
                    Cause.CALLED_PARTY_NOT_REACHABLE,
                    called + (state.isDisabled(called) ? " is disabled" : " is not registered"));
        }
        String reservation = reservation(call);
        if (reservation != null) {
            return divert(call, Cause.CALLED_PARTY_BUSY, called + " is kept for " + reservation);
        }
        PreemptionPlan plan = planner.forCalledUser(call, availability.inTheWayOf(call));
        if (plan.outcome() == PreemptionPlan.Outcome.CALLED_BUSY) {
            return divert(plan.explain(call, state.now()), Cause.CALLED_PARTY_BUSY, called + " is busy");
        }
        return new Result(call.withLocation(called, at), null, "", null);
    }

    private Result overTrunk(Call call, Mni network) {
        Call routed = remote.routeToUser(call, network);
        return routed != null
                ? new Result(routed, null, "", null)
                : divert(call, Cause.CALLED_PARTY_NOT_REACHABLE, "no link leads to " + network);
    }

    /** Only the user's home can forward its calls when the link to where it has migrated is down. The origin may have another way. */
    private Result backToOrigin(Call call, Mni away) {
        Result diverted = state.trunks().isUpTowards(away)
                ? null
                : divert(call, Cause.CALLED_PARTY_NOT_REACHABLE, "no link leads to " + away);
        return diverted != null && diverted.failure() == null ? diverted : redirected(call, away, false);
    }

    private static Result redirected(Call call, Mni network, boolean group) {
        return new Result(
                call, null, "", new CallFlow.Redirect(call.called().tsi(), network, group, call.forwardedFrom()));
    }

    /** A busy user whose forwarding fails is still busy, so that its caller may wait for it. */
    private static Result failed(Call call, Cause cause, String why) {
        boolean stillBusy = call.busyUser() != null
                && (cause == Cause.CALLED_PARTY_NOT_REACHABLE
                        || cause == Cause.UNKNOWN_IDENTITY
                        || cause == Cause.INCOMPATIBLE)
                && !call.called().tsi().equals(call.busyUser());
        return stillBusy
                ? new Result(call, Cause.CALLED_PARTY_BUSY, why + ", so " + call.busyUser() + " is still busy", null)
                : new Result(call, cause, why, null);
    }

    /** Where the first user was sought says nothing of the next. */
    private Result routeAnew(Call call) {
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
