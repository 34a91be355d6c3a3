package io.swmi.common.platform;

import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Deletes rows that are older than a given age, in batches so that no lock is held for long. Thread-safe. */
public final class Purge {
    private static final int BATCH = 1000;
    private static final int BATCHES_MAX = 100;

    private final JdbcClient jdbc;
    private final Clock clock;

    Purge(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** The time column must have an index. Returns how many rows were deleted; more may be left. */
    public int olderThan(Duration age, String table, String timeColumn) {
        String sql =
                "DELETE FROM %1$s WHERE ctid = ANY (ARRAY(SELECT ctid FROM %1$s WHERE %2$s < ? ORDER BY %2$s LIMIT ? FOR UPDATE SKIP LOCKED))"
                        .formatted(table, timeColumn);
        int deleted = 0;
        for (int batches = 0; deleted == batches * BATCH && batches < BATCHES_MAX; batches++) {
            deleted += jdbc.sql(sql)
                    .params(clock.instant().minus(age).atOffset(ZoneOffset.UTC), BATCH)
                    .update();
        }
        return deleted;
    }
}
