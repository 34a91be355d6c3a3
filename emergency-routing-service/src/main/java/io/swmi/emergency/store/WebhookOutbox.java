package io.swmi.emergency.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElseGet;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.messages.IncidentEvent;
import io.swmi.common.platform.GaugeQueries;
import io.swmi.emergency.domain.incident.Channel;
import io.swmi.emergency.domain.incident.IncidentRevision;
import io.swmi.emergency.domain.incident.IncidentView;
import io.swmi.emergency.domain.psap.PsapId;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import tools.jackson.databind.json.JsonMapper;

/** The pushes that wait in PostgreSQL for the PSAPs' webhooks. Any thread may call it. */
@Component
public final class WebhookOutbox {
    /** The oldest push of a PSAP, which this replica alone may send until its claim runs out. */
    public record Push(
            long id,
            String psap,
            String url,
            String secret,
            int failures,
            String message,
            String body,
            String claimedUntil) {
        @Override
        public String toString() {
            return "Push[" + id + "]";
        }
    }

    private record Body(
            IncidentEvent.Change change, @Nullable UUID mergedInto, IncidentView incident) {}

    private record Entry(PsapId psap, IncidentRevision revision) {}

    private static final int FORM_BACKLOG_MAX = 50;

    private final Counter skipped;
    private final JdbcClient jdbc;
    private final JsonMapper json;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    WebhookOutbox(JdbcClient jdbc, JsonMapper json, GaugeQueries gauges, MeterRegistry meters) {
        this.jdbc = jdbc;
        this.json = json;
        skipped = Counter.builder("swmi.webhook.skipped")
                .description("Forms without a call that were not pushed to a PSAP that is behind")
                .register(meters);
        Gauge.builder("swmi.webhook.waiting", () -> gauges.read(() -> measure("count(*)")))
                .description("Pushes that no PSAP has taken yet")
                .register(meters);
        Gauge.builder(
                        "swmi.webhook.age",
                        () -> gauges.read(() -> measure("coalesce(extract(epoch FROM now() - min(at)), 0)")))
                .description("How long the oldest of them has waited")
                .baseUnit("seconds")
                .register(meters);
    }

    /** The listener is told of new pushes once they are committed, and must return at once. */
    public void onPush(Runnable listener) {
        listeners.add(listener);
    }

    public List<Push> claim(int count, Duration claim) {
        return jdbc.sql("""
                WITH due AS (
                    SELECT webhook.psap, oldest.id, oldest.message, oldest.body
                    FROM webhook, LATERAL (SELECT * FROM push WHERE psap = webhook.psap ORDER BY psap, id LIMIT 1) AS oldest
                    WHERE due_at <= now() ORDER BY failures, oldest.id LIMIT ? FOR NO KEY UPDATE OF webhook SKIP LOCKED)
                UPDATE webhook SET due_at = now() + ? * interval '1 ms' FROM due WHERE webhook.psap = due.psap
                RETURNING due.id, due.psap, url, secret, failures, message, body, due_at::text""")
                .params(count, claim.toMillis())
                .query((row, number) -> new Push(
                        row.getLong(1),
                        row.getString(2),
                        row.getString(3),
                        row.getString(4),
                        row.getInt(5),
                        row.getString(6),
                        row.getString(7),
                        row.getString(8)))
                .list();
    }

    /** Deletes a push that was delivered or, with a fault, permanently rejected. */
    public void finish(Push push, @Nullable String fault) {
        jdbc.sql("""
                WITH sent AS (DELETE FROM push WHERE id = ?)
                UPDATE webhook SET due_at = '-infinity', failures = 0, last_fault = ?
                WHERE psap = ? AND due_at = ?::timestamptz""")
                .param(push.id)
                .param(fault)
                .param(push.psap)
                .param(push.claimedUntil)
                .update();
    }

    public void retryAfter(Push push, Duration pause, String fault) {
        jdbc.sql("""
                UPDATE webhook SET due_at = now() + ? * interval '1 ms', failures = failures + 1, last_fault = ?
                WHERE psap = ? AND due_at = ?::timestamptz""")
                .params(pause.toMillis(), fault, push.psap, push.claimedUntil)
                .update();
    }

    /** Must be called in the transaction that stores the revisions. */
    void enqueue(List<IncidentRevision> revisions, Instant now) {
        List<Entry> entries = new ArrayList<>();
        revisions.forEach(revision -> revision.recipients().forEach(psap -> entries.add(new Entry(psap, revision))));
        if (entries.isEmpty()) {
            return;
        }
        Set<@Nullable String> withWebhook = jdbc.sql("SELECT psap FROM webhook WHERE psap = ANY (?) FOR KEY SHARE")
                .param(SqlArrays.of(entries, Entry::psap))
                .query(String.class)
                .set();
        entries.removeIf(entry -> !withWebhook.contains(entry.psap.value()));
        dropFormsOverBacklog(entries);
        if (entries.isEmpty()) {
            return;
        }
        jdbc.sql("""
                INSERT INTO push (at, psap, message, body)
                SELECT ?::timestamptz, psap, message, body
                FROM unnest(?::text[], ?::text[], ?::text[]) WITH ORDINALITY AS given (psap, message, body, place) ORDER BY place""")
                .param(now.toString())
                .param(SqlArrays.of(entries, Entry::psap))
                .param(SqlArrays.of(
                        entries,
                        entry -> entry.revision.incident().id() + "_"
                                + entry.revision.incident().revision()))
                .param(SqlArrays.of(entries, entry -> body(entry.revision, now)))
                .update();
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                listeners.forEach(Runnable::run);
            }
        });
    }

    /** Keeps a flood of anonymous AML forms from delaying calls. A dropped one is pushed once its call comes. */
    private void dropFormsOverBacklog(List<Entry> entries) {
        Map<PsapId, Integer> waiting = new HashMap<>();
        int before = entries.size();
        entries.removeIf(entry -> entry.revision.incident().routing().channel() == Channel.AML_HTTPS
                && waiting.compute(
                                entry.psap, (psap, count) -> requireNonNullElseGet(count, () -> waitingFor(psap)) + 1)
                        > FORM_BACKLOG_MAX);
        skipped.increment(before - (double) entries.size());
    }

    private int waitingFor(PsapId psap) {
        return jdbc.sql("SELECT count(*) FROM (SELECT FROM push WHERE psap = ? LIMIT ?) AS oldest")
                .params(psap.value(), FORM_BACKLOG_MAX)
                .query(Integer.class)
                .single();
    }

    /** Written as the API writes it. */
    private String body(IncidentRevision revision, Instant now) {
        return new String(
                json.writeValueAsBytes(
                        new Body(revision.change(), revision.mergedInto(), IncidentView.of(revision.incident(), now))),
                UTF_8);
    }

    private double measure(String expression) {
        return jdbc.sql("SELECT " + expression + " FROM push")
                .query(Double.class)
                .single();
    }
}
