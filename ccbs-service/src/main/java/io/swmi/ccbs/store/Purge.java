package io.swmi.ccbs.store;

import io.swmi.ccbs.domain.CcbsPolicy;
import io.swmi.common.platform.HistorySettings;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Deletes what has had its time, in batches that hold no lock for long. */
@Component
final class Purge {
    private static final int BATCH = 1000;
    private static final int BATCHES_MAX = 100;
    /** Longer than any retention time, so that a user who asks too late can be told just that. */
    private static final Duration BUSY_CALLS = Duration.ofSeconds(2L * CcbsPolicy.RETENTION_SECONDS_MAX);

    private static final Duration RADIO_MESSAGES = Duration.ofDays(1);

    private final JdbcClient jdbc;
    private final Clock clock;
    private final Duration keep;

    Purge(JdbcClient jdbc, Clock clock, HistorySettings settings) {
        this.jdbc = jdbc;
        this.clock = clock;
        keep = settings.keep();
    }

    @Scheduled(fixedDelayString = "${swmi.history.purge-interval}")
    void purge() {
        purge("request", keep);
        purge("busy_call", BUSY_CALLS);
        purge("radio_message", RADIO_MESSAGES);
    }

    private void purge(String table, Duration age) {
        String sql =
                "DELETE FROM %1$s WHERE id = ANY (ARRAY(SELECT id FROM %1$s WHERE ended_at < ? LIMIT ? FOR UPDATE SKIP LOCKED))"
                        .formatted(table);
        int rows = BATCH;
        for (int batches = 0; rows == BATCH && batches < BATCHES_MAX; batches++) {
            rows = jdbc.sql(sql)
                    .params(clock.instant().minus(age).atOffset(ZoneOffset.UTC), BATCH)
                    .update();
        }
    }
}
