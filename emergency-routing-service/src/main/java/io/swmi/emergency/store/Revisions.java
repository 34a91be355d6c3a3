package io.swmi.emergency.store;

import static java.util.Objects.requireNonNull;

import java.util.function.LongFunction;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Numbers the changes to what is provisioned. A change holds the counter's lock until it commits, so revisions are in
 * the order of the commits and a replica misses nothing by reading what is newer than its own.
 */
@Component
public final class Revisions {
    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Copy copy;

    Revisions(JdbcClient jdbc, TransactionTemplate transaction, Copy copy) {
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.copy = copy;
    }

    /** The change sees an up-to-date copy, and is in force on this replica on return. */
    public <T> T change(LongFunction<T> change) {
        T result = requireNonNull(transaction.execute(status -> {
            lock();
            return change.apply(jdbc.sql("UPDATE revision SET latest = latest + 1 RETURNING latest")
                    .query(Long.class)
                    .single());
        }));
        copy.catchUp();
        return result;
    }

    /** Keeps other changes out until the transaction ends, and brings the copy up to the revision that it returns. */
    public long lock() {
        long latest = jdbc.sql("SELECT latest FROM revision FOR UPDATE")
                .query(Long.class)
                .single();
        copy.readChanges();
        return latest;
    }
}
