package io.swmi.emergency.store;

import static java.util.Objects.requireNonNull;

import io.swmi.emergency.domain.psap.PsapId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** The PSAPs' webhook settings in PostgreSQL, for any thread. */
@Component
public final class WebhookStore {
    /**
     * A webhook as it is shown, without its secret.
     *
     * @param failures how often in a row the next push has failed
     */
    public record Status(
            PsapId psap,
            String url,
            long waiting,
            int failures,
            @Nullable String lastFault) {}

    private final JdbcClient jdbc;
    /** Only a transaction tells the audit log whose request a change is. */
    private final TransactionTemplate transaction;

    WebhookStore(JdbcClient jdbc, TransactionTemplate transaction) {
        this.jdbc = jdbc;
        this.transaction = transaction;
    }

    public Optional<Status> find(PsapId psap) {
        return jdbc.sql(
                        "SELECT url, (SELECT count(*) FROM push WHERE psap = webhook.psap), failures, last_fault FROM webhook WHERE psap = ?")
                .param(psap.value())
                .query((row, number) ->
                        new Status(psap, row.getString(1), row.getLong(2), row.getInt(3), row.getString(4)))
                .optional();
    }

    /** Waiting pushes go to the new URL. Returns whether the webhook is new. */
    public boolean put(PsapId psap, String url, String secret) {
        return requireNonNull(transaction.execute(status -> jdbc.sql("""
                INSERT INTO webhook (psap, url, secret) VALUES (?, ?, ?)
                ON CONFLICT (psap) DO UPDATE SET url = excluded.url, secret = excluded.secret, failures = 0, last_fault = NULL
                RETURNING xmax = 0""")
                .params(psap.value(), url, secret)
                .query(Boolean.class)
                .single()));
    }

    /** With all that waits for it. */
    public boolean delete(PsapId psap) {
        return requireNonNull(transaction.execute(status -> jdbc.sql("DELETE FROM webhook WHERE psap = ?")
                        .param(psap.value())
                        .update()
                == 1));
    }
}
