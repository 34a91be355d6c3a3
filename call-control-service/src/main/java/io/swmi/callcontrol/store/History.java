package io.swmi.callcontrol.store;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.callcontrol.domain.basic.TimeOrderedIds;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.HistorySettings;
import io.swmi.common.platform.Json;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Reads and purges the released calls, on the caller's thread. They never change, so the writer is not needed. */
@Component
public final class History {
    static final int PURGE_BATCH = 1000;
    private static final int PURGE_BATCHES_MAX = 200;
    private static final UUID AFTER_ALL = new UUID(-1, -1);

    private final JdbcClient jdbc;
    private final Clock clock;
    private final Duration keep;
    private final Counter purged;

    History(JdbcClient jdbc, Clock clock, HistorySettings settings, MeterRegistry meters) {
        this.jdbc = jdbc;
        this.clock = clock;
        keep = settings.keep();
        purged = Counter.builder("swmi.calls.purged")
                .description("Released calls that were deleted for their age")
                .register(meters);
    }

    public Optional<Call> find(CallId id) {
        return jdbc.sql("SELECT document FROM released_call WHERE id = ?")
                .param(id.value())
                .query(History::call)
                .optional();
    }

    /** The newest first. */
    public List<Call> list(@Nullable Tsi party, @Nullable CallId before, int rows) {
        String newest = "(SELECT id, document FROM released_call WHERE id < :before %s ORDER BY id DESC LIMIT :rows)";
        // One scan of each index, since an OR would read all of a party's calls to sort them.
        String sql = party == null
                ? newest.formatted("")
                : newest.formatted("AND calling = :party") + " UNION " + newest.formatted("AND called = :party")
                        + " ORDER BY id DESC LIMIT :rows";
        return jdbc.sql(sql)
                .param("before", before == null ? AFTER_ALL : before.value())
                .param("party", party == null ? 0 : party.bits())
                .param("rows", rows)
                .query(History::call)
                .list();
    }

    @Scheduled(fixedDelayString = "${swmi.history.purge-interval}")
    void purge() {
        Instant cutoff = clock.instant().minus(keep);
        int batches = 1;
        while (purgeBatch(cutoff) == PURGE_BATCH && batches < PURGE_BATCHES_MAX) {
            batches++;
        }
    }

    /** A short transaction of its own, so that a backlog never competes with the call path for long. */
    int purgeBatch(Instant cutoff) {
        int rows = jdbc.sql("""
                        WITH calls AS (
                            DELETE FROM released_call WHERE id = ANY (ARRAY(
                                SELECT id FROM released_call WHERE id < ? AND released_at < ? ORDER BY id LIMIT ? FOR UPDATE SKIP LOCKED))
                            RETURNING id),
                        keys AS (DELETE FROM setup_key WHERE call_id = ANY (ARRAY(SELECT id FROM calls)))
                        SELECT count(*) FROM calls""")
                .params(TimeOrderedIds.lowestAt(cutoff), cutoff.atOffset(ZoneOffset.UTC), PURGE_BATCH)
                .query(Integer.class)
                .single();
        purged.increment(rows);
        return rows;
    }

    private static Call call(ResultSet row, int number) throws SQLException {
        return Json.read(row.getString("document"), Call.class);
    }
}
