package io.swmi.emergency.store;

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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads incidents and call records, for any thread. Lists are newest first, and their cursor is the last item's id. */
@Component
public final class IncidentQueries {
    private static final int EXPORT_BATCH = 2000;

    /**
     * The conditions of a query.
     *
     * @param id an incident's own, or any other that was given out for it
     * @param caller its spellings; empty for anybody
     * @param to the first moment that is left out
     */
    public record Filter(
            @Nullable UUID id,
            List<Caller> caller,
            @Nullable PsapId psap,
            @Nullable Instant from,
            @Nullable Instant to) {
        public static Filter of(UUID id) {
            return new Filter(id, List.of(), null, null, null);
        }

        public Filter at(PsapId only) {
            return new Filter(id, caller, only, from, to);
        }
    }

    private final JdbcClient jdbc;

    IncidentQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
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
                        batch -> records(filter, batch.get(batch.size() - 1).id(), EXPORT_BATCH))
                .iterator();
    }

    private <T> List<T> list(String table, Class<T> type, Filter filter, @Nullable UUID after, int count) {
        Map<String, @Nullable Object> conditions = new LinkedHashMap<>();
        conditions.put(
                "id = (SELECT coalesce(incident, id) FROM (SELECT ?::uuid AS id) AS asked LEFT JOIN incident_alias USING (id))",
                filter.id);
        conditions.put("caller = ANY (?)", filter.caller.isEmpty() ? null : SqlArrays.of(filter.caller, Caller::value));
        conditions.put("psap = ?", filter.psap);
        conditions.put("at >= ?::timestamptz", filter.from);
        conditions.put("at < ?::timestamptz", filter.to);
        conditions.put("(at, id) < (SELECT at, id FROM " + table + " WHERE id = ?::uuid)", after);
        conditions.values().removeIf(Objects::isNull);
        return jdbc.sql("SELECT body FROM " + table
                        + (conditions.isEmpty() ? "" : " WHERE " + String.join(" AND ", conditions.keySet()))
                        + " ORDER BY at DESC, id DESC LIMIT " + count)
                .params(conditions.values().stream()
                        .<Object>map(value -> value instanceof String[] array ? array : String.valueOf(value))
                        .toList())
                .query((row, number) -> Json.read(row.getString("body"), type))
                .list();
    }
}
