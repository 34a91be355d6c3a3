package io.swmi.emergency.store;

import static java.util.Objects.requireNonNull;

import io.swmi.common.platform.web.ETags;
import io.swmi.common.platform.web.Preconditions;
import io.swmi.emergency.domain.psap.PsapId;
import java.util.List;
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

    /** The entity tag of what an operator has set. Inside a transaction it locks the row. */
    public Optional<String> tag(PsapId psap) {
        return jdbc.sql("SELECT url, secret FROM webhook WHERE psap = ? FOR NO KEY UPDATE")
                .param(psap.value())
                .query((row, number) -> tag(row.getString(1), row.getString(2)))
                .optional();
    }

    public static String tag(String url, String secret) {
        return ETags.ofContent(List.of(url, secret));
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

    /** With all that waits for it. Returns whether there was one. */
    public boolean delete(PsapId psap, Preconditions preconditions) {
        return requireNonNull(transaction.execute(status -> {
            tag(psap).ifPresent(preconditions::require);
            return jdbc.sql("DELETE FROM webhook WHERE psap = ?")
                            .param(psap.value())
                            .update()
                    == 1;
        }));
    }
}
