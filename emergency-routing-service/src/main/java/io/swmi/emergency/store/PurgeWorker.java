package io.swmi.emergency.store;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.platform.HistorySettings;
import io.swmi.common.platform.Purge;
import io.swmi.common.platform.Worker;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.stereotype.Component;

/** The thread that deletes expired personal data. Every replica may run it at once. */
@Component
@DependsOnDatabaseInitialization
public final class PurgeWorker extends Worker {

    /** A PSAP that has been unreachable for longer reads what it missed over REST. */
    private static final Duration PUSH_LIFETIME = Duration.ofDays(1);

    private final Purge purge;
    private final Duration interval;
    private final Map<String, Duration> lifetimes;
    private final Map<String, Counter> purged = new HashMap<>();

    PurgeWorker(Purge purge, IncidentSettings settings, HistorySettings history, MeterRegistry meters) {
        super("emergency-purge");
        this.purge = purge;
        interval = history.purgeInterval();
        lifetimes = Map.of(
                "incident", settings.keep(),
                "call_record", settings.keepRecords(),
                "last_report", settings.window(),
                "push", Collections.min(List.of(PUSH_LIFETIME, settings.keep())));
        lifetimes
                .keySet()
                .forEach(table -> purged.put(
                        table,
                        Counter.builder("swmi.incidents.purged")
                                .description("What was deleted because its time was up")
                                .tag("kind", table)
                                .register(meters)));
    }

    @Override
    protected void work() throws InterruptedException {
        lifetimes.forEach(
                (table, age) -> requireNonNull(purged.get(table)).increment(purge.olderThan(age, table, "at")));
        awaitWakeUp(interval);
    }
}
