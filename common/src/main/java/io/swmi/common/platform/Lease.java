package io.swmi.common.platform;

import io.swmi.common.messages.Invariant;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Makes one replica the owner of a service's state, by one row in PostgreSQL and on the database's clock. Time only
 * decides when another replica may take over. Safety comes from the epoch, which every write checks.
 */
public final class Lease {
    /** Another replica has taken over. The transaction that learns this must not commit. */
    public static final class Lost extends RuntimeException {
        Lost(long epoch) {
            super("the lease of epoch " + epoch + " has passed to another replica");
        }
    }

    private final JdbcClient jdbc;
    private final Duration duration;
    private final UUID holder = UUID.randomUUID();

    public Lease(JdbcClient jdbc, Duration duration) {
        this.jdbc = jdbc;
        this.duration = duration;
    }

    /**
     * A new epoch, unless another replica holds the lease. It waits for the row's lock, so once it returns, every
     * transaction of an earlier epoch has ended.
     */
    public Optional<Long> acquire() {
        return jdbc.sql("""
                        UPDATE lease SET epoch = epoch + 1, holder = ?, expires_at = clock_timestamp() + ? * interval '1 ms'
                        WHERE holder = ? OR expires_at < clock_timestamp()
                        RETURNING epoch""")
                .params(holder, duration.toMillis(), holder)
                .query(Long.class)
                .optional();
    }

    /**
     * Checks the epoch and extends the lease, as the first statement of a transaction. PostgreSQL ends that transaction
     * if its owner freezes for as long as the lease, so its locks cannot hold up the successor.
     *
     * <p>A lease that is still fresh is only locked. While a long transaction is open, such as an import, PostgreSQL keeps
     * every version of the row, and each commit would have to walk them all.
     */
    public void renew(long epoch) {
        Invariant.check(
                TransactionSynchronizationManager.isActualTransactionActive(),
                "a lease is renewed in a transaction",
                epoch);
        boolean held = jdbc.sql("""
                        WITH extended AS (
                            UPDATE lease SET expires_at = clock_timestamp() + :millis * interval '1 ms'
                            WHERE epoch = :epoch AND expires_at < clock_timestamp() + :millis * interval '0.9 ms')
                        SELECT set_config('idle_in_transaction_session_timeout', :millis::text, true)
                        FROM lease WHERE epoch = :epoch FOR NO KEY UPDATE""")
                .param("millis", duration.toMillis())
                .param("epoch", epoch)
                .query(String.class)
                .optional()
                .isPresent();
        if (!held) {
            throw new Lost(epoch);
        }
    }

    /** Lets another replica take over at once. */
    public void release() {
        jdbc.sql("UPDATE lease SET expires_at = '-infinity' WHERE holder = ?")
                .param(holder)
                .update();
    }
}
