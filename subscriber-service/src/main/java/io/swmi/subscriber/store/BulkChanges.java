package io.swmi.subscriber.store;

import io.swmi.common.platform.messaging.Outbox;
import io.swmi.subscriber.domain.Identity;
import io.swmi.subscriber.domain.Kind;
import java.util.function.Consumer;
import java.util.function.Function;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Opens the transactions that change or read many identities. They use JDBC, because JPA would hold every row. */
@Service
public class BulkChanges {
    private final JdbcClient jdbc;
    private final BulkChangeLock lock;
    private final ServiceProfileRows profiles;
    private final Outbox outbox;
    private final ChangeCounters counters;

    BulkChanges(
            JdbcClient jdbc, BulkChangeLock lock, ServiceProfileRows profiles, Outbox outbox, ChangeCounters counters) {
        this.jdbc = jdbc;
        this.lock = lock;
        this.profiles = profiles;
        this.outbox = outbox;
        this.counters = counters;
    }

    /** All of the work is stored or none. A dry run writes nothing and takes no lock. */
    @Transactional
    public <R> R run(boolean dryRun, Function<BulkChange, R> work) {
        if (!dryRun) {
            lock.lockExclusive();
        }
        // A plan that scans the table suits it while it is empty, and would be kept while this transaction fills it.
        jdbc.sql(
                        "SET LOCAL enable_seqscan = off; SET LOCAL enable_mergejoin = off; SET LOCAL enable_hashjoin = off; SET LOCAL jit = off")
                .update();
        BulkChange change = new BulkChange(jdbc, profiles, new ProfileBatcher(outbox), counters, dryRun);
        R result = work.apply(change);
        change.finish();
        return result;
    }

    /** In the order of their numbers, as they were stored at one moment. */
    @Transactional(readOnly = true)
    public void forEach(Kind kind, Consumer<Identity> reader) {
        jdbc.sql(BulkChange.SELECT + "WHERE kind = ? ORDER BY tsi")
                .param(kind.name())
                .withFetchSize(kind.batchSize())
                .query(row -> {
                    reader.accept(BulkChange.read(row));
                });
    }
}
