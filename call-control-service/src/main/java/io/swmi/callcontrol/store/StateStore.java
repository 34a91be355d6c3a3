package io.swmi.callcontrol.store;

import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Mni;
import io.swmi.common.platform.messaging.Outbox;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Loads the live state, and commits changes to it together with their messages. */
@Component
public final class StateStore {
    private static final int FETCH_ROWS = 5000;

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Outbox outbox;
    private final Mni home;

    StateStore(JdbcClient jdbc, TransactionTemplate transaction, Outbox outbox, Mni home) {
        this.home = home;
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.outbox = outbox;
    }

    /** Reads no released call, so it takes the same time however long the history is. */
    public State load() {
        State state = new State(home);
        transaction.executeWithoutResult(status -> {
            for (Table table : Table.values()) {
                jdbc.sql(table.select()).withFetchSize(FETCH_ROWS).query(row -> {
                    state.apply(table.read(columns(row)));
                });
            }
        });
        return state;
    }

    /** One transaction, in which {@code first} runs before the changes are written. */
    public void commit(Runnable first, Changes changes) {
        List<Changes.Write> writes = changes.writes();
        transaction.executeWithoutResult(status -> {
            first.run();
            if (!writes.isEmpty()) {
                // As one statement, which the driver sends in one round trip.
                jdbc.sql(writes.stream().map(Changes.Write::sql).collect(Collectors.joining(";\n")))
                        .params(writes.stream()
                                .flatMap(write -> write.columns().stream())
                                .toList())
                        .update();
            }
            outbox.append(changes.messages());
        });
    }

    private static String[] columns(ResultSet row) throws SQLException {
        String[] columns = new String[row.getMetaData().getColumnCount()];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = row.getString(i + 1);
        }
        return columns;
    }
}
