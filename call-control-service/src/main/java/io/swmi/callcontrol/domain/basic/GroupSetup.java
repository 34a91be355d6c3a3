package io.swmi.callcontrol.domain.basic;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.SetupResult;
import io.swmi.callcontrol.domain.retention.CrvRules;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Mode;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import org.jspecify.annotations.Nullable;

/** A set-up to a group: it starts the group's call, joins the one that runs, or finds the group busy. An emergency never does. */
final class GroupSetup {
    private final MutableState state;
    private final CrvRules crvs;
    private final Participants participants;
    private final ReleaseProcedure releases;
    private final Routing routing;
    private final Rerouting rerouting;
    private final Joining joining;
    private final FloorRequests floorRequests;

    GroupSetup(BasicCall basic) {
        state = basic.state;
        crvs = basic.crvs;
        participants = basic.participants;
        releases = basic.releases;
        routing = basic.routing;
        rerouting = basic.rerouting;
        joining = basic.joining;
        floorRequests = basic.floorRequests;
    }

    SetupResult place(Call call, boolean networkInitiated) {
        Call running = state.calls().ofGroup(call.called().tsi());
        // A waiting call that is placed again is not in its own way.
        running = running != null && running.id().equals(call.id()) ? null : running;
        return call.isEmergency()
                ? placeEmergency(
                        call.withBearer(call.bearer().to(true, false), call.outsideCaller()), running, networkInitiated)
                : placeOrdinary(call, running);
    }

    private SetupResult placeOrdinary(Call call, @Nullable Call running) {
        Tsi user = call.calling().tsi();
        if (call.bearer().duplex()) {
            return refuse(call, Cause.INCOMPATIBLE, "a group call cannot be duplex");
        }
        // A call that was redirected has only now turned out to be a group call.
        String denial = call.revision() > 0
                ? CallRights.denialOfCalling(requireNonNull(state.subscriber(user)), call.bearer())
                : null;
        if (denial != null) {
            return refuse(call, Cause.NOT_ALLOWED, "the caller " + denial);
        }
        if (isShutOut(call) && (running == null || !running.callers().hasEmergencyOf(user))) {
            return refuse(call, Cause.NOT_ALLOWED, "the group takes no calls from users who are not attached to it");
        }
        if (running == null) {
            String reservation = call.outsideCaller() ? routing.reservation(call) : null;
            return reservation == null
                    ? start(call)
                    : refuse(call, Cause.CALLED_PARTY_BUSY, "the group is kept for " + reservation);
        }
        if (call.calling().isRemote() || call.revision() > 0 || participants.locate(running, user) == null) {
            return refuse(call, Cause.CALLED_PARTY_BUSY, "the group has a call, and the caller is not attached to it");
        }
        if (running.bearer().service() != call.bearer().service()
                || (call.bearer().broadcast() && !running.bearer().broadcast())) {
            return refuse(call, Cause.CALLED_PARTY_BUSY, "the group has a call of another kind: " + running.bearer());
        }
        return joining.join(running, call, false);
    }

    private SetupResult placeEmergency(Call call, @Nullable Call running, boolean networkInitiated) {
        boolean remote = call.calling().isRemote();
        if (remote && call.hasAlternative() && call.upstream() == null && !hasMembers(call)) {
            return refuse(call, Cause.CALLED_PARTY_NOT_REACHABLE, "nobody is attached to the group");
        }
        if (running != null
                && running.bearer().service().mode() == Mode.DATA
                && call.bearer().service().mode() == Mode.SPEECH) {
            releases.displace(running, call, "an emergency needs the group for speech");
        } else if (running != null && !remote) {
            return joining.join(running, call, networkInitiated || call.revision() > 0);
        } else if (running != null && !makesWayFor(running, call)) {
            return raiseFromPeer(call, running);
        } else if (running != null) {
            releases.displace(running, call, "an emergency from another SwMI cannot wait with it");
        }
        return start(remote && call.upstream() == null ? crvs.asEmergency(call) : call);
    }

    /** The running call has not reached the caller's SwMI. Raised, it takes the circuit that the set-up gives back. */
    private SetupResult raiseFromPeer(Call call, Call running) {
        CellId trunk = call.calling().cell();
        SetupResult refused = refuse(call, Cause.CALLED_PARTY_BUSY, "the group has a call already");
        if (running.state() == CallState.CONNECTED && !trunk.equals(running.upstream())) {
            floorRequests.fromPeer(
                    state.calls().get(running.id()), trunk, call.calling().tsi(), DemandPriority.EMERGENCY, null);
        }
        return refused;
    }

    /** Whether the group's call only queues here, and can make way. One for speech never does for data, or each would replace the other. */
    private static boolean makesWayFor(Call running, Call emergency) {
        if (!running.isEmergency()) {
            return running.state() != CallState.CONNECTED;
        }
        return running.state().isWaiting()
                && running.calling().isLocal()
                && running.bearer().service() == emergency.bearer().service();
    }

    /** Whether a user in another SwMI is attached is known there. Here it is enough that it may be. */
    private boolean isShutOut(Call call) {
        Profile.Group group = state.group(call.called().tsi());
        if (group == null || group.outsideCallers() || !call.outsideCaller()) {
            return false;
        }
        return !call.calling().isRemote()
                || !group.admits(call.calling().tsi())
                || !state.remoteLocation(group.tsi())
                        .trunks()
                        .contains(call.calling().cell());
    }

    private boolean hasMembers(Call call) {
        Tsi group = call.called().tsi();
        return !state.registrations().cellsOf(group).isEmpty()
                || state.remoteLocation(group).trunks().stream()
                        .anyMatch(trunk -> !trunk.equals(call.calling().cell()));
    }

    private SetupResult start(Call call) {
        return new SetupResult(rerouting.startGroupCall(call), false);
    }

    private SetupResult refuse(Call call, Cause cause, String why) {
        return new SetupResult(releases.release(call, cause, why), false);
    }
}
