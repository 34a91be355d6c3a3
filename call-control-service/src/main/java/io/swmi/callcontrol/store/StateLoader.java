package io.swmi.callcontrol.store;

import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.Mni;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Builds the state from the stored rows, on the deciding thread. A standby keeps the large tables up to date in it, so
 * that a takeover has only the small ones left to read. It reads no released call.
 */
public final class StateLoader {
    private static final int FETCH_ROWS = 5000;

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final MutableState state;
    private final Map<Table, Long> stamps = new EnumMap<>(Table.class);

    StateLoader(JdbcClient jdbc, TransactionTemplate transaction, Mni home) {
        this.jdbc = jdbc;
        this.transaction = transaction;
        state = new MutableState(home);
    }

    /** After a failure it can be called again. */
    public void catchUp() {
        transaction.executeWithoutResult(status ->
                Stream.of(Table.values()).filter(Table::isCopiedByStandby).forEach(this::readChanges));
    }

    /** Once, and only while nobody else can write. */
    public MutableState finish() {
        catchUp();
        readSmallTables(state::load);
        return state;
    }

    /** Reads the small tables and drops the result, so that their classes are loaded before a takeover. */
    public void warmUp() {
        readSmallTables(fact -> {});
    }

    private void readSmallTables(Consumer<Fact> reader) {
        transaction.executeWithoutResult(status -> Stream.of(Table.values())
                .filter(table -> !table.isCopiedByStandby())
                .forEach(table -> jdbc.sql(table.select())
                        .withFetchSize(FETCH_ROWS)
                        .query(row -> {
                            reader.accept(table.read(row));
                        })));
    }

    private void readChanges(Table table) {
        AtomicLong newest = new AtomicLong(stamps.getOrDefault(table, 0L));
        jdbc.sql(table.select() + " WHERE stamp > ?")
                .param(newest.get())
                .withFetchSize(FETCH_ROWS)
                .query(row -> {
                    state.load(table.read(row));
                    newest.accumulateAndGet(row.getLong("stamp"), Math::max);
                });
        stamps.put(table, newest.get());
    }
}
