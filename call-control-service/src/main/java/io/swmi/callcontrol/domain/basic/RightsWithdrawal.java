package io.swmi.callcontrol.domain.basic;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Caller;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes from a user at once what a right gave that it no longer has: calls, floors, places in queues and the ownership of group calls. */
public final class RightsWithdrawal {
    private final MutableState state;
    private final Participants participants;
    private final FloorControl floors;
    private final ReleaseProcedure releases;
    private final GroupCoverage coverage;
    private final Leaving leaving;

    RightsWithdrawal(BasicCall basic) {
        state = basic.state;
        participants = basic.participants;
        floors = basic.floors;
        releases = basic.releases;
        coverage = basic.coverage;
        leaving = basic.leaving;
    }

    /** For a user or a group whose profile has changed, or a user whose emergency has ended. */
    public void review(Tsi identity) {
        Call groupCall = state.calls().ofGroup(identity);
        if (groupCall != null) {
            review(groupCall.id(), groupCall.calling().tsi());
            return;
        }
        Stream.concat(state.calls().of(identity).stream(), state.calls().askedBy(identity).stream())
                .map(Call::id)
                .distinct()
                .toList()
                .forEach(id -> review(id, identity));
    }

    private void review(CallId id, Tsi user) {
        Call call = state.calls().find(id);
        Profile.Subscriber profile = state.subscriber(user);
        if (call != null
                && profile != null
                && !profile.emergency()
                && call.callers()
                        .any(caller -> caller.user().equals(user)
                                && caller.isLocal()
                                && caller.priority().isEmergency()
                                && !caller.dialled())) {
            call = leaving.endEmergency(call, user, user + " is now denied emergency priority");
        }
        if (call == null || !call.isLive() || call.callers().hasEmergencyOf(user)) {
            return;
        }
        if (call.isGroup()) {
            reviewInGroup(call, user, profile);
        } else if (profile != null && call.involves(user) && call.party(user).isLocal()) {
            reviewParty(call, profile);
        }
    }

    private void reviewParty(Call call, Profile.Subscriber user) {
        boolean calling = call.isCalling(user.tsi());
        boolean emergency = call.line() != null
                || call.callers().any(Caller::isEmergency)
                || (call.priority().isEmergency() && (!calling || user.emergency()));
        String why = calling
                ? CallRights.denialOfCalling(user, call.bearer())
                : CallRights.denialOfService(user, call.bearer());
        if (why == null && call.priority().isEmergency() && call.state() != CallState.CONNECTED) {
            why = "is denied emergency priority";
        }
        if (why != null && !emergency) {
            releases.release(call, calling ? Cause.NOT_ALLOWED : Cause.INCOMPATIBLE, user.tsi() + " " + why);
        }
    }

    private void reviewInGroup(Call current, Tsi user, Profile.@Nullable Subscriber profile) {
        boolean owner = participants.isOwner(current, user);
        String disowned = owner ? denialOfOwning(current, user, profile) : null;
        boolean waits = current.callers().any(caller -> caller.user().equals(user) && caller.isLocal())
                || (owner && current.state() != CallState.CONNECTED);
        Call call = current;
        if (disowned != null && call.state() == CallState.CONNECTED) {
            call = (call.outsideCaller() ? call.withLocation(user, null) : call)
                    .withoutOwner()
                    .traced(state.now(), Trace.Event.FLOOR, user + " " + disowned + ", and no longer owns the call.");
        }
        Refusal denial = floors.denialOfRights(call, user);
        if (waits && (disowned != null || denial != null)) {
            leaving.leave(
                    call,
                    user,
                    Cause.NOT_ALLOWED,
                    denial != null ? requireNonNull(denial.getMessage()) : user + " " + disowned);
        } else if (call.state() == CallState.CONNECTED) {
            call = denial != null && call.floor().has(user)
                    ? call.traced(state.now(), Trace.Event.FLOOR, denial.getMessage() + ".")
                    : call;
            // Saving it takes the floor from whoever may no longer talk.
            coverage.saveOrRelease(
                    current,
                    disowned == null ? call : coverage.cover(call, false),
                    Cause.NOT_ALLOWED,
                    user + " may no longer take part");
        }
    }

    private @Nullable String denialOfOwning(Call call, Tsi user, Profile.@Nullable Subscriber profile) {
        Profile.Group group = state.group(call.called().tsi());
        if (profile == null) {
            return "has been deleted";
        }
        if (group != null && !(call.outsideCaller() ? group.outsideCallers() : group.admits(user))) {
            return "may no longer call the group";
        }
        return CallRights.denialOfCalling(profile, call.bearer());
    }
}
