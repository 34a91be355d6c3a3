package io.swmi.emergency.store;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.platform.HistorySettings;
import io.swmi.common.platform.Worker;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Deletes personal data when their time is up. Every replica may do so at once. */
@Component
@DependsOnDatabaseInitialization
public final class Purge extends Worker {
    private static final int BATCH = 5000;

    /** A PSAP that has been away for longer reads what it missed over REST. */
    private static final Duration PUSH_LIFETIME = Duration.ofDays(1);

    private final JdbcClient jdbc;
    private final Clock clock;
    private final Duration interval;
    private final Map<String, Duration> lifetimes;
    private final Map<String, Counter> purged = new HashMap<>();

    Purge(JdbcClient jdbc, Clock clock, IncidentSettings settings, HistorySettings history, MeterRegistry meters) {
        super("emergency-purge");
        this.jdbc = jdbc;
        this.clock = clock;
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
        boolean more = false;
        for (Map.Entry<String, Duration> table : lifetimes.entrySet()) {
            int rows = jdbc.sql("""
                    DELETE FROM %1$s WHERE ctid = ANY (ARRAY(
                        SELECT ctid FROM %1$s WHERE at < ?::timestamptz ORDER BY at LIMIT ? FOR UPDATE SKIP LOCKED))""".formatted(table.getKey()))
                    .params(clock.instant().minus(table.getValue()).toString(), BATCH)
                    .update();
            requireNonNull(purged.get(table.getKey())).increment(rows);
            more |= rows == BATCH;
        }
        if (!more) {
            rest(interval);
        }
    }
}
