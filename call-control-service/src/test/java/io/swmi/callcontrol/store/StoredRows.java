package io.swmi.callcontrol.store;

import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.Mni;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The rows that the real encoding makes of each commit, and the state that the real decoding makes of them. A simulation
 * crashes millions of times, which it could not do through a database; the service's tests cover the SQL.
 */
public final class StoredRows {
    private final Map<Table, Map<String, Fact>> tables = new EnumMap<>(Table.class);

    public void commit(List<Fact> facts) {
        commit(new Changes(facts));
    }

    public void commit(Changes changes) {
        changes.rows()
                .forEach((table, rows) ->
                        rows.forEach((id, row) -> tables.computeIfAbsent(table, absent -> new HashMap<>())
                                .compute(id, (key, old) -> row.map(table::read).orElse(null))));
    }

    public MutableState load(Mni home) {
        MutableState state = new MutableState(home);
        tables.values().forEach(rows -> rows.values().forEach(state::load));
        return state;
    }
}
