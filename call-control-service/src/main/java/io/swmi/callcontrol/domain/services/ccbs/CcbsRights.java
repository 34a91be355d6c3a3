package io.swmi.callcontrol.domain.services.ccbs;

import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.Profile;

/** Says who may have a call completed. A request lasts only as long as its caller could make the call itself. */
final class CcbsRights {
    private final State state;

    CcbsRights(State state) {
        this.state = state;
    }

    /** For a caller who is in this SwMI. */
    boolean allow(CallDetails call) {
        return profileAllows(call) && groupAllows(call);
    }

    /** A home knows this much of a user who has migrated, too. */
    boolean profileAllows(CallDetails call) {
        Profile.Subscriber caller = state.subscriber(call.calling());
        return caller != null
                && CcbsService.isProvided(state, caller)
                && !caller.barred()
                && caller.services().contains(call.service())
                && (caller.duplex() || !call.duplex())
                && (caller.broadcast() || !call.broadcast());
    }

    /** A group that takes no outside callers may be called by those who are attached, or could be once they switch on. */
    boolean groupAllows(CallDetails call) {
        Profile.Group group = state.group(call.called());
        if (group == null || group.outsideCallers()) {
            return true;
        }
        if (state.registrations().of(call.calling()) != null) {
            return state.registrations().isAttached(call.calling(), group.tsi());
        }
        // Of a caller in another SwMI the group's home knows only whether any SwMI has members.
        boolean canBeAttached = state.servingNetwork(call.calling()) == null
                || !state.remoteLocation(group.tsi()).trunks().isEmpty();
        return canBeAttached && group.admits(call.calling());
    }
}
