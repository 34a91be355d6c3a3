package io.swmi.ccbs.store;

import io.swmi.ccbs.domain.CcbsRules;
import io.swmi.common.platform.Readiness;
import io.swmi.common.platform.Worker;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.stereotype.Component;

/** The thread that expires the stored deadlines. Every replica runs one; the first to get the lock handles a deadline. */
@Component
@DependsOnDatabaseInitialization
final class TimerWorker extends Worker {
    /** A local commit wakes this thread. Polling finds the deadlines that another replica has set. */
    private static final Duration IDLE_MAX = Duration.ofMillis(500);

    private final Transactions transactions;
    private final Queries queries;
    private final Clock clock;
    private final ObjectProvider<Readiness> parts;
    private boolean caughtUp;

    TimerWorker(Transactions transactions, Queries queries, Clock clock, ObjectProvider<Readiness> parts) {
        super("ccbs-timers");
        this.transactions = transactions;
        this.queries = queries;
        this.clock = clock;
        this.parts = parts;
        transactions.onCommit(this::wake);
    }

    @Override
    protected void work() throws InterruptedException {
        // After an outage, the answer to an overdue recall may be waiting in Kafka.
        caughtUp = caughtUp || parts.stream().allMatch(Readiness::isReady);
        Duration left = caughtUp
                ? queries.nextDue()
                        .map(request -> Duration.between(clock.instant(), request.dueAt()))
                        .orElse(IDLE_MAX)
                : IDLE_MAX;
        if (left.isNegative() || left.isZero()) {
            transactions.apply(CcbsRules::expireNext);
        } else {
            awaitWakeUp(Collections.min(List.of(left, IDLE_MAX)));
        }
    }
}
