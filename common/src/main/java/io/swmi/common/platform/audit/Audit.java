package io.swmi.common.platform.audit;

import io.swmi.common.platform.Json;
import io.swmi.common.platform.Sql;
import io.swmi.common.platform.security.Actor;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Writes the audit entries that no trigger can: reads, and the changes of a transaction that serves many requests.
 * Other changes are logged by the trigger {@code audit_changes}, which a table's migration adds. Thread-safe.
 */
public final class Audit {
    private static final String INSERT = """
            INSERT INTO audit (actor, kind, action, target, before, after)
            SELECT ?, ?, * FROM unnest(?::text[], ?::text[], ?::text[], ?::text[])""";

    /** What was done to the target. */
    enum Action {
        CREATE,
        UPDATE,
        DELETE,
        READ
    }

    private record Entry(
            Action action,
            String target,
            @Nullable String before,
            @Nullable String after) {}

    private final JdbcClient jdbc;

    Audit(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The entries for the differences between two sets of documents by id, to be committed with the change. */
    public static Sql ofChange(Actor actor, String kind, Map<?, ?> before, Map<?, ?> after) {
        return insertion(
                actor,
                kind,
                Stream.concat(before.keySet().stream(), after.keySet().stream())
                        .distinct()
                        .filter(id -> !Objects.equals(before.get(id), after.get(id)))
                        .map(id -> new Entry(
                                !before.containsKey(id)
                                        ? Action.CREATE
                                        : after.containsKey(id) ? Action.UPDATE : Action.DELETE,
                                id.toString(),
                                text(before.get(id)),
                                text(after.get(id))))
                        .toList());
    }

    /** Call it before the answer is sent, so that nothing is shown without an entry. */
    public void read(Actor actor, String kind, Collection<?> ids) {
        if (!ids.isEmpty()) {
            insertion(
                            actor,
                            kind,
                            ids.stream()
                                    .map(id -> new Entry(Action.READ, id.toString(), null, null))
                                    .toList())
                    .on(jdbc)
                    .update();
        }
    }

    private static Sql insertion(Actor actor, String kind, List<Entry> entries) {
        return Sql.of(
                INSERT,
                actor.name(),
                kind,
                entries.stream().map(entry -> entry.action().name()).toArray(String[]::new),
                entries.stream().map(Entry::target).toArray(String[]::new),
                entries.stream().map(Entry::before).toArray(String[]::new),
                entries.stream().map(Entry::after).toArray(String[]::new));
    }

    private static @Nullable String text(@Nullable Object document) {
        return document == null ? null : Json.text(document);
    }
}
