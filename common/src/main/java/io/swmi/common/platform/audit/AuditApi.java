package io.swmi.common.platform.audit;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.platform.web.Page;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

/** The route that searches the audit log. Called on request threads. */
@Tag(name = "Audit")
@RestController
@Needs(read = Right.ADMINISTER)
final class AuditApi {
    record AuditEntry(
            long id,
            Instant at,
            String actor,
            Audit.Action action,
            String kind,
            String target,
            @Nullable JsonNode before,
            @Nullable JsonNode after) {}

    private final JdbcClient jdbc;

    AuditApi(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Operation(summary = "Search this service's audit log", description = "The newest entry comes first.")
    @GetMapping("/api/v1/audit")
    Page<AuditEntry> list(
            @RequestParam(required = false) @Nullable String actor,
            @RequestParam(required = false) Audit.@Nullable Action action,
            @RequestParam(required = false) @Nullable String kind,
            @RequestParam(required = false) @Nullable String target,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable Long cursor) {
        Map<String, @Nullable Object> conditions = new LinkedHashMap<>();
        conditions.put("id < ?", requireNonNullElse(cursor, Long.MAX_VALUE));
        conditions.put("actor = ?", plain("actor", actor));
        conditions.put("action = ?", action == null ? null : action.name());
        conditions.put("kind = ?", plain("kind", kind));
        conditions.put("target = ?", plain("target", target));
        conditions.put("at >= ?", time("from", from));
        conditions.put("at < ?", time("to", to));
        conditions.values().removeIf(Objects::isNull);
        List<AuditEntry> rows = jdbc.sql("SELECT * FROM audit WHERE " + String.join(" AND ", conditions.keySet())
                        + " ORDER BY id DESC LIMIT " + Page.rowsFor(limit))
                .params(new ArrayList<>(conditions.values()))
                .query((row, number) -> new AuditEntry(
                        row.getLong("id"),
                        row.getTimestamp("at").toInstant(),
                        row.getString("actor"),
                        Audit.Action.valueOf(row.getString("action")),
                        row.getString("kind"),
                        row.getString("target"),
                        document(row.getString("before")),
                        document(row.getString("after"))))
                .list();
        return Page.of(rows, limit, AuditEntry::id);
    }

    /** PostgreSQL takes no NUL in text. */
    private static @Nullable String plain(String field, @Nullable String text) {
        if (text != null && text.indexOf('\0') >= 0) {
            throw Refusal.invalid(field, "must not hold a NUL character");
        }
        return text;
    }

    private static @Nullable OffsetDateTime time(String field, @Nullable Instant time) {
        if (time != null && (time.isBefore(Instant.EPOCH) || time.isAfter(Instant.parse("9999-12-31T23:59:59Z")))) {
            throw Refusal.invalid(field, "must be in the years 1970 to 9999");
        }
        return time == null ? null : time.atOffset(ZoneOffset.UTC);
    }

    private static @Nullable JsonNode document(@Nullable String text) {
        return text == null ? null : Json.read(text, JsonNode.class);
    }
}
