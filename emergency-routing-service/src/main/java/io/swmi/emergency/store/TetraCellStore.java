package io.swmi.emergency.store;

import io.swmi.common.messages.CellId;
import io.swmi.emergency.domain.place.Position;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The positions of call control's cells in PostgreSQL, for any thread. A cell without a position has no row. */
@Component
public final class TetraCellStore {
    private final JdbcClient jdbc;

    TetraCellStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public void set(CellId cell, @Nullable Position position) {
        jdbc.sql("DELETE FROM tetra_cell WHERE id = ?").param(cell.value()).update();
        if (position != null) {
            jdbc.sql("INSERT INTO tetra_cell (id, latitude, longitude) VALUES (?, ?, ?)")
                    .params(cell.value(), position.latitude(), position.longitude())
                    .update();
        }
    }

    public Map<CellId, Position> all() {
        Map<CellId, Position> cells = new TreeMap<>();
        jdbc.sql("SELECT id, latitude, longitude FROM tetra_cell").query(row -> {
            cells.put(
                    new CellId(row.getString("id")),
                    new Position(row.getDouble("latitude"), row.getDouble("longitude")));
        });
        return cells;
    }
}
