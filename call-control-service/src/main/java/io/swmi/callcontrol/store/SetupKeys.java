package io.swmi.callcontrol.store;

import io.swmi.common.messages.CallId;
import io.swmi.common.platform.Sql;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stores which call each {@code Idempotency-Key} has led to. The request's thread calls it. */
@Component
public final class SetupKeys {
    /** The fingerprint tells a repetition from another request under the same key. */
    public record Use(CallId call, String fingerprint) {}

    private final JdbcClient jdbc;

    SetupKeys(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Optional<Use> find(String key) {
        return jdbc.sql("SELECT call_id, fingerprint FROM setup_key WHERE key = ?")
                .param(key)
                .query((row, number) -> new Use(new CallId(row.getObject(1, UUID.class)), row.getString(2)))
                .optional();
    }

    /** To be committed with the call. */
    public static Sql adding(String key, Use use) {
        return Sql.of(
                "INSERT INTO setup_key (key, call_id, fingerprint) VALUES (?, ?, ?)",
                key,
                use.call().value(),
                use.fingerprint());
    }
}
