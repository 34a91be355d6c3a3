package io.swmi.ccbs.domain;

import io.swmi.common.messages.CcbsCommand.Step;
import io.swmi.common.messages.Tsi;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whose turn it is: one request at a time for each B, and one for each A. */
final class Queues {
    private final Ledger ledger;
    private final Instant now;

    Queues(Ledger ledger, Instant now) {
        this.ledger = ledger;
        this.now = now;
    }

    /** Stores a change, sends the order that comes with it, and serves whom it gives a chance. */
    Request save(@Nullable Request before, Request after) {
        store(before, after);
        Deque<Tsi> targets = new ArrayDeque<>(List.of(after.call().called()));
        reconsider(after.call().calling(), targets);
        while (!targets.isEmpty()) {
            serve(targets.remove(), targets);
        }
        return ledger.find(after.id()).orElseThrow();
    }

    /** Suspends or resumes A's waiting requests. They keep their places either way. */
    private void reconsider(Tsi caller, Deque<Tsi> targets) {
        List<Request> requests = ledger.by(caller);
        boolean engaged = requests.stream().anyMatch(Request::isBeingServed);
        for (Request request : requests) {
            // Until call control has reported, nobody behind it may overtake the request.
            boolean busy = request.seen().caller().order() > 0
                    && !request.seen().caller().free();
            boolean suspended = engaged || busy;
            if (request.isBeingServed() || suspended == (request.state() == RequestState.SUSPENDED)) {
                continue;
            }
            Request changed = suspended
                    ? request.ordering(Step.SUSPEND, 0)
                            .entering(
                                    RequestState.SUSPENDED,
                                    now,
                                    busy ? "A is busy or cannot be reached." : "Another request of A's has its turn.")
                    : request.ordering(Step.MONITOR, 0).entering(RequestState.MONITORING, now, "A is free again.");
            store(request, changed.until(request.deadline()));
            targets.add(request.call().called());
        }
    }

    private void serve(Tsi target, Deque<Tsi> targets) {
        List<Request> line = ledger.on(target);
        Request first = line.stream()
                .filter(request -> request.state() != RequestState.SUSPENDED)
                .findFirst()
                .orElse(null);
        if (first == null
                || line.stream().anyMatch(Request::isBeingServed)
                || first.deadline() != null
                || !first.seen().caller().free()
                || !first.seen().target().free()) {
            return;
        }
        CcbsPolicy policy = ledger.policy();

        Request served = policy.idleGuardSeconds() == 0
                ? first.ordering(Step.RECALL, policy.recallSeconds())
                : first.ordering(Step.GUARD, policy.idleGuardSeconds());
        store(first, served.entering(first.state(), now, "A and B are free, and it is this request's turn."));
        reconsider(first.call().calling(), targets);
    }

    private void store(@Nullable Request before, Request after) {
        ledger.save(before, after);
        if (before == null || before.order().number() != after.order().number()) {
            ledger.send(after.order());
        }
    }
}
