package io.swmi.ccbs.domain;

import io.swmi.common.messages.CcbsCommand.Step;
import io.swmi.common.messages.Tsi;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the requests to serve: one at a time for each called user (B), and one for each calling user (A). */
final class QueueScheduler {
    private final RequestStore store;
    private final Instant now;

    QueueScheduler(RequestStore store, Instant now) {
        this.store = store;
        this.now = now;
    }

    /** Stores a change, sends its order, and serves the requests that it unblocks. */
    Request save(@Nullable Request before, Request after) {
        saveAndSend(before, after);
        Deque<Tsi> targets = new ArrayDeque<>(List.of(after.call().called()));
        suspendOrResume(after.call().calling(), targets);
        while (!targets.isEmpty()) {
            serve(targets.remove(), targets);
        }
        return store.find(after.id()).orElseThrow();
    }

    /** Suspends or resumes A's waiting requests. They keep their places either way. */
    private void suspendOrResume(Tsi caller, Deque<Tsi> targets) {
        List<Request> requests = store.byCaller(caller);
        boolean anotherIsServed = requests.stream().anyMatch(Request::isBeingServed);
        for (Request request : requests) {
            // A counts as free until call control has reported, so that no later request overtakes this one.
            boolean busy = request.seen().caller().order() > 0
                    && !request.seen().caller().free();
            boolean suspended = anotherIsServed || busy;
            if (request.isBeingServed() || suspended == (request.state() == RequestState.SUSPENDED)) {
                continue;
            }
            Request changed = suspended
                    ? request.withOrder(Step.SUSPEND, 0)
                            .transitionTo(
                                    RequestState.SUSPENDED,
                                    now,
                                    busy
                                            ? "A is busy, has no channel or cannot be reached."
                                            : "Another request of A's has its turn.")
                    : request.withOrder(Step.MONITOR, 0).transitionTo(RequestState.MONITORING, now, "A is free again.");
            saveAndSend(request, changed.withDeadline(request.deadline()));
            targets.add(request.call().called());
        }
    }

    private void serve(Tsi target, Deque<Tsi> targets) {
        List<Request> queue = store.byTarget(target);
        Request first = queue.stream()
                .filter(request -> request.state() != RequestState.SUSPENDED)
                .findFirst()
                .orElse(null);
        if (first == null
                || queue.stream().anyMatch(Request::isBeingServed)
                || first.deadline() != null
                || !first.seen().caller().free()
                || !first.seen().target().free()) {
            return;
        }
        CcbsPolicy policy = store.policy();

        Request served = policy.idleGuardSeconds() == 0
                ? first.withOrder(Step.RECALL, policy.recallSeconds())
                : first.withOrder(Step.GUARD, policy.idleGuardSeconds());
        saveAndSend(first, served.transitionTo(first.state(), now, "A and B are free, and it is this request's turn."));
        suspendOrResume(first.call().calling(), targets);
    }

    private void saveAndSend(@Nullable Request before, Request after) {
        store.save(before, after);
        if (before == null || before.order().number() != after.order().number()) {
            store.send(after.order());
        }
    }
}
