package io.swmi.callcontrol.runtime;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.callcontrol.domain.CallControl;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.store.WriterStore;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Readiness;
import io.swmi.common.platform.Worker;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;

/**
 * Owns the live state and runs every job on one thread, the deciding thread, while this replica holds the lease. Any
 * thread may submit a job. After a failure the state is thrown away and loaded again, so memory is never ahead of the
 * store for longer than a commit.
 */
public final class Writer extends Worker implements Readiness {
    private static final Logger LOG = LoggerFactory.getLogger(Writer.class);
    private static final String OVERLOADED = "OVERLOADED";
    private static final Duration LEASE_POLL = Duration.ofMillis(50);
    private static final Duration IDLE_MAX = Duration.ofMillis(100);
    private static final Duration ANSWER_TIMEOUT = Duration.ofSeconds(10);

    /** This replica's role. */
    public enum Role {
        ACTIVE,
        STANDBY
    }

    private final Backlog backlog;
    private final WriterStore store;
    private final WriterClock clock;
    private final ThreadFactory committingThread;
    private final Iterable<FactListener> listeners;
    private final WriterMeters meters;
    private final CommandLog commandLog;
    private final Counter shed;
    private volatile @Nullable Committer committer;
    private @Nullable CallControl rules;
    private volatile @Nullable Role role;

    /** The listeners are first asked for at a takeover, since some of them need the writer. */
    Writer(
            WriterStore store,
            WriterClock clock,
            ThreadFactory committingThread,
            int backlogMax,
            Iterable<FactListener> listeners,
            MeterRegistry meters) {
        super("call-control-writer");
        this.store = store;
        this.clock = clock;
        this.committingThread = committingThread;
        this.listeners = listeners;
        this.meters = WriterMeters.in(meters);
        commandLog = new CommandLog(meters);
        backlog = new Backlog(backlogMax, clock.nanos());
        shed = Counter.builder("swmi.writer.shed")
                .description("Commands that were refused for load")
                .register(meters);
        Gauge.builder("swmi.writer.backlog", backlog::size)
                .description("Commands that wait for a decision")
                .register(meters);
        Gauge.builder("swmi.writer.active", () -> role == Role.ACTIVE ? 1 : 0)
                .description("1 on the active replica")
                .register(meters);
    }

    public <R> void submit(Job<R> job, Consumer<R> onResult, Consumer<RuntimeException> onFailure) {
        Request<R> request = new Request<>(job, onResult, onFailure, clock.nanos());
        Committer current = committer;
        Refusal refusal = current != null && request.lane() != Lane.INTERNAL && current.isStalled()
                ? Refusal.unavailable("NOT_ACTIVE", "the database has not confirmed a commit for seconds")
                : backlog.offer(request);
        if (refusal == null) {
            if (current != null && request.isEmergency()) {
                current.onEmergency();
            }
            wake();
            return;
        }
        if (isOverload(refusal)) {
            shed.increment();
        }
        request.onFailure().accept(refusal);
    }

    public <R> CompletableFuture<R> submit(Job<R> job) {
        CompletableFuture<R> answer = new CompletableFuture<>();
        submit(job, answer::complete, answer::completeExceptionally);
        return answer;
    }

    /** For an emergency that cannot be submitted yet, because it waits for a job of these senders. */
    public void moveAhead(List<?> senders) {
        backlog.moveAhead(senders);
    }

    /** Returns once the decision is committed. */
    public <R> R decide(Lane lane, Command<R> command) {
        return await(submit(new Job.One<>(lane, command)));
    }

    /** What is returned must be immutable, since the state moves on. */
    public <R> R read(Function<State, R> query) {
        return await(submit(new Job.Query<>(Lane.ORDINARY, query)));
    }

