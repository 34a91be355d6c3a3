package io.swmi.emergency.store;

import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Json;
import io.swmi.emergency.domain.incident.CallRecord;
import io.swmi.emergency.domain.incident.Caller;
import io.swmi.emergency.domain.incident.Incident;
import io.swmi.emergency.domain.psap.PsapId;
import java.time.Instant;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Incidents and their zero-rated records. Lists are newest first, and their cursor is the last item's id. */
@Component
public final class Incidents {
    private static final int EXPORT_BATCH = 2000;

    /**
     * What a list is narrowed to.
     *
     * @param to the first moment that is left out
     */
    public record Filter(
            @Nullable Caller caller,
            @Nullable PsapId psap,
            @Nullable Instant from,
            @Nullable Instant to) {}

    private final JdbcClient jdbc;

    Incidents(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** One statement, so both or neither. An incident that is there already is passed over, with its record. */
    public void open(List<Incident> incidents) {
        jdbc.sql("""
                WITH given AS (
                    SELECT DISTINCT ON (id) * FROM unnest(?::uuid[], ?::timestamptz[], ?::text[], ?::text[], ?::text[], ?::text[])
                    AS given (id, at, caller, psap, incident, record)),
                opened AS (
                    INSERT INTO incident (id, at, caller, psap, body) SELECT id, at, caller, psap, incident FROM given
                    ON CONFLICT (id) DO NOTHING RETURNING id)
                INSERT INTO call_record (id, at, caller, psap, body)
                SELECT id, at, caller, psap, record FROM given JOIN opened USING (id)""")
                .param(column(incidents, Incident::id))
                .param(column(incidents, Incident::at))
                .param(column(incidents, Incident::caller))
                .param(column(incidents, Incident::psap))
                .param(column(incidents, Json::stored))
                .param(column(incidents, incident -> Json.stored(incident.callRecord())))
                .update();
    }

    public Incident get(UUID id) {
        return jdbc.sql("SELECT body FROM incident WHERE id = ?")
                .param(id)
                .query(String.class)
                .optional()
                .map(body -> Json.read(body, Incident.class))
                .orElseThrow(() -> Refusal.notFound("incident " + id));
    }

    public List<Incident> incidents(Filter filter, @Nullable UUID after, int count) {
        return list("incident", Incident.class, filter, after, count);
    }

    public List<CallRecord> records(Filter filter, @Nullable UUID after, int count) {
        return list("call_record", CallRecord.class, filter, after, count);
    }

    /** All that match, read in batches, so that a slow reader holds no connection. */
    public Iterator<List<CallRecord>> export(Filter filter) {
        return Stream.iterate(
                        records(filter, null, EXPORT_BATCH),
                        batch -> !batch.isEmpty(),
                        batch -> records(filter, batch.get(batch.size() - 1).incidentId(), EXPORT_BATCH))
                .iterator();
    }

    private <T> List<T> list(String table, Class<T> type, Filter filter, @Nullable UUID after, int count) {
        Map<String, @Nullable Object> conditions = new LinkedHashMap<>();
        conditions.put("caller = ?", filter.caller);
        conditions.put("psap = ?", filter.psap);
        conditions.put("at >= ?::timestamptz", filter.from);
        conditions.put("at < ?::timestamptz", filter.to);
        conditions.put("(at, id) < (SELECT at, id FROM " + table + " WHERE id = ?::uuid)", after);
        conditions.values().removeIf(Objects::isNull);
        return jdbc.sql("SELECT body FROM " + table
                        + (conditions.isEmpty() ? "" : " WHERE " + String.join(" AND ", conditions.keySet()))
                        + " ORDER BY at DESC, id DESC LIMIT " + count)
                .params(conditions.values().stream().map(String::valueOf).toList())
                .query((row, number) -> Json.read(row.getString("body"), type))
                .list();
    }

    private static String[] column(List<Incident> incidents, Function<Incident, @Nullable Object> value) {
        return incidents.stream()
                .map(incident -> Objects.toString(value.apply(incident), null))
                .toArray(String[]::new);
    }
}
