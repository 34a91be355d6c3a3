package io.swmi.callcontrol.domain.ccbs;

import io.swmi.callcontrol.domain.cell.Registration;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.domain.state.Watches;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsCommand.Step;
import io.swmi.common.messages.CcbsReason;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whether a user is free, in the sense of ETS 300 392-10-13, 3.1. */
final class Presence {
    private static final int USUAL_MAX_PER_TARGET = 5;

    private final State state;

    Presence(State state) {
        this.state = state;
    }

    /** Each CCBS service keeps its own requests apart. Those of different services meet only here. */
    boolean isCallerFree(Watch watch) {
        return isFree(watch.call().calling())
                && state.watches().by(watch.call().calling()).stream()
                        .noneMatch(other -> isOfAnother(other, watch) && other.isRecalling());
    }

    /** When a group is busy is left to us: while it has a call. */
    boolean isTargetFree(Watch watch) {
        Tsi target = watch.call().called();
        Watch guard = state.watches().guardOn(target);
        if (guard == null ? waitsBehindAnother(watch) : !guard.id().equals(watch.id())) {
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
        if ((watch.call().service().isGroup() ? state.group(target) : state.subscriber(target)) == null) {
            return CcbsReason.TARGET_DELETED;
        }
        return watch.target().side().obstacle();
    }

    /** For a request that is new at B's SwMI. */
    boolean isQueueFull(Watch watch) {
        List<Watch> others = state.watches().on(watch.call().called()).stream()
                .filter(other -> !other.id().equals(watch.id()))
                .toList();
        int limit = state.copy(CcbsCommand.Terms.KEY) instanceof CcbsCommand.Terms terms
                ? terms.maxPerTarget()
                : USUAL_MAX_PER_TARGET;
        return others.size() >= limit
                && (watch.origin() != null || others.stream().anyMatch(other -> isOfAnother(other, watch)));
    }

    /** A radio that is switched off, or whose site is lost, has no resource on which to be recalled or called. */
    private boolean isFree(Tsi user) {
        Registration registration = state.registrations().of(user);
        return registration != null
                && !state.isCutOff(registration.at())
                && state.calls().individualCallsOf(user).isEmpty();
    }

    private boolean waitsBehindAnother(Watch watch) {
        return state.watches().on(watch.call().called()).stream()
                .takeWhile(other -> Watches.IN_LINE.compare(other, watch) < 0)
                // One whose SwMI is out of reach could not take its turn.
                .filter(other -> other.origin() == null || state.trunks().isUpTowards(other.origin()))
                .anyMatch(other -> isOfAnother(other, watch) && other.order().step() != Step.SUSPEND);
    }

    private static boolean isOfAnother(Watch other, Watch watch) {
        return !Objects.equals(other.origin(), watch.origin());
    }
}
