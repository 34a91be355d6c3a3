package io.swmi.callcontrol.runtime;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.store.Changes;
import io.swmi.callcontrol.store.WriterStore;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Sql;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Commits the decisions of one epoch on the committing thread, and then tells the listeners and answers the requests. A
 * batch is whatever was decided during the previous commit, so batches grow with the load. After one failure it commits
 * nothing more, because every later decision rests on the lost ones.
 */
final class Committer {
    private static final Logger LOG = LoggerFactory.getLogger(Committer.class);

    private static final int DECISIONS_PER_CHUNK_MAX = 32;
    private static final int RENEWALS_PER_LEASE = 10;
    /** Decisions that were made in one go, and encoded. */
    private record Chunk(List<PendingCommit> decisions, Changes changes, boolean last) {}

    private final BlockingQueue<Chunk> waiting = new LinkedBlockingQueue<>();
    private final InFlightLimit inFlight = new InFlightLimit();
    private final List<PendingCommit> unflushed = new ArrayList<>();
    private final WriterStore.Epoch epoch;
    private final WriterClock clock;
    private final Backlog backlog;
    private final List<FactListener> listeners;
    private final WriterMeters meters;
    private final long leaseNanos;
    private final long renewalNanos;
    private final AtomicLong stallNanos = new AtomicLong();
    private volatile long renewedNanos;
    private volatile @Nullable RuntimeException failure;
    private @Nullable Thread thread;

    Committer(
            WriterStore.Epoch epoch,
            Duration lease,
            WriterClock clock,
            Backlog backlog,
            List<FactListener> listeners,
            WriterMeters meters) {
        this.epoch = epoch;
        this.clock = clock;
        this.backlog = backlog;
        this.listeners = listeners;
        this.meters = meters;
        leaseNanos = lease.toNanos();
        renewalNanos = leaseNanos / RENEWALS_PER_LEASE;
        renewedNanos = clock.nanos();
    }

    void start(ThreadFactory threads) {
        thread = threads.newThread(this::run);
        thread.start();
    }

    /** On the deciding thread. The decision is committed after the next {@link #flush}, at the latest. */
    void add(PendingCommit decision) throws InterruptedException {
        unflushed.add(decision);
        if (unflushed.size() == DECISIONS_PER_CHUNK_MAX || decision.isEmergency()) {
            flush();
        }
    }

    /** Blocks while a whole batch waits, which holds the deciding back to the pace of the database. */
    void flush() throws InterruptedException {
        if (!unflushed.isEmpty()) {
            boolean emergency = unflushed.get(unflushed.size() - 1).isEmergency();
            Chunk chunk = chunk(false);
            inFlight.acquire(chunk.decisions().size(), () -> emergency || backlog.hasEmergency());
            waiting.add(chunk);
        }
    }

    /** On any thread, once an emergency is in the backlog. */
    void onEmergency() {
        inFlight.onEmergency();
    }

    /** No commit has gone through for as long as the lease lasts. */
    boolean isStalled() {
        return clock.nanos() - renewedNanos > leaseNanos;
    }

    /** The total length of the stalls that have ended since the last call. */
    Duration takeStall() {
        return stallNanos.get() == 0
                ? Duration.ZERO
                : Duration.ofMillis(TimeUnit.NANOSECONDS.toMillis(stallNanos.getAndSet(0)));
    }

    /** Throws what has made a commit fail, if anything has. */
    void check() {
        RuntimeException failed = failure;
        if (failed != null) {
            throw failed;
        }
    }

    /** Commits or fails what has been decided, stops the thread, and releases the lease. */
    void finish() throws InterruptedException {
        waiting.add(chunk(true));
        requireNonNull(thread).join();
        epoch.release();
    }

    private Chunk chunk(boolean last) {
        List<PendingCommit> decisions = List.copyOf(unflushed);
        unflushed.clear();
        try {
            return new Chunk(
                    decisions,
                    new Changes(decisions.stream()
                            .flatMap(decision -> decision.facts().stream())
                            .toList()),
                    last);
        } catch (RuntimeException e) {
            failure = e;
            return new Chunk(decisions, new Changes(List.of()), last);
        }
    }

    private void run() {
        try {
            boolean more = true;
            while (more) {
                more = commitNextBatch(failure == null ? renewedNanos + renewalNanos - clock.nanos() : renewalNanos);
            }
        } catch (InterruptedException e) {
            failure = new IllegalStateException("the committer was interrupted", e);
        }
    }

    /** Waits at most so long for decisions, commits all that wait and answers them. False after the last batch. */
    boolean commitNextBatch(long waitNanos) throws InterruptedException {
        List<Chunk> chunks = new ArrayList<>();
        Chunk first = waiting.poll(waitNanos, TimeUnit.NANOSECONDS);
        if (first != null) {
            chunks.add(first);
            waiting.drainTo(chunks);
        }
        List<PendingCommit> batch =
                chunks.stream().flatMap(chunk -> chunk.decisions().stream()).toList();
        inFlight.release(batch.size());
        boolean stored = failure == null && commit(batch, chunks);
        // Before the answers, which bring the next requests.
        backlog.answered((int) batch.stream().filter(PendingCommit::hasRequest).count());
        if (stored) {
            publish(batch);
        } else {
            batch.forEach(decision -> runCatching(() -> decision.onFailure().accept(outcomeUnknown())));
        }
        return chunks.stream().noneMatch(Chunk::last);
    }

    private boolean commit(List<PendingCommit> batch, List<Chunk> chunks) {
        try {
            Changes changes = new Changes(List.of());
            chunks.forEach(chunk -> changes.append(chunk.changes()));
            List<Sql> others = batch.stream()
                    .flatMap(decision -> decision.alsoStore().stream())
                    .toList();
            long startNanos = clock.nanos();
            // Reads need no commit while the lease is fresh: nobody else can have changed anything.
            boolean renew = startNanos - renewedNanos >= renewalNanos || epoch.needsRenewal();
            if (!changes.isEmpty() || !others.isEmpty() || renew) {
                epoch.commit(changes, others, renew);
                stallNanos.addAndGet(startNanos - renewedNanos > leaseNanos ? startNanos - renewedNanos : 0);
                renewedNanos = renew ? startNanos : renewedNanos;
                meters.commits().record(clock.nanos() - startNanos, TimeUnit.NANOSECONDS);
                meters.batches().record(batch.size());
            }
            return true;
        } catch (RuntimeException e) {
            failure = e;
            return false;
        }
    }

    private void publish(List<PendingCommit> batch) {
        for (PendingCommit decision : batch) {
            for (Fact fact : decision.facts()) {
                if (decision.request() != null
                        && fact instanceof Fact.CallChanged changed
                        && changed.before() == null) {
                    meters.setups().record(clock.nanos() - decision.request().submittedNanos(), TimeUnit.NANOSECONDS);
                }
                listeners.forEach(listener -> runCatching(() -> listener.onFact(fact)));
            }
            runCatching(decision.answer());
        }
        listeners.forEach(listener -> runCatching(listener::onBatchEnd));
    }

    private static Refusal outcomeUnknown() {
        return Refusal.unavailable(
                "OUTCOME_UNKNOWN",
                "the database did not confirm the commit, so the request may or may not have taken effect");
    }

    /** An exception in one adapter must not keep what is committed from the others. */
    private static void runCatching(Runnable delivery) {
        try {
            delivery.run();
        } catch (RuntimeException e) {
            LOG.error("An adapter failed to pass on a decision", e);
        }
    }
}
