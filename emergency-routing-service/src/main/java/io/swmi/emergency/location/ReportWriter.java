package io.swmi.emergency.location;

import static java.util.Objects.requireNonNull;

import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Worker;
import io.swmi.emergency.domain.incident.IncidentCorrelator;
import io.swmi.emergency.domain.incident.IncidentInput;
import io.swmi.emergency.routing.Redaction;
import io.swmi.emergency.store.IncidentStore;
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

/** The thread that stores reports, with one commit for each batch. Any thread may call {@link #store}. */
@Component
public final class ReportWriter extends Worker {
    private static final Logger LOG = LoggerFactory.getLogger(ReportWriter.class);
    private static final int WAITING_MAX = 2048;
    private static final int BATCH = 256;
    private static final Duration TIMEOUT = Duration.ofSeconds(8);
    private static final Duration IDLE = Duration.ofSeconds(1);

    /** Under load, the least time between commits, so that batches grow. */
    private static final Duration COMMIT_INTERVAL_MIN = Duration.ofMillis(15);

    private record Waiting(IncidentInput input, CompletableFuture<IncidentCorrelator.Result> result) {}

    private final IncidentStore incidentStore;
    private final BlockingQueue<Waiting> queue = new ArrayBlockingQueue<>(WAITING_MAX);
    private boolean failing;

    ReportWriter(IncidentStore incidentStore) {
        super("emergency-intake");
        this.incidentStore = incidentStore;
    }

    /** Returns the incident once the report is committed. After a refusal the sender is to try again. */
    public UUID store(IncidentInput input) {
        Waiting waiting = new Waiting(input, new CompletableFuture<>());
        if (!queue.offer(waiting)) {
            throw Refusal.unavailable("OVERLOADED", WAITING_MAX + " reports are waiting for the database");
        }
        wake();
        try {
            return requireNonNull(waiting.result
                    .orTimeout(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS)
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
            awaitWakeUp(IDLE);
            return;
        }
        try {
            List<IncidentCorrelator.Result> results =
                    incidentStore.join(batch.stream().map(Waiting::input).toList());
            for (int i = 0; i < batch.size(); i++) {
                batch.get(i).result.complete(results.get(i));
            }
            failing = false;
        } catch (RuntimeException fault) {
            if (!failing) {
                LOG.warn("Reports cannot be stored, and are refused", Redaction.withoutMessage(fault));
            }
            failing = true;
            batch.forEach(waiting -> waiting.result.completeExceptionally(fault));
        }
        if (batch.size() > 1 && batch.size() < BATCH) {
            LockSupport.parkNanos(startNanos + COMMIT_INTERVAL_MIN.toNanos() - System.nanoTime());
        }
    }
}
