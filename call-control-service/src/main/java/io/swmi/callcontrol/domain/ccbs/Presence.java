package io.swmi.callcontrol.domain.ccbs;

import io.swmi.callcontrol.domain.cell.Registration;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CcbsReason;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import org.jspecify.annotations.Nullable;

/** Whether a user is free, in the sense of ETS 300 392-10-13, 3.1. */
final class Presence {
    private final State state;

    Presence(State state) {
        this.state = state;
    }

    /** A radio that is switched off, or whose site is lost, has no resource on which to be recalled or called. */
    boolean isFree(Tsi user) {
        Registration registration = state.registrations().of(user);
        return registration != null
                && !state.isCutOff(registration.at())
                && state.calls().individualCallsOf(user).isEmpty();
    }

    /** When a group is busy is left to us: while it has a call. */
    boolean isFreeFor(Watch watch) {
        Tsi target = watch.call().called();
        Watch guard = state.watches().guardOn(target);
        if (guard != null && !guard.id().equals(watch.id())) {
            return false;
        }
        if (watch.call().service().isGroup()) {
            return state.calls().ofGroup(target) == null;
        }
        Profile.Subscriber profile = state.subscriber(target);
        return isFree(target) && profile != null && profile.forwarding().unconditional() == null;
    }

    @Nullable
    CcbsReason obstacleAtCaller(Watch watch) {
        return state.mayAskForCcbs(watch.call().calling()) ? null : CcbsReason.RIGHT_WITHDRAWN;
    }

    @Nullable
    CcbsReason obstacleAtTarget(Watch watch) {
        Tsi target = watch.call().called();
        return (watch.call().service().isGroup() ? state.group(target) : state.subscriber(target)) == null
                ? CcbsReason.TARGET_DELETED
                : null;
    }
}
