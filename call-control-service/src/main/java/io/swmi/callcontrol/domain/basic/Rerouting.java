package io.swmi.callcontrol.domain.basic;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Caller;
import io.swmi.callcontrol.domain.model.Callers;
import io.swmi.callcontrol.domain.model.Demand;
import io.swmi.callcontrol.domain.model.EmergencyWait;
import io.swmi.callcontrol.domain.model.Floor;
import io.swmi.callcontrol.domain.model.Party;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.retention.CrvRules;
import io.swmi.callcontrol.domain.retention.PreemptionPlan;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.TransmissionEnd;
import io.swmi.common.messages.Tsi;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one place for a call whose called side fails before the answer, whether the rules, a site, a timer or a link has found
 * that. The call is forwarded if it can be. Otherwise a service may take it over, an emergency waits, and any other call ends.
 */
public final class Rerouting {
    private final MutableState state;
    private final CrvRules crvs;
    private final Availability availability;
    private final FloorControl floors;
    private final ChannelAllocator channels;
    private final CallerControl callers;
    private final ReleaseProcedure releases;
    private final Queueing queueing;
    private final Admission admission;
    private final Routing routing;
    private final OwnCalls ownCalls;
    private final RemoteSide remote;
    private final List<SupplementaryService> services;

    Rerouting(BasicCall basic) {
        state = basic.state;
        crvs = basic.crvs;
        availability = basic.availability;
        floors = basic.floors;
        channels = basic.channels;
        callers = basic.callers;
        releases = basic.releases;
        queueing = basic.queueing;
        admission = basic.admission;
        routing = basic.routing;
        ownCalls = basic.ownCalls;
        remote = basic.remote;
        services = basic.services;
    }

    /** Whether the cause names an obstacle that will pass. */
    public static boolean isTemporary(Cause cause) {
        return cause == Cause.CALLED_PARTY_BUSY || cause == Cause.CONGESTION || cause == Cause.PRE_EMPTED;
    }

    public Call fail(Call call, Cause cause, String why) {
        return fail(call, cause, null, why);
    }

    /** Lets an emergency call wait until it is offered again. */
    public Call awaitRetry(Call call, String why) {
        ownCalls.releaseFor(call);
        return queueing.forCalledParty(call, EmergencyWait.Obstacle.FAR_END, why);
    }

    /** The far end has released the call's circuit, or the link is lost. {@code by} is the call that pre-empted it there. */
    public void loseTrunk(Call call, CellId trunk, Cause cause, @Nullable CallId by, String why) {
        if (call.state() != CallState.CONNECTED && !trunk.equals(call.calling().cell())) {
            fail(call, cause, by, why);
        } else if (call.isGroup()
                && trunk.equals(call.upstream())
                && cause == Cause.CALLED_PARTY_NOT_REACHABLE
                && call.callers().any(Caller::isEmergency)) {
            takeControl(call, trunk, why);
        } else {
            releases.loseTrunk(call, trunk, cause, by, why);
        }
    }

    /** Makes the least protected calls give up what a cell or a trunk has more than this in use. Emergencies go last, and wait. */
    public void reduce(CellId cell, int channelsLeft, String why) {
        while (state.calls().busyChannels(cell) > channelsLeft) {
            Call call = Collections.min(
                    state.calls().holders(cell),
                    Comparator.comparing(Call::isEmergency).thenComparing(Call.FIRST_TO_GO));
            if (call.isEmergency()
                    && call.state().isRinging()
                    && !(cell.isTrunk() && cell.equals(call.calling().cell()))) {
                queueing.forChannels(channels.require(remote.withdrawOffer(call, Cause.CONGESTION)), List.of(cell));
            } else {
                releases.evict(call, cell, Cause.SWMI_REQUESTED, null, why);
            }
        }
    }

    /** Acts on what routing has found. */
    Call admitOrFail(Routing.Result routed) {
        return admitOrFail(routed, null);
    }

    /** Starts a group's call: here, or at the group's home, which controls it. */
    Call startGroupCall(Call call) {
        Tsi group = call.called().tsi();
        if (group.network().equals(state.home())) {
            return admit(crvs.withPreset(call, requireNonNull(state.group(group))));
        }
        Call routed = remote.routeToGroupHome(call);
        return routed != null
                ? admit(routed)
                : fail(
                        call,
                        Cause.CALLED_PARTY_NOT_REACHABLE,
                        "no link leads to " + group.network() + ", the group's home");
    }

    /** Offers an emergency call again that the far end has refused. */
    Call retry(Call call) {
        return call.isGroup()
                ? startGroupCall(call)
                : admitOrFail(routing.route(
                        call.withBusyUser(null).withLocation(call.called().tsi(), null)));
    }

