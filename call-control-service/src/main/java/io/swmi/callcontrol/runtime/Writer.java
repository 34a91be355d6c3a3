package io.swmi.callcontrol.runtime;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.callcontrol.domain.CallControl;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.standby.ActiveReplica;
import io.swmi.callcontrol.store.StateStore;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Lease;
import io.swmi.common.platform.Readiness;
import io.swmi.common.platform.Worker;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * The one thread that owns the live state while this replica holds the lease. Pre-emption decides over several cells and
 * users at once; row locks across those would be slow and would deadlock. After any failure the state is thrown away and
 * loaded again, so memory is never ahead of the database for longer than a commit.
 */
@Component
@DependsOnDatabaseInitialization
public final class Writer extends Worker implements Readiness {
    private static final Logger LOG = LoggerFactory.getLogger(Writer.class);
    private static final String OVERLOADED = "OVERLOADED";
    private static final Duration LEASE_POLL = Duration.ofMillis(50);
    private static final Duration IDLE_MAX = Duration.ofMillis(100);
    private static final Duration ANSWER_PATIENCE = Duration.ofSeconds(10);

    /** What this replica is. It stands by whenever it is not active. */
    public enum Role {
        ACTIVE,
        STANDBY
    }

    private final Backlog backlog;
    private final Lease lease;

    private final StateStore store;
    private final Clock clock;
    private final ObjectProvider<FactListener> listeners;
    private final WriterMeters meters;
    private final Counter shed;

    private final Candidacy candidacy;
    private volatile @Nullable Committer committer;

    private @Nullable CallControl rules;
    private volatile @Nullable Role role;

    Writer(
            JdbcClient jdbc,
            WriterSettings settings,
            StateStore store,
            OwnAddress address,
            ActiveReplica active,
            Clock clock,
            ObjectProvider<FactListener> listeners,
            MeterRegistry meters) {
        super("call-control-writer");

        this.store = store;
        this.clock = clock;
        this.listeners = listeners;
        this.meters = WriterMeters.in(meters);
        backlog = new Backlog(settings.backlog());
        lease = new Lease(jdbc, settings.lease(), address::get);
        candidacy = new Candidacy(lease, store, active, clock);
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
        Request<R> command = new Request<>(job, onResult, onFailure, System.nanoTime());
        Committer current = committer;
        Refusal refusal = current != null && command.lane() != Lane.INTERNAL && current.isStalled()
                ? Refusal.unavailable("NOT_ACTIVE", "the database has not confirmed a commit for seconds")
                : backlog.offer(command);
        if (refusal == null) {
            if (current != null && command.isEmergency()) {
                current.emergencyHasCome();
            }
            wake();
            return;
        }
        if (isOverload(refusal)) {
            shed.increment();
        }
        command.onFailure().accept(refusal);
    }

    public <R> CompletableFuture<R> submit(Job<R> job) {
        CompletableFuture<R> answer = new CompletableFuture<>();
        submit(job, answer::complete, answer::completeExceptionally);
        return answer;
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
            return answer.get(ANSWER_PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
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

    /** It serves, or it knows that another replica holds the lease. */
    @Override
    public boolean isReady() {
        return role != null;
    }

    /** First of all at a planned stop, so that the standby need not wait for the rest of the service to end. */
    @EventListener(ContextClosedEvent.class)
    void handOver() {
        stop();
    }

    @Override
    protected void work() throws InterruptedException {
        Committer committer = this.committer;
        if (rules == null || committer == null) {
            contend();
            return;
        }
        committer.check();
        Instant now = clock.instant();
        // While the database hangs nobody can answer or talk, so no timer may run out.
        Instant due = Instant.MAX;
        if (!committer.isStalled()) {
            allowForStall(rules, committer, now);
            due = rules.nextDeadline();
        }
        // Timers and commands take turns, so that neither can starve the other.
        if (!due.isAfter(now)) {
            committer.add(Decided.unasked(rules.decide(new Command.ExpireNext(), now)));
        }
        Request<?> command = backlog.poll();
        if (command != null) {
            committer.add(decide(rules, now, command));
        } else if (due.isAfter(now)) {
            committer.handOver();
            awaitWakeUp(due.isBefore(now.plus(IDLE_MAX)) ? Duration.between(now, due) : IDLE_MAX);
        }
    }

    @Override
    protected void reset() {
        role = null;
        rules = null;
        backlog.close().forEach(command -> command.onFailure().accept(notActive()));
        Committer committer = this.committer;
        if (committer == null) {
            return;
        }
        try {
            committer.finish();
            lease.release();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (DataAccessException e) {
            LOG.debug("The lease could not be released, and will expire", e);
        } finally {
            this.committer = null;
            listeners.forEach(FactListener::onInactive);
        }
    }

    private static void allowForStall(CallControl rules, Committer committer, Instant now) throws InterruptedException {
        Duration stall = committer.takeStall();
        if (!stall.isZero()) {
            committer.add(Decided.unasked(rules.decide(new Command.AllowForOutage(stall), now)));
        }
    }

    private void contend() throws InterruptedException {
        Candidacy.Won won = candidacy.contend();
        if (won != null) {
            takeOver(won);
            return;
        }
        role = Role.STANDBY;
        awaitWakeUp(LEASE_POLL);
    }

    private void takeOver(Candidacy.Won won) throws InterruptedException {
        long epoch = won.epoch();
        // First, because it keeps the lease alive during a long load.
        Committer started =
                new Committer(store, backlog, lease, epoch, listeners.stream().toList(), meters);
        committer = started;
        started.start();
        MutableState state = won.copy().finish();
        listeners.forEach(listener -> listener.onActive(state));
        rules = new CallControl(state, new SplittableRandom(new SecureRandom().nextLong()));
        Instant now = clock.instant();
        started.add(Decided.unasked(
                rules.decide(
                        new Command.TakeOver(
                                Duration.between(won.servedUntil(), now).truncatedTo(ChronoUnit.MILLIS)),
                        now),
                candidacy::tookOver));
        backlog.open();
        role = Role.ACTIVE;
        LOG.info(
                "Active in epoch {}, with {} live calls",
                epoch,
                state.calls().all().size());
    }

    private static <R> Decided decide(CallControl rules, Instant now, Request<R> command) {
        Transaction transaction = new Transaction(rules, now);
        try {
            return Decided.of(command, command.job().run(transaction), transaction.facts());
        } catch (Refusal refusal) {
            return Decided.refused(command, refusal, transaction.facts());
        } catch (RuntimeException bug) {
            command.onFailure().accept(bug);
            throw bug;
        }
    }
}
