package io.swmi.callcontrol.runtime;

import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.store.Changes;
import io.swmi.callcontrol.store.StateStore;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Lease;
import io.swmi.common.platform.Sql;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Commits decisions for one epoch, on a thread of its own. A batch is whatever was decided during the previous commit,
 * so batches grow with the load and nothing lingers. After one failure it commits nothing more, because every later
 * decision rests on the lost ones.
 */
final class Committer {
    private static final Logger LOG = LoggerFactory.getLogger(Committer.class);

    private static final int DECISIONS_PER_PIECE_MAX = 32;
    private static final int RENEWALS_PER_LEASE = 10;
    /** Decisions that were made in one go, and encoded. */
    private record Piece(List<Decided> decisions, Changes changes, boolean last) {}

    private final BlockingQueue<Piece> waiting = new LinkedBlockingQueue<>();
    private final Room room = new Room();
    private final List<Decided> gathered = new ArrayList<>();
    private final StateStore store;
    private final Lease lease;
    private final long epoch;
    private final long renewalNanos;
    private final List<FactListener> listeners;
    private final WriterMeters meters;
    private final Thread thread = new Thread(this::run, "call-control-committer");
    private final Backlog backlog;
    private final long leaseNanos;
    private volatile long renewedNanos = System.nanoTime();
    private final AtomicLong stallNanos = new AtomicLong();
    private volatile @Nullable RuntimeException failure;

    Committer(
            StateStore store,
            Backlog backlog,
            Lease lease,
            long epoch,
            List<FactListener> listeners,
            WriterMeters meters) {
        this.backlog = backlog;
        leaseNanos = lease.duration().toNanos();
        this.store = store;
        this.lease = lease;
        this.epoch = epoch;
        this.listeners = listeners;
        renewalNanos = leaseNanos / RENEWALS_PER_LEASE;
        this.meters = meters;
    }

    void start() {
        thread.start();
    }

    /** On the deciding thread. The decision is committed after the next {@link #handOver}, at the latest. */
    void add(Decided decided) throws InterruptedException {
        gathered.add(decided);
        if (gathered.size() == DECISIONS_PER_PIECE_MAX || decided.isEmergency()) {
            handOver();
        }
    }

    /** Blocks while a whole batch waits, which holds the deciding back to the pace of the database. */
    void handOver() throws InterruptedException {
        if (!gathered.isEmpty()) {
            boolean emergency = gathered.get(gathered.size() - 1).isEmergency();
            Piece piece = piece(false);
            room.take(piece.decisions().size(), () -> emergency || backlog.hasEmergency());
            waiting.add(piece);
        }
    }

    /** On any thread, once it is in the backlog. */
    void emergencyHasCome() {
        room.emergencyHasCome();
    }

    /** No commit has gone through for as long as the lease lasts. */
    boolean isStalled() {
        return System.nanoTime() - renewedNanos > leaseNanos;
    }

    /** How long the stalls have lasted that have ended since it was last asked. */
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

    /** Deals with what has been decided, and stops. */
    void finish() throws InterruptedException {
        waiting.add(piece(true));
        thread.join();
    }

    private Piece piece(boolean last) {
        List<Decided> decisions = List.copyOf(gathered);
        gathered.clear();
        try {
            return new Piece(
                    decisions,
                    new Changes(decisions.stream()
                            .flatMap(decided -> decided.facts().stream())
                            .toList()),
                    last);
        } catch (RuntimeException e) {
            failure = e;
            return new Piece(decisions, new Changes(List.of()), last);
        }
    }

    private void run() {
        List<Piece> pieces = new ArrayList<>();
        try {
            while (pieces.stream().noneMatch(Piece::last)) {
                pieces.clear();
                Piece first = waiting.poll(
                        failure == null ? renewedNanos + renewalNanos - System.nanoTime() : renewalNanos,
                        TimeUnit.NANOSECONDS);
                if (first != null) {
                    pieces.add(first);
                    waiting.drainTo(pieces);
                }
                List<Decided> batch = pieces.stream()
                        .flatMap(piece -> piece.decisions().stream())
                        .toList();
                room.giveBack(batch.size());
                boolean stored = failure == null && commit(batch, pieces);
                // Before the answers, which bring the next commands.
                backlog.answered((int) batch.stream().filter(Decided::asked).count());
                if (stored) {
                    publish(batch);
                } else {
                    batch.forEach(decided -> guard(() -> decided.onFailure().accept(notStored())));
                }
            }
        } catch (InterruptedException e) {
            failure = new IllegalStateException("the committer was interrupted", e);
        }
    }

    private boolean commit(List<Decided> batch, List<Piece> pieces) {
        try {
            Changes changes = new Changes(List.of());
            pieces.forEach(piece -> changes.append(piece.changes()));
            List<Sql> others = batch.stream()
                    .flatMap(decided -> decided.alsoStore().stream())
                    .toList();
            long startNanos = System.nanoTime();
            // Mere reads need no commit while the lease is fresh: nobody else can have changed anything.
            boolean renew = startNanos - renewedNanos >= renewalNanos || lease.hasNewAddress();
            if (!changes.isEmpty() || !others.isEmpty() || renew) {
                store.commit(renew ? lease.renewal(epoch) : lease.check(epoch), changes, others);
                stallNanos.addAndGet(startNanos - renewedNanos > leaseNanos ? startNanos - renewedNanos : 0);
                renewedNanos = renew ? startNanos : renewedNanos;
                meters.commits().record(System.nanoTime() - startNanos, TimeUnit.NANOSECONDS);
                meters.batches().record(batch.size());
            }
            return true;
        } catch (RuntimeException e) {
            failure = e;
            return false;
        }
    }

    private void publish(List<Decided> batch) {
        for (Decided decided : batch) {
            for (Fact fact : decided.facts()) {
                if (decided.command() != null && fact instanceof Fact.CallChanged changed && changed.before() == null) {
                    meters.setups().record(System.nanoTime() - decided.command().madeNanos(), TimeUnit.NANOSECONDS);
                }
                listeners.forEach(listener -> guard(() -> listener.onFact(fact)));
            }
            guard(decided.answer());
        }
        listeners.forEach(listener -> guard(listener::onBatchEnd));
    }

    private static Refusal notStored() {
        return Refusal.unavailable(
                "OUTCOME_UNKNOWN",
                "the database did not confirm the commit, so the request may or may not have taken effect");
    }

    /** What is committed stands, so one adapter's bug must not keep it from the others. */
    private static void guard(Runnable delivery) {
        try {
            delivery.run();
        } catch (RuntimeException e) {
            LOG.error("An adapter failed to pass on a decision", e);
        }
    }
}