    private Call fail(Call current, Cause cause, @Nullable CallId by, String why) {
        Call call = remote.withdrawOffer(current, cause);
        if (!isTemporary(cause)) {
            call = call.withWaiting(null);
        }
        return admitOrFail(
                call.isGroup() ? new Routing.Result(call, cause, why, null) : routing.divert(call, cause, why), by);
    }

    private Call admitOrFail(Routing.Result routed, @Nullable CallId by) {
        Call call = routed.call();
        Cause cause = routed.failure();
        if (routed.redirect() != null) {
            return releases.redirect(call, routed.redirect());
        }
        if (cause == null) {
            return admit(call);
        }
        for (SupplementaryService service : services) {
            Call taken = service.takeOver(call, cause, routed.why());
            if (taken != null) {
                return taken;
            }
        }
        Call waiting = call.isGroup()
                ? goOnWithGroup(call, cause, routed.why())
                : call.isEmergency() && isTemporary(cause) ? await(call, routed.why()) : null;
        // Those who have joined another SwMI's call are not refused with it.
        return waiting != null
                ? waiting
                : releases.release(
                        call.calling().isRemote() ? call : call.withCallers(Callers.NONE),
                        cause,
                        by,
                        null,
                        routed.why());
    }

    private Call admit(Call call) {
        ownCalls.releaseFor(call);
        return afterOwnEmergency(call, admission.admit(call));
    }

    private Call afterOwnEmergency(Call request, Call placed) {
        if (request.revision() == 0
                && request.calling().isLocal()
                && request.priority().isEmergency()
                && placed.isLive()
                && !placed.isGroup()) {
            admission.turnAwayQueuedCalls(request.calling().tsi());
        }
        return placed;
    }

    /** It waits for the first user who was busy. Only its origin offers it again; null if that is another SwMI. */
    private @Nullable Call await(Call failed, String why) {
        Tsi user = failed.busyUser() != null && failed.forwardedFrom().contains(failed.busyUser())
                ? failed.busyUser()
                : failed.called().tsi();
        Call call = failed.withCalled(
                new Party(user, availability.locate(user)),
                failed.forwardedFrom().stream()
                        .takeWhile(each -> !each.equals(user))
                        .toList());
        if (!user.equals(failed.called().tsi()) && call.path() != null) {
            call = call.withPath(call.path().to(state.home()));
        }
        boolean inCall =
                call.called().isLocal() && admission.preview(call).outcome() == PreemptionPlan.Outcome.CALLED_BUSY;
        if (!inCall && call.calling().isRemote()) {
            return null;
        }
        ownCalls.releaseFor(call);
        return afterOwnEmergency(
                call,
                queueing.forCalledParty(
                        call, inCall ? EmergencyWait.Obstacle.CALLED_USER : EmergencyWait.Obstacle.FAR_END, why));
    }

    /** An emergency waits for a home that is busy, and is made here if the home is out of reach. Null for any other call. */
    private @Nullable Call goOnWithGroup(Call failed, Cause cause, String why) {
        if (failed.calling().isRemote()
                || !(failed.isEmergency() || failed.callers().any(Caller::isEmergency))) {
            return null;
        }
        Call call = callers.listFirstCaller(failed);
        // The home has only heard of the caller that the set-up named.
        boolean unheard = call.state().isRinging()
                && call.callers().any(caller -> caller.isEmergency() && !call.isCalling(caller.user()));
        if (isTemporary(cause) || (unheard && cause != Cause.CALLED_PARTY_NOT_REACHABLE)) {
            return queueing.forCalledParty(call, EmergencyWait.Obstacle.FAR_END, why);
        }
        if (cause == Cause.SWMI_REQUESTED || state.group(call.called().tsi()) == null) {
            return null;
        }
        return admit(underOurControl(call, why));
    }

    /** Those who can still be heard keep their places at the floor. */
    private void takeControl(Call current, CellId trunk, String why) {
        Call call = underOurControl(channels.free(current, trunk), why);
        Floor floor = new Floor(null, List.of(), TransmissionEnd.UNREACHABLE);
        for (Demand demand : call.floor().demands().toList()) {
            Caller caller = call.callers().of(demand.user());
            if (caller == null ? !demand.at().cell().isTrunk() : caller.status() == Caller.Status.DEMANDING) {
                floor = floor.with(caller == null ? demand : caller.demand());
            }
        }
        Call controlled = callers.update(floors.restartTimers(floors.set(call, floor)));
        if (controlled.cells(true).isEmpty() && !controlled.callers().any(Caller::waits)) {
            releases.release(controlled, Cause.CALLED_PARTY_NOT_REACHABLE, why);
        } else {
            state.save(controlled);
        }
    }

    private Call underOurControl(Call current, String why) {
        Call call = (current.path() == null
                        ? current
                        : current.withPath(current.path().controlledFrom(null)))
                .traced(state.now(), Trace.Event.ISI, "The emergency goes on without the group's home: " + why + ".");
        return call.priority().isEmergency() ? crvs.asEmergency(call) : call;
    }
}
