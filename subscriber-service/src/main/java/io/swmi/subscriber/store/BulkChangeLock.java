package io.swmi.subscriber.store;

import io.swmi.common.messages.Refusal;
import java.sql.SQLException;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/**
 * A PostgreSQL advisory lock, held until the transaction ends: exclusive for a bulk change, shared for a single one. A
 * lock for each identity would overflow PostgreSQL's lock table. Readers do not take it.
 */
@Component
final class BulkChangeLock {
    private static final String LOCK_NOT_AVAILABLE = "55P03";

    /** The second time-out frees the lock of a replica that has frozen. */
    private static final String TAKE = """
            SET LOCAL lock_timeout = '2s';
            SET LOCAL idle_in_transaction_session_timeout = '60s';
            SELECT %s('identity'::regclass::oid::int, 0);
            SET LOCAL lock_timeout TO DEFAULT""";

    private final JdbcTemplate jdbc;

    BulkChangeLock(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    void lockShared() {
        take(TAKE.formatted("pg_advisory_xact_lock_shared"));
    }

    void lockExclusive() {
        take(TAKE.formatted("pg_advisory_xact_lock"));
    }

    private void take(String sql) {
        try {
            jdbc.execute(sql);
        } catch (DataAccessException e) {
            if (e.getCause() instanceof SQLException cause && LOCK_NOT_AVAILABLE.equals(cause.getSQLState())) {
                throw Refusal.unavailable(
                        "BULK_CHANGE_RUNNING",
                        "an import, a range or a service profile is being stored; try again when it is done");
            }
            throw e;
        }
    }
}
