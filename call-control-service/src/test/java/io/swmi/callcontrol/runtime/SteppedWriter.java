package io.swmi.callcontrol.runtime;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.swmi.callcontrol.domain.Swmi;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.callcontrol.store.Changes;
import io.swmi.callcontrol.store.StoredRows;
import io.swmi.callcontrol.store.WriterStore;
import io.swmi.common.platform.Sql;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;

/** A real writer on a clock that the test moves and a store that it can make fail. The test takes both threads' steps. */
final class SteppedWriter implements AutoCloseable {
    static final Duration LEASE = Duration.ofSeconds(3);

    /** The facts that the listeners have been given. */
    final List<Fact> published = new ArrayList<>();

    final Writer writer;
    final MeterRegistry meters = new SimpleMeterRegistry();
    final Store store = new Store();

    private Duration elapsed = Duration.ZERO;
    private Duration wallClockStep = Duration.ZERO;
    private Semaphore committerMayRun = new Semaphore(0);

    /** Keeps the rows that the real encoding makes. */
    final class Store implements WriterStore, WriterStore.Epoch {
        final StoredRows rows = new StoredRows();
        boolean failing;
        boolean heldByAnother;
        int commits;
        int renewals;

        @Override
        public Duration leaseDuration() {
            return LEASE;
        }

        @Override
        public Epoch tryAcquire() {
            return heldByAnother ? null : this;
        }

        @Override
        public long number() {
            return 1;
        }

        @Override
        public Instant servedUntil() {
            return now();
        }

        @Override
        public MutableState load() {
            return rows.load(Swmi.HOME);
        }

        @Override
        public boolean needsRenewal() {
            return false;
        }

        @Override
        public void commit(Changes changes, List<Sql> others, boolean renewLease) {
            if (failing) {
                throw new IllegalStateException("the store is made to fail");
            }
            rows.commit(changes);
            commits++;
            renewals += renewLease ? 1 : 0;
        }

        @Override
        public void onTakenOver() {}

        @Override
        public void release() {}
    }

    SteppedWriter(int backlogMax) {
        writer = new Writer(
                store,
                new WriterClock(this::now, () -> elapsed.toNanos()),
                this::gatedThread,
                backlogMax,
                List.of(published::add),
                meters);
        settle();
        store.commits = 0;
    }

    /** Lets the deciding thread work until it has nothing to do, and returns for how long it would then rest. */
    Duration decide() {
        Duration idle = Duration.ZERO;
        while (idle.isZero()) {
            idle = step();
        }
        return idle;
    }

    void commit() {
        try {
            writer.committer().commitNextBatch(0);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Decides and commits in turn, until no job is left. */
    void settle() {
        while (step().isZero()) {
            commit();
        }
        commit();
        if (meters.get("swmi.writer.backlog").gauge().value() > 0) {
            settle();
        }
    }

    <R> R run(Command<R> command) {
        CompletableFuture<R> answer = writer.submit(new Job.One<>(Lane.INTERNAL, command));
        settle();
        return Writer.await(answer);
    }

    /** Time passes, and neither thread runs. */
    void advance(Duration time) {
        elapsed = elapsed.plus(time);
    }

    void stepWallClock(Duration time) {
        wallClockStep = wallClockStep.plus(time);
    }

    /** What the writer's thread does after a failure and at the end. Only for this does the committing thread run by itself. */
    @Override
    public void close() {
        committerMayRun.release();
        writer.reset();
    }

    private Duration step() {
        try {
            return writer.step();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private Instant now() {
        return Swmi.START.plus(elapsed).plus(wallClockStep);
    }

    private Thread gatedThread(Runnable committer) {
        Semaphore gate = new Semaphore(0);
        committerMayRun = gate;
        return new Thread(() -> {
            gate.acquireUninterruptibly();
            committer.run();
        });
    }
}