    public static <R> R await(CompletableFuture<R> answer) {
        try {
            return answer.get(ANSWER_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (TimeoutException e) {
            throw Refusal.unavailable(
                    "OUTCOME_UNKNOWN", "no commit in time, so the request may or may not take effect");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw notActive();
        }
    }

    public static Refusal overloaded() {
        return Refusal.unavailable(OVERLOADED, "call control has more work waiting than it accepts");
    }

    public static boolean isOverload(Refusal refusal) {
        return refusal.reason().equals(OVERLOADED);
    }

    /** What a site is told of a failure. That of a bug stays in the log. */
    public static Refusal asRefusal(RuntimeException failure) {
        return failure instanceof Refusal refusal
                ? refusal
                : Refusal.unavailable("INTERNAL_ERROR", "the log of call control has the cause");
    }

    static Refusal notActive() {
        return Refusal.unavailable(
                "NOT_ACTIVE", "this replica is not active: it stands by, is starting, or cannot reach its database");
    }

    public Role role() {
        return requireNonNullElse(role, Role.STANDBY);
    }

    public void requireActive() {
        if (role != Role.ACTIVE) {
            throw notActive();
        }
    }

    /** Ready once it is active, or knows that another replica holds the lease. */
    @Override
    public boolean isReady() {
        return role != null;
    }

    /** First of all at a planned stop, so that the standby need not wait for the rest of the service to end. */
    @EventListener(ContextClosedEvent.class)
    void stopFirst() {
        stop();
    }

    @Override
    protected void work() throws InterruptedException {
        Duration idle = step();
        if (!idle.isZero()) {
            awaitWakeUp(idle);
        }
    }

    /** Decides at most one timer and one job, or tries for the lease. Returns for how long there is nothing to do. */
    Duration step() throws InterruptedException {
        Committer committer = this.committer;
        if (rules == null || committer == null) {
            return tryTakeOver();
        }
        committer.check();
        Instant now = clock.now();
        // While the database hangs nobody can answer or talk, so no timer may run out.
        Instant due = Instant.MAX;
        if (!committer.isStalled()) {
            Duration stall = committer.takeStall();
            if (!stall.isZero()) {
                committer.add(decide(rules, now, new Command.AllowForOutage(stall), () -> {}));
            }
            due = rules.nextDeadline();
        }
        // Timers and jobs take turns, so that neither can starve the other.
        if (!due.isAfter(now)) {
            committer.add(decide(rules, now, new Command.ExpireNext(), () -> {}));
        }
        Request<?> request = backlog.poll();
        if (request != null) {
            committer.add(decide(rules, now, request));
        } else if (due.isAfter(now)) {
            committer.flush();
            return due.isBefore(now.plus(IDLE_MAX)) ? Duration.between(now, due) : IDLE_MAX;
        }
        return Duration.ZERO;
    }

    /** Null unless this replica holds the lease. */
    @Nullable
    Committer committer() {
        return committer;
    }

    @Override
    protected void reset() {
        role = null;
        rules = null;
        backlog.close().forEach(request -> request.onFailure().accept(notActive()));
        Committer committer = this.committer;
        if (committer == null) {
            return;
        }
        try {
            committer.finish();

        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            this.committer = null;
            listeners.forEach(FactListener::onInactive);
        }
    }

    private Duration tryTakeOver() throws InterruptedException {
        WriterStore.Epoch epoch = store.tryAcquire();
        if (epoch == null) {
            role = Role.STANDBY;
            return LEASE_POLL;
        }
        List<FactListener> all = new ArrayList<>();
        listeners.forEach(all::add);
        // First, because it keeps the lease alive during a long load.
        Committer started = new Committer(epoch, store.leaseDuration(), clock, backlog, all, meters);
        committer = started;
        started.start(committingThread);
        MutableState state = epoch.load();
        all.forEach(listener -> listener.onActive(state));
        rules = new CallControl(state, new SplittableRandom(new SecureRandom().nextLong()));
        Instant now = clock.now();
        Duration outage = Duration.between(epoch.servedUntil(), now).truncatedTo(ChronoUnit.MILLIS);
        started.add(decide(rules, now, new Command.TakeOver(outage), epoch::onTakenOver));
        backlog.open();
        role = Role.ACTIVE;
        LOG.info(
                "Active in epoch {}, with {} live calls",
                epoch.number(),
                state.calls().all().size());
        return Duration.ZERO;
    }

    private PendingCommit decide(CallControl rules, Instant now, Command<?> command, Runnable onCommit) {
        commandLog.accept(command);
        return PendingCommit.internal(rules.decide(command, now).facts(), onCommit);
    }

    private <R> PendingCommit decide(CallControl rules, Instant now, Request<R> request) {
        Transaction transaction = new Transaction(rules, now, commandLog);
        try {
            return PendingCommit.of(request, request.job().run(transaction), transaction.facts());
        } catch (Refusal refusal) {
            return PendingCommit.refused(request, refusal, transaction.facts());
        } catch (RuntimeException bug) {
            request.onFailure().accept(bug);
            throw bug;
        }
    }
}
