package io.swmi.ccbs.domain;

import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsCommand.Step;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CcbsReason;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The CCBS rules: every operation on a request. An instance serves one transaction, on the thread that holds the lock. It
 * refuses before it changes anything.
 */
public final class CcbsRules {
    /** How long after A has accepted the recall the CCBS call may still be placed. */
    private static final int CALL_WITHIN_SECONDS = 10;

    private final RequestStore store;
    private final Instant now;
    private final RandomGenerator random;
    private final QueueScheduler scheduler;
    private final RequestTransitions transitions;

    public CcbsRules(RequestStore store, Instant now, RandomGenerator random) {
        this.store = store;
        this.now = now;
        this.random = random;
        scheduler = new QueueScheduler(store, now);
        transitions = new RequestTransitions(store.policy(), now);
    }

    /** Returns the request as it was accepted. {@code askedAt} is when A asked, which may be before we hear of it. */
    public Request request(CallId callId, Tsi by, Instant askedAt) {
        CcbsPolicy policy = store.policy();
        CcbsEvent.Busy busy = store.busyCall(callId)
                .filter(call -> call.call().calling().equals(by))
                .orElseThrow(() ->
                        refusal(CcbsReason.NO_BUSY_CALL, by + " has no call " + callId + " that has met a busy user"));
        if (askedAt.isAfter(busy.at().plusSeconds(policy.retentionSeconds()))) {
            throw refusal(
                    CcbsReason.NO_BUSY_CALL,
                    "too late: a busy call is retained for " + policy.retentionSeconds() + " s");
        }
        if (!busy.subscribed()) {
            throw refusal(CcbsReason.NOT_SUBSCRIBED, by + " has not the right to ask for CCBS");
        }
        Tsi target = busy.call().called();
        List<Request> own = store.byCaller(by);
        own.stream()
                .filter(other -> other.call().called().equals(target)
                        && other.call().service() == busy.call().service())
                .findFirst()
                .ifPresent(first -> {
                    throw refusal(
                            CcbsReason.DUPLICATE,
                            "request " + first.id() + " is waiting for " + target + " already, and keeps its place");
                });
        if (own.size() >= policy.maxPerCaller()) {
            throw refusal(
                    CcbsReason.QUEUE_FULL, by + " has " + own.size() + " requests outstanding, which is the limit");
        }
        if (store.byTarget(target).size() >= policy.maxPerTarget()) {
            throw refusal(
                    CcbsReason.QUEUE_FULL, "the queue for " + target + " is at its limit of " + policy.maxPerTarget());
        }
        if (!busy.available()) {
            throw refusal(CcbsReason.NOT_AVAILABLE, "the network of " + target + " has no CCBS");
        }
        return scheduler.save(null, Request.accepted(newId(), busy, now, now.plusSeconds(policy.durationSeconds())));
    }

    /** An acceptance in A's name that is given at this SwMI. A radio's comes from wherever A is. */
    public Request accept(CcbsId id, Tsi by, Instant acceptedAt) {
        Request request = requireRecalling(id, by);
        if (request.seen().callerElsewhere()) {
            throw refusal(CcbsReason.NOT_RECALLING, by + " is recalled in another SwMI, and can accept only there");
        }
        return accept(request, acceptedAt);
    }

    private Request accept(Request request, Instant acceptedAt) {
        if (request.order().step() == Step.CALL) {
            return request;
        }
        return scheduler.save(
                request,
                request.withOrder(Step.CALL, CALL_WITHIN_SECONDS, acceptedAt.plusSeconds(CALL_WITHIN_SECONDS), null)
                        .transitionTo(request.state(), now, "A accepts."));
    }

    public Request decline(CcbsId id, Tsi by) {
        return cancel(requireRecalling(id, by), CcbsReason.RECALL_DECLINED);
    }

    /** With no user named, the operator is acting. */
    public Request cancel(CcbsId id, @Nullable Tsi by) {
        Request request = requireOwner(id, by);
        if (request.state().hasEnded()) {
            throw refusal(CcbsReason.ENDED, "request " + id + " is " + request.state() + " already");
        }
        return cancel(request, by == null ? CcbsReason.CANCELLED_BY_OPERATOR : CcbsReason.CANCELLED_BY_USER);
    }

