package io.swmi.callcontrol.domain.services.ccbs;

import io.swmi.callcontrol.domain.basic.Availability;
import io.swmi.callcontrol.domain.model.MonitoredRequest;
import io.swmi.callcontrol.domain.state.CcbsIndex;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsCommand.Step;
import io.swmi.common.messages.CcbsReason;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says whether a request's user A and user B are free, in the sense of ETS 300 392-10-13, 3.1, and what ends the request. */
final class CcbsAvailability {
    private static final int USUAL_MAX_PER_TARGET = 5;

    private final State state;
    private final Availability availability;

    private final CcbsRights rights;
    private final CcbsCall calls;

    CcbsAvailability(State state, CcbsCall calls) {
        this.state = state;
        this.calls = calls;
        availability = new Availability(state);
        rights = new CcbsRights(state);
    }

    /** Whether A can be recalled. One who has no resource is "CCBS busy". */
    boolean isCallerFree(MonitoredRequest monitored) {
        return canCallerAnswer(monitored) && calls.hasChannel(monitored);
    }

    /** Each CCBS service keeps its own requests apart. Those of different services meet only here. */
    boolean canCallerAnswer(MonitoredRequest monitored) {
        return rights.allow(monitored.call())
                && availability.isFree(monitored.call().calling())
                && state.ccbsRequests().by(monitored.call().calling()).stream()
                        .noneMatch(other -> isOfAnother(other, monitored) && other.isRecalling());
    }

    /** When a group is busy is left to us: while it has a call. */
    boolean isTargetFree(MonitoredRequest monitored) {
        Tsi target = monitored.call().called();
        MonitoredRequest guard = state.ccbsRequests().guardOn(target);
        if (guard == null ? waitsBehindAnother(monitored) : !guard.id().equals(monitored.id())) {
            return false;
        }
        if (monitored.call().service().isGroup()) {
            return !availability.isGroupBusy(target);
        }
        Profile.Subscriber profile = state.subscriber(target);
        return availability.isFree(target)
                && !availability.isActiveInGroupCall(target)
                && profile != null
                && profile.forwarding().unconditional() == null;
    }

    @Nullable
    CcbsReason obstacleAtCaller(MonitoredRequest monitored) {
        boolean allowed = monitored.caller().isHere()
                ? rights.allow(monitored.call())
                : !monitored.call().calling().network().equals(state.home()) || rights.profileAllows(monitored.call());
        return allowed ? null : CcbsReason.RIGHT_WITHDRAWN;
    }

    @Nullable
    CcbsReason obstacleAtTarget(MonitoredRequest monitored) {
        Tsi target = monitored.call().called();
        if ((monitored.call().service().isGroup() ? state.group(target) : state.subscriber(target)) == null) {
            return CcbsReason.TARGET_DELETED;
        }
        return rights.groupAllows(monitored.call()) ? monitored.target().side().obstacle() : CcbsReason.RIGHT_WITHDRAWN;
    }

    /** For a request that is new at B's SwMI. */
    boolean isQueueFull(MonitoredRequest monitored) {
        List<MonitoredRequest> others = state.ccbsRequests().on(monitored.call().called()).stream()
                .filter(other -> !other.id().equals(monitored.id()))
                .toList();
        int limit = state.copy(CcbsCommand.Terms.KEY) instanceof CcbsCommand.Terms terms
                ? terms.maxPerTarget()
                : USUAL_MAX_PER_TARGET;
        return others.size() >= limit
                && (monitored.origin() != null || others.stream().anyMatch(other -> isOfAnother(other, monitored)));
    }

    private boolean waitsBehindAnother(MonitoredRequest monitored) {
        return state.ccbsRequests().on(monitored.call().called()).stream()
                .takeWhile(other -> CcbsIndex.IN_LINE.compare(other, monitored) < 0)
                // One whose SwMI is out of reach, or no longer has CCBS with us, could not take its turn.
                .filter(other -> other.origin() == null
                        || (state.trunks().isUpTowards(other.origin())
                                && state.trunks().hasCcbsTowards(other.origin())))
                .anyMatch(
                        other -> isOfAnother(other, monitored) && other.order().step() != Step.SUSPEND);
    }

    private static boolean isOfAnother(MonitoredRequest other, MonitoredRequest monitored) {
        return !Objects.equals(other.origin(), monitored.origin());
    }
}
