package io.swmi.emergency.location;

import static java.util.Objects.requireNonNull;

import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Worker;
import io.swmi.emergency.domain.incident.Evidence;
import io.swmi.emergency.domain.incident.Joining;
import io.swmi.emergency.routing.Faults;
import io.swmi.emergency.store.Joiner;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Lets the reports that come at about the same time share one commit. Each sender waits for it. */
@Component
public final class Intake extends Worker {
    private static final Logger LOG = LoggerFactory.getLogger(Intake.class);
    private static final int WAITING_MAX = 2048;
    private static final int BATCH = 256;
    private static final Duration PATIENCE = Duration.ofSeconds(8);
    private static final Duration IDLE = Duration.ofSeconds(1);

    /** A commit costs more than its reports, so under load the next is let fill up. */
    private static final Duration BUSY_ROUND = Duration.ofMillis(15);

    private record Waiting(Evidence evidence, CompletableFuture<Joining.Result> result) {}

    private final Joiner joiner;
    private final BlockingQueue<Waiting> queue = new ArrayBlockingQueue<>(WAITING_MAX);
    private boolean failing;

    Intake(Joiner joiner) {
        super("emergency-intake");
        this.joiner = joiner;
    }

    /** Returns the incident once the report is committed. After a refusal the sender is to try again. */
    public UUID store(Evidence evidence) {
        Waiting waiting = new Waiting(evidence, new CompletableFuture<>());
        if (!queue.offer(waiting)) {
            throw Refusal.unavailable("OVERLOADED", WAITING_MAX + " reports are waiting for the database");
        }
        wake();
        try {
            return requireNonNull(waiting.result
                    .orTimeout(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                    .join()
                    .incident());
        } catch (CompletionException e) {
            throw Refusal.unavailable(
                    "DATABASE_UNAVAILABLE", "the report could not be stored in the database; send it again");
        }
    }

    @Override
    protected void work() throws InterruptedException {
        long startNanos = System.nanoTime();
        List<Waiting> batch = new ArrayList<>();
        if (queue.drainTo(batch, BATCH) == 0) {
            rest(IDLE);
            return;
        }
        try {
            List<Joining.Result> results =
                    joiner.join(batch.stream().map(Waiting::evidence).toList());
            for (int i = 0; i < batch.size(); i++) {
                batch.get(i).result.complete(results.get(i));
            }
            failing = false;
        } catch (RuntimeException fault) {
            if (!failing) {
                LOG.warn("Reports cannot be stored, and are refused", Faults.withoutMessage(fault));
            }
            failing = true;
            batch.forEach(waiting -> waiting.result.completeExceptionally(fault));
        }
        if (batch.size() > 1 && batch.size() < BATCH) {
            LockSupport.parkNanos(startNanos + BUSY_ROUND.toNanos() - System.nanoTime());
        }
    }
}
