package io.swmi.ccbs.store;

import io.swmi.ccbs.domain.Ccbs;
import io.swmi.common.platform.Readiness;
import io.swmi.common.platform.Worker;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.stereotype.Component;

/** Fires the stored deadlines. Every replica does; whichever gets the lock first finds the request still due. */
@Component
@DependsOnDatabaseInitialization
final class Timers extends Worker {
    /** A commit here wakes this thread. This finds the deadlines of a replica that has died. */
    private static final Duration REST_MAX = Duration.ofMillis(500);

    private final Transactions transactions;
    private final Tables tables;
    private final Clock clock;
    private final ObjectProvider<Readiness> parts;
    private boolean caughtUp;

    Timers(Transactions transactions, Tables tables, Clock clock, ObjectProvider<Readiness> parts) {
        super("ccbs-timers");
        this.transactions = transactions;
        this.tables = tables;
        this.clock = clock;
        this.parts = parts;
        transactions.onCommit(this::wake);
    }

    @Override
    protected void work() throws InterruptedException {
        // After an outage, the answer to an overdue recall may be waiting in Kafka.
        caughtUp = caughtUp || parts.stream().allMatch(Readiness::isReady);
        Duration left = caughtUp
                ? tables.nextDue()
                        .map(request -> Duration.between(clock.instant(), request.dueAt()))
                        .orElse(REST_MAX)
                : REST_MAX;
        if (left.isNegative() || left.isZero()) {
            transactions.apply(Ccbs::expireNext);
        } else {
            rest(Collections.min(List.of(left, REST_MAX)));
        }
    }
}
