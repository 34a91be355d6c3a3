package io.swmi.ccbs.domain;

import io.swmi.common.messages.CcbsCommand.Step;
import io.swmi.common.messages.CcbsEvent.Progress;
import io.swmi.common.messages.CcbsEvent.Side;
import io.swmi.common.messages.CcbsReason;
import java.time.Duration;
import java.time.Instant;

/** Computes a request's next state from an observation by call control or an expired timer. It stores nothing. */
final class RequestTransitions {
    /** Without a pause, congestion would recall A again the moment that its call has failed. A suspended A needs none. */
    static final Duration PAUSE_AFTER_CONGESTION = Duration.ofSeconds(5);

    private static final String CALLER_NOT_FREE = "A has become busy, or has no channel.";

    private final CcbsPolicy policy;
    private final Instant now;

    RequestTransitions(CcbsPolicy policy, Instant now) {
        this.policy = policy;
        this.now = now;
    }

    Request afterObservation(Request request) {
        Side caller = request.seen().caller();
        Side target = request.seen().target();
        CcbsReason obstacle = caller.obstacle() == null ? target.obstacle() : caller.obstacle();
        if (obstacle != null) {
            return cancelled(request, obstacle);
        }
        return switch (request.order().step()) {
            case MONITOR, SUSPEND, END -> request;
            case GUARD -> afterGuardOrder(request, caller, target);
            case RECALL -> afterRecallOrder(request, caller, target);
            case CALL -> caller.order() == request.order().number() ? afterCallOrder(request, caller) : request;
        };
    }

    Request afterDeadline(Request request) {
        if (!now.isBefore(request.order().expiresAt())) {
            return cancelled(request, CcbsReason.DURATION_EXPIRED);
        }
        return switch (request.order().step()) {
            case MONITOR, SUSPEND, CALL, END -> request.withDeadline(null);
            case GUARD -> request.withOrder(Step.RECALL, policy.recallSeconds());
            case RECALL -> cancelled(request, CcbsReason.RECALL_UNANSWERED);
        };
    }

    Request cancelled(Request request, CcbsReason reason) {
        return request.withOrder(Step.END, 0, null, reason)
                .transitionTo(RequestState.CANCELLED, now, "Cancelled: " + reason + ".");
    }

    private Request afterGuardOrder(Request request, Side caller, Side target) {
        int order = request.order().number();
        if (!caller.free()) {
            return backToQueue(request, CALLER_NOT_FREE);
        }
        if (target.has(Progress.FAILED, order)) {
            return backToQueue(request, "B has not stayed free, so the wait starts anew.");
        }
        if (!target.has(Progress.DONE, order) || request.state() == RequestState.GUARDING) {
            return request;
        }
        int seconds = request.order().seconds();
        return request.transitionTo(RequestState.GUARDING, now, "B is guarded for " + seconds + " s.")
                .withDeadline(since(target).plusSeconds(seconds));
    }

    private Request afterRecallOrder(Request request, Side caller, Side target) {
        int order = request.order().number();
        // B's guard outlasts the recall, so once A is recalled only the recall's own timer ends it.
        if (caller.has(Progress.FAILED, order)
                || (target.has(Progress.FAILED, order) && request.state() != RequestState.RECALLING)) {
            return backToQueue(
                    request, caller.free() ? "B has not stayed free, so the wait starts anew." : CALLER_NOT_FREE);
        }
        if (!caller.has(Progress.DONE, order) || request.state() == RequestState.RECALLING) {
            return request;
        }
        int seconds = request.order().seconds();
        return request.transitionTo(RequestState.RECALLING, now, "A is recalled, and has " + seconds + " s to accept.")
                .withDeadline(since(caller).plusSeconds(seconds));
    }

    /** The request is retained if A or B is found busy after the recall (ETS 300 392-10-13, 4.2.1, note 2). */
    private Request afterCallOrder(Request request, Side caller) {
        if (caller.progress() == Progress.PRESENTED) {
            return request.withCall(caller.callId())
                    .withOrder(Step.END, 0)
                    .transitionTo(RequestState.COMPLETED, now, "The CCBS call has reached B.");
        }
        if (caller.progress() == Progress.DONE) {
            return request.state() == RequestState.CALLING
                    ? request
                    : request.withCall(caller.callId())
                            .transitionTo(RequestState.CALLING, now, "Call " + caller.callId() + " is placed.");
        }
        if (caller.cause() == null) {
            return backToQueue(request, "A accepted too long ago for the call to be placed now.");
        }
        String failed = "Call " + caller.callId() + " has ended with cause "
                + caller.cause().code() + " (" + caller.cause() + ").";
        return switch (caller.cause()) {
            case CALLED_PARTY_BUSY, CONCURRENT_SETUP -> backToQueue(request, failed);
            case CONGESTION, PRE_EMPTED, CALLED_PARTY_NOT_REACHABLE, SWMI_REQUESTED ->
                backToQueue(request, failed).withDeadline(caller.free() ? now.plus(PAUSE_AFTER_CONGESTION) : null);
            case USER_REQUESTED,
                    REJECTED_BY_CALLED_PARTY,
                    TIMER_EXPIRED,
                    NOT_ALLOWED,
                    INCOMPATIBLE,
                    UNKNOWN_IDENTITY,
                    UNKNOWN_EXTERNAL_SUBSCRIBER ->
                cancelled(
                        request.withCall(caller.callId()).transitionTo(request.state(), now, failed),
                        CcbsReason.CALL_FAILED);
        };
    }

    private Request backToQueue(Request request, String why) {
        boolean free = request.seen().caller().free();
        return request.withCall(null)
                .withOrder(free ? Step.MONITOR : Step.SUSPEND, 0)
                .transitionTo(free ? RequestState.MONITORING : RequestState.SUSPENDED, now, why);
    }

    /** A timer runs from when call control acted, however late the report comes, but never from a time in the future. */
    private Instant since(Side side) {
        return side.since().isBefore(now) ? side.since() : now;
    }
}