    /** Returns how many there were. The one being served goes last, so that no other is served in between. */
    public int cancelAll(Tsi user) {
        List<Request> own = store.byCaller(user).stream()
                .sorted(Comparator.comparing(Request::isBeingServed))
                .toList();
        own.forEach(request -> cancel(request.id(), user));
        return own.size();
    }

    public void onEvent(CcbsEvent event) {
        if (event instanceof CcbsEvent.Busy busy) {
            store.retain(busy);
        } else if (event instanceof CcbsEvent.Observation observation) {
            store.find(observation.request())
                    .filter(request ->
                            !request.state().hasEnded() && request.seen().sequence() < observation.sequence())
                    .ifPresent(request -> scheduler.save(
                            request, transitions.afterObservation(request.withObservation(observation))));
        } else if (event instanceof CcbsEvent.FromRadio message && store.isNew(message.id())) {
            try {
                onRadioAction(message);
            } catch (Refusal refusal) {
                CcbsReason reason = refusal.kind() == Refusal.Kind.CONFLICT
                        ? CcbsReason.valueOf(refusal.reason())
                        : CcbsReason.NO_SUCH_REQUEST;
                store.send(new CcbsCommand.Answer(message.user(), message.action(), reason, List.of()));
            }
        }
    }

    /** Handles the earliest deadline if it has passed, and says whether it had. */
    public boolean expireNext() {
        Optional<Request> due =
                store.nextDue().filter(request -> !request.dueAt().isAfter(now));
        due.ifPresent(request -> scheduler.save(request, transitions.afterDeadline(request)));
        return due.isPresent();
    }

    /** Only a list is answered here: call control tells the radio of a success when it gets the resulting order. */
    private void onRadioAction(CcbsEvent.FromRadio message) {
        Tsi user = message.user();
        switch (message.action()) {
            case REQUEST -> request(Refusal.required("callId", message.callId()), user, message.at());
            case ACCEPT -> accept(requireRecalling(Refusal.required("request", message.request()), user), message.at());
            case DECLINE -> decline(Refusal.required("request", message.request()), user);
            case CANCEL -> {
                if (message.request() != null) {
                    cancel(message.request(), user);
                } else if (cancelAll(user) == 0) {
                    throw Refusal.notFound("outstanding request");
                }
            }
            case LIST ->
                store.send(new CcbsCommand.Answer(
                        user,
                        message.action(),
                        null,
                        store.byCaller(user).stream()
                                .map(request -> new CcbsCommand.Listed(
                                        request.id(),
                                        request.call().called(),
                                        request.call().service(),
                                        request.order().expiresAt()))
                                .toList()));
        }
    }

    private Request cancel(Request request, CcbsReason reason) {
        return scheduler.save(request, transitions.cancelled(request, reason));
    }

    private Request requireRecalling(CcbsId id, Tsi by) {
        Request request = requireOwner(id, by);
        if (request.state() != RequestState.RECALLING) {
            throw refusal(
                    CcbsReason.NOT_RECALLING,
                    "request " + id + " is " + request.state() + ", so there is no recall to answer");
        }
        return request;
    }

    private Request requireOwner(CcbsId id, @Nullable Tsi by) {
        Request request = store.find(id).orElseThrow(() -> Refusal.notFound("request " + id));
        if (by != null && !request.call().calling().equals(by)) {
            throw refusal(CcbsReason.NOT_YOUR_REQUEST, "request " + id + " is not of " + by);
        }
        return request;
    }

    /** A version 4 UUID. */
    private CcbsId newId() {
        return new CcbsId(
                new UUID((random.nextLong() & ~0xF000L) | 0x4000L, (random.nextLong() >>> 2) | Long.MIN_VALUE));
    }

    public static Refusal refusal(CcbsReason reason, String why) {
        return Refusal.conflict(reason.name(), why);
    }
}
