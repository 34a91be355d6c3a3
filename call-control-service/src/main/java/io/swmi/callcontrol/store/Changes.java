package io.swmi.callcontrol.store;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.Sql;
import io.swmi.common.platform.messaging.Envelope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A list of facts, encoded for a commit: the last value of each row, the calls and alarms that have ended, and the messages.
 * It is made on the deciding thread, while the database is busy with the batch before.
 */
public final class Changes {

    /** A call can pass through this SwMI twice, and its last passage counts. A peer cannot replace another caller's call. */
    private static final String INSERT_RELEASED = """
            INSERT INTO released_call (id, calling, called, released_at, document)
            SELECT * FROM unnest(?::text[]::uuid[], ?::text[]::bigint[], ?::text[]::bigint[], ?::text[]::timestamptz[], ?::text[])
            ON CONFLICT (id) DO UPDATE SET called = excluded.called, released_at = excluded.released_at, document = excluded.document
            WHERE released_call.calling = excluded.calling""";

    private static final String INSERT_ENDED_ALARMS = """
            INSERT INTO ended_alarm (id, radio, ended_at, document)
            SELECT * FROM unnest(?::text[]::uuid[], ?::text[]::bigint[], ?::text[]::timestamptz[], ?::text[])
            ON CONFLICT (id) DO NOTHING""";

    /** By table and id: the row, or nothing where it is deleted. */
    private final Map<Table, Map<String, Optional<String[]>>> rows = new EnumMap<>(Table.class);

    private final Map<CallId, String[]> released = new TreeMap<>();
    private final List<String[]> endedAlarms = new ArrayList<>();
    private final List<Envelope> messages = new ArrayList<>();

    public Changes(List<Fact> facts) {
        // Backwards, so that a row which changes twice is encoded once.
        for (int i = facts.size() - 1; i >= 0; i--) {
            add(facts.get(i));
        }

        Collections.reverse(messages);
    }

    public void append(Changes later) {
        later.rows.forEach((table, changed) -> rowsOf(table).putAll(changed));
        released.putAll(later.released);
        endedAlarms.addAll(later.endedAlarms);
        messages.addAll(later.messages);
    }

    public boolean isEmpty() {
        return rows.isEmpty() && messages.isEmpty();
    }

    List<Envelope> messages() {
        return messages;
    }

    Map<Table, Map<String, Optional<String[]>>> rows() {
        return rows;
    }

    List<Sql> writes() {
        List<Sql> writes = new ArrayList<>();
        rows.forEach((table, changed) -> {
            List<String[]> kept = new ArrayList<>();
            List<String[]> gone = new ArrayList<>();
            changed.forEach((id, row) -> row.ifPresentOrElse(kept::add, () -> gone.add(new String[] {id})));
            write(writes, table.upsert(), kept);
            write(writes, table.delete(), gone);
        });
        write(writes, INSERT_RELEASED, List.copyOf(released.values()));
        write(writes, INSERT_ENDED_ALARMS, endedAlarms);
        return writes;
    }

    private void add(Fact fact) {
        if (fact instanceof Fact.CallChanged changed) {
            add(changed.after(), changed.before() != null);
        } else if (fact instanceof Fact.Announced announced) {
            messages.add(Envelope.of(announced.topic(), announced.message()));
        } else if (fact instanceof Fact.RegistrationSet set) {
            set(Table.REGISTRATION, set.itsi().bits(), set.after());
        } else if (fact instanceof Fact.ProfileSet set) {
            set(Table.PROFILE, set.profile().tsi().bits(), set.profile().isUnknown() ? null : set.profile());
        } else if (fact instanceof Fact.CcbsRequestSet set) {
            set(Table.WATCH, set.id(), set.after());
        } else if (fact instanceof Fact.TrunkSet set) {
            set(Table.TRUNK, set.after().network(), set.after());
        } else if (fact instanceof Fact.RemoteLocationSet set) {
            set(Table.ELSEWHERE, set.location().tsi().bits(), set.location().isEmpty() ? null : set.location());
        } else if (fact instanceof Fact.AlarmSet set) {
            add(set.after());
        } else if (fact instanceof Fact.CopyStored kept) {
            set(Table.KEPT_COPY, kept.copy().key(), kept.copy());
        } else if (fact instanceof Fact.SiteSet set) {
            set(Table.SITE, set.id(), set.site());
        } else if (fact instanceof Fact.CellSet set) {
            set(Table.CELL, set.id(), set.cell());
        } else if (fact instanceof Fact.PolicySet set) {
            set(Table.POLICY, "policy", set.policy());
        }
    }

    private void add(Call call, boolean wasLive) {
        if (call.isLive() || wasLive) {
            set(Table.LIVE_CALL, call.id(), call.isLive() ? call : null);
        }
        if (call.release() != null) {
            released.putIfAbsent(call.id(), new String[] {
                call.id().toString(),
                Long.toString(call.calling().tsi().bits()),
                Long.toString(call.called().tsi().bits()),
                call.release().at().toString(),
                Json.stored(call)
            });
        }
        messages.add(Envelope.of(Topic.CALLS, call.report()));
    }

    private void add(Alarm alarm) {
        Alarm.Handling ended = alarm.ended();
        set(Table.OPEN_ALARM, alarm.id(), ended == null ? alarm : null);
        if (ended != null) {
            endedAlarms.add(new String[] {
                alarm.id().toString(),
                Long.toString(alarm.radio().bits()),
                ended.at().toString(),
                Json.stored(alarm)
            });
        }
    }

    private void set(Table table, Object id, @Nullable Object document) {
        rowsOf(table)
                .computeIfAbsent(
                        id.toString(), key -> Optional.ofNullable(document).map(value -> table.row(key, value)));
    }

    private Map<String, Optional<String[]>> rowsOf(Table table) {
        return rows.computeIfAbsent(table, absent -> new HashMap<>());
    }

    /** The statement's parameters are arrays, one for each column. */
    private static void write(List<Sql> writes, String sql, List<String[]> rows) {
        if (!rows.isEmpty()) {
            writes.add(new Sql(
                    sql,
                    IntStream.range(0, rows.get(0).length)
                            .mapToObj(column ->
                                    rows.stream().map(row -> row[column]).toArray(String[]::new))
                            .toList()));
        }
    }
}
