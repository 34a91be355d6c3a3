package io.swmi.callcontrol.store;

import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Mni;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The rows that the real encoding makes of the commits, and the state that the real decoding makes of them. A simulation
 * crashes millions of times, which it could not do through a database; the service's tests cover the SQL. Rows are encoded
 * only when they are loaded, since most are overwritten before that.
 */
public final class StoredRows {
    private final Map<Table, Map<String, Fact>> tables = new EnumMap<>(Table.class);
    private final List<Fact> pending = new ArrayList<>();
    private final Map<CallId, Fact.CallChanged> pendingCalls = new HashMap<>();

    public void commit(List<Fact> facts) {
        for (Fact fact : facts) {
            if (fact instanceof Fact.CallChanged change) {
                // A call that begins and ends between two loads leaves no row.
                pendingCalls.merge(
                        change.after().id(),
                        change,
                        (first, last) -> new Fact.CallChanged(first.before(), last.after()));
            } else if (!(fact instanceof Fact.Announced)) {
                pending.add(fact);
            }
        }
    }

    public void commit(Changes changes) {
        changes.rows()
                .forEach((table, rows) ->
                        rows.forEach((id, row) -> tables.computeIfAbsent(table, absent -> new HashMap<>())
                                .compute(id, (key, old) -> row.map(table::read).orElse(null))));
    }

    public MutableState load(Mni home) {
        pendingCalls.values().stream()
                .filter(change -> change.before() != null || change.after().isLive())
                .forEach(pending::add);
        commit(new Changes(pending));
        pending.clear();
        pendingCalls.clear();
        MutableState state = new MutableState(home);
        tables.values().forEach(rows -> rows.values().forEach(state::load));
        return state;
    }
}
