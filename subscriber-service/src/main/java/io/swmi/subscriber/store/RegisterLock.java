package io.swmi.subscriber.store;

import io.swmi.common.messages.Refusal;
import java.sql.SQLException;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/**
 * Keeps a change of many identities apart from all other changes, on every replica, until its transaction ends. A lock
 * for each would overflow PostgreSQL's table of locks. Readers never wait for it.
 */
@Component
final class RegisterLock {
    private static final String LOCK_NOT_AVAILABLE = "55P03";

    /** The second time-out frees the lock of a replica that has frozen. */
    private static final String TAKE = """
            SET LOCAL lock_timeout = '2s';
            SET LOCAL idle_in_transaction_session_timeout = '60s';
            SELECT %s('identity'::regclass::oid::int, 0);
            SET LOCAL lock_timeout TO DEFAULT""";

    private final JdbcTemplate jdbc;

    RegisterLock(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    void forOne() {
        take(TAKE.formatted("pg_advisory_xact_lock_shared"));
    }

    void forMany() {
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
