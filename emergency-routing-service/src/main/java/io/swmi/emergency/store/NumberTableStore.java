package io.swmi.emergency.store;

import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.web.ETags;
import io.swmi.common.platform.web.Preconditions;
import io.swmi.emergency.domain.number.EmergencyNumber;
import io.swmi.emergency.domain.number.Mcc;
import io.swmi.emergency.domain.number.NumberTable;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Changes the operator's emergency number tables, for any thread. */
@Component
public final class NumberTableStore {
    /** What a {@code put} stored, and whether it was new. */
    public record Stored(long version, boolean created) {}

    private final JdbcClient jdbc;
    private final ProvisioningChanges changes;
    private final RoutingCache cache;

    NumberTableStore(JdbcClient jdbc, ProvisioningChanges changes, RoutingCache cache) {
        this.jdbc = jdbc;
        this.changes = changes;
        this.cache = cache;
    }

    public Stored put(Mcc mcc, NumberTable table, Preconditions preconditions) {
        return changes.change(version -> {
            String tag = tag(mcc);
            preconditions.require(tag);
            write(mcc, table, version);
            return new Stored(version, tag == null);
        });
    }

    /** Adds to the tables of several countries, to all or to none. */
    public ImportCounts add(Map<Mcc, List<EmergencyNumber>> numbers, boolean dryRun) {
        return dryRun
                ? add(numbers, (mcc, table) -> {})
                : changes.change(version -> add(numbers, (mcc, table) -> write(mcc, table, version)));
    }

    public void delete(Mcc mcc, Preconditions preconditions) {
        changes.change(version -> {
            String tag = tag(mcc);
            if (tag == null) {
                throw Refusal.notFound("table of the operator's for MCC " + mcc);
            }
            preconditions.require(tag);
            write(mcc, null, version);
            return version;
        });
    }

    private ImportCounts add(Map<Mcc, List<EmergencyNumber>> numbers, BiConsumer<Mcc, NumberTable> write) {
        int created = 0;
        int given = 0;
        for (Map.Entry<Mcc, List<EmergencyNumber>> country : numbers.entrySet()) {
            NumberTable old = cache.plan(country.getKey()).table();
            NumberTable table;
            try {
                table = old.with(country.getValue());
            } catch (Refusal tooMany) {
                throw tooMany.within("MCC " + country.getKey());
            }
            write.accept(country.getKey(), table);
            created += table.numbers().size() - old.numbers().size();
            given += country.getValue().size();
        }
        return new ImportCounts(created, given - created);
    }

    private @Nullable String tag(Mcc mcc) {
        RoutingCache.StoredTable stored = cache.tables().get(mcc);
        return stored == null ? null : ETags.ofVersion(stored.version());
    }

    private void write(Mcc mcc, @Nullable NumberTable table, long version) {
        jdbc.sql("""
                INSERT INTO number_table (mcc, version, numbers) VALUES (?, ?, ?)
                ON CONFLICT (mcc) DO UPDATE SET version = excluded.version, numbers = excluded.numbers""")
                .param(mcc.value())
                .param(version)
                .param(table == null ? null : Json.text(table))
                .update();
    }
}
