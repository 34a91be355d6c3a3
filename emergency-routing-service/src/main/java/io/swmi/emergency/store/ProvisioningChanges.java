package io.swmi.emergency.store;

import static java.util.Objects.requireNonNull;

import java.util.function.LongFunction;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Runs each provisioning change, from any thread, in a transaction with the next revision number. The counter stays locked
 * until the commit, so revisions are in commit order and a replica that reads the newer ones misses none.
 */
@Component
public final class ProvisioningChanges {
    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final RoutingCache cache;

    ProvisioningChanges(JdbcClient jdbc, TransactionTemplate transaction, RoutingCache cache) {
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.cache = cache;
    }

    /** The change sees an up-to-date cache, and is in force on this replica on return. */
    public <T> T change(LongFunction<T> change) {
        T result = requireNonNull(transaction.execute(status -> {
            lock();
            return change.apply(jdbc.sql("UPDATE revision SET latest = latest + 1 RETURNING latest")
                    .query(Long.class)
                    .single());
        }));
        cache.catchUp();
        return result;
    }

    /** Blocks other changes until the transaction ends, and updates the cache to the revision that it returns. */
    public long lock() {
        long latest = jdbc.sql("SELECT latest FROM revision FOR UPDATE")
                .query(Long.class)
                .single();
        cache.readChanges();
        return latest;
    }
}
