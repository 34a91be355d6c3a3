package io.swmi.emergency.store;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.Counters;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.messaging.Envelope;
import io.swmi.common.platform.messaging.Outbox;
import io.swmi.emergency.domain.incident.CallRecord;
import io.swmi.emergency.domain.incident.Caller;
import io.swmi.emergency.domain.incident.Channel;
import io.swmi.emergency.domain.incident.Evidence;
import io.swmi.emergency.domain.incident.Incident;
import io.swmi.emergency.domain.incident.Joining;
import io.swmi.emergency.domain.incident.Report;
import io.swmi.emergency.domain.incident.Routing;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The one way to change incidents. One transaction at a time does so among all replicas, each with a whole batch, so
 * that a call and its report cannot miss each other and every reader is told in one order.
 */
@Component
public final class Joiner {
    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Copy copy;
    private final Outbox outbox;
    private final Pushes pushes;
    private final Clock clock;
    private final Duration window;
    private final Map<Channel, Counters<Joining.Outcome>> outcomes = new EnumMap<>(Channel.class);
    private final Counter faulty;

    Joiner(
            JdbcClient jdbc,
            TransactionTemplate transaction,
            Copy copy,
            Outbox outbox,
            Pushes pushes,
            Clock clock,
            IncidentSettings settings,
            MeterRegistry meters) {
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.copy = copy;
        this.outbox = outbox;
        this.pushes = pushes;
        this.clock = clock;
        window = settings.window();
        for (Channel channel : Channel.values()) {
            outcomes.put(
                    channel,
                    new Counters<>(
                            meters,
                            "swmi.incidents.inputs",
                            "Calls and reports, by what became of them",
                            "outcome",
                            List.of(Joining.Outcome.values()),
                            "channel",
                            channel.name().toLowerCase(Locale.ROOT)));
        }
        faulty = Counter.builder("swmi.incidents.faulty.reports")
                .description("Reports of which some or all could not be read")
                .register(meters);
    }

    /** Returns once they are stored, with a result for each in their order. */
    public List<Joining.Result> join(List<Evidence> batch) {
        return join(batch, () -> {});
    }

    /** The checkpoint is run in the same transaction. */
    public List<Joining.Result> join(List<Evidence> batch, Runnable checkpoint) {
        List<Joining.Result> results = requireNonNull(transaction.execute(status -> {
            checkpoint.run();
            return batch.isEmpty() ? List.<Joining.Result>of() : decideAndStore(batch);
        }));
        for (int i = 0; i < batch.size(); i++) {
            Report report = batch.get(i).report();
            requireNonNull(outcomes.get(batch.get(i).routing().channel()))
                    .count(results.get(i).outcome());
            if (report != null && !report.faults().isEmpty()) {
                faulty.increment();
            }
        }
        return results;
    }

    public void record(List<CallRecord> records) {
        if (!records.isEmpty()) {
            jdbc.sql("""
                    INSERT INTO call_record (id, at, caller, psap, body)
                    SELECT * FROM unnest(?::uuid[], ?::timestamptz[], ?::text[], ?::text[], ?::text[])
                    ON CONFLICT (id) DO NOTHING""")
                    .param(Columns.of(records, CallRecord::id))
                    .param(Columns.of(records, CallRecord::at))
                    .param(Columns.of(records, CallRecord::caller))
                    .param(Columns.of(records, CallRecord::psap))
                    .param(Columns.of(records, Json::stored))
                    .update();
        }
    }

    private List<Joining.Result> decideAndStore(List<Evidence> batch) {
        // The time-out frees the lock of a replica that has frozen. A plan that was made while the tables were still
        // empty would scan them whole, so none may.
        jdbc.sql("""
                SELECT pg_advisory_xact_lock('incident'::regclass::oid::int, 0),
                       set_config('idle_in_transaction_session_timeout', '5s', true),
                       set_config('enable_seqscan', 'off', true), set_config('jit', 'off', true)""").query().singleRow();
        Map<UUID, UUID> calls = callsStored(batch);
        Joining joining = new Joining(window, copy.directory(), candidates(batch), lastKnown(batch));
        List<Joining.Result> results = new ArrayList<>();
        for (Evidence evidence : batch) {
            UUID earlier = calls.get(evidence.routing().id());
            Joining.Result result =
                    earlier != null ? new Joining.Result(Joining.Outcome.REPEAT, earlier) : joining.add(evidence);
            if (result.incident() != null) {
                calls.put(evidence.routing().id(), result.incident());
            }
            results.add(result);
        }
        store(joining.changed());
        alias(joining.aliases());
        record(joining.records());
        remember(joining.newlyKnown());
        Instant now = clock.instant();
        outbox.append(joining.revisions().stream()
                .map(revision -> Envelope.of(Topic.INCIDENTS, revision.event(now)))
                .toList());
        pushes.enqueue(joining.revisions(), now);
        return results;
    }

    /** A call can come again under the same id, by a retransmission to another replica or from Kafka. */
    private Map<UUID, UUID> callsStored(List<Evidence> batch) {
        Map<UUID, UUID> stored = new HashMap<>();
        String[] ids = Columns.of(routings(batch, Channel::isCall), Routing::id);
        if (ids.length > 0) {
            jdbc.sql("""
                    SELECT id, id FROM incident WHERE id = ANY (?::uuid[])
                    UNION ALL SELECT id, incident FROM incident_alias WHERE id = ANY (?::uuid[])""").param(ids).param(ids).query(row -> {
                stored.put(row.getObject(1, UUID.class), row.getObject(2, UUID.class));
            });
        }
        return stored;
    }

    /** For each number and device its latest few, so that a caller who redials without end costs no more. */
    private List<Incident> candidates(List<Evidence> batch) {
        Map<String, Instant> callers = new HashMap<>();
        Map<String, Instant> devices = new HashMap<>();
        for (Evidence evidence : batch) {
            Instant last = evidence.routing().at().plus(window);
            Optional.ofNullable(evidence.routing().caller())
                    .ifPresent(caller -> callers.merge(caller.value(), last, Joiner::later));
            evidence.device().ifPresent(device -> devices.merge(device, last, Joiner::later));
        }
        String since = batch.stream()
                .map(evidence -> evidence.routing().at())
                .min(Comparator.naturalOrder())
                .orElseThrow()
                .minus(window)
                .toString();
        String latest = """
                SELECT body FROM unnest(?::text[], ?::timestamptz[]) AS asked (key, last), LATERAL (
                    SELECT body FROM incident WHERE %s = key AND at BETWEEN ?::timestamptz AND last ORDER BY at DESC LIMIT 4) AS found
                """;
        return jdbc.sql(latest.formatted("caller") + "UNION ALL " + latest.formatted("device"))
                .param(Columns.of(callers.entrySet(), Map.Entry::getKey))
                .param(Columns.of(callers.entrySet(), Map.Entry::getValue))
                .param(since)
                .param(Columns.of(devices.entrySet(), Map.Entry::getKey))
                .param(Columns.of(devices.entrySet(), Map.Entry::getValue))
                .param(since)
                .query((row, number) -> Json.read(row.getString(1), Incident.class))
                .list();
    }

    private Map<Caller, Report> lastKnown(List<Evidence> batch) {
        Map<Caller, Report> reports = new HashMap<>();
        String[] radios = Columns.of(routings(batch, Channel::isRadio), Routing::caller);
        if (radios.length > 0) {
            jdbc.sql("SELECT caller, body FROM last_report WHERE caller = ANY (?)")
                    .param(radios)
                    .query(row -> {
                        reports.put(
                                new Caller(row.getString("caller")), Json.read(row.getString("body"), Report.class));
                    });
        }
        return reports;
    }

    private void store(List<Incident> incidents) {
        if (!incidents.isEmpty()) {
            jdbc.sql("""
                    INSERT INTO incident (id, at, caller, psap, device, body)
                    SELECT * FROM unnest(?::uuid[], ?::timestamptz[], ?::text[], ?::text[], ?::text[], ?::text[])
                    ON CONFLICT (id) DO UPDATE SET at = excluded.at, caller = excluded.caller, psap = excluded.psap,
                        device = excluded.device, body = excluded.body""")
                    .param(Columns.of(incidents, Incident::id))
                    .param(Columns.of(incidents, incident -> incident.routing().at()))
                    .param(Columns.of(incidents, incident -> incident.routing().caller()))
                    .param(Columns.of(incidents, incident -> incident.routing().psap()))
                    .param(Columns.of(incidents, Incident::device))
                    .param(Columns.of(incidents, Json::stored))
                    .update();
        }
    }

    /** An incident whose id has become an alias was merged, and goes. */
    private void alias(Map<UUID, UUID> aliases) {
        if (!aliases.isEmpty()) {
            jdbc.sql("""
                    WITH aliased AS (
                        INSERT INTO incident_alias (id, incident) SELECT * FROM unnest(?::uuid[], ?::uuid[]) RETURNING id)
                    DELETE FROM incident WHERE id = ANY (ARRAY(SELECT id FROM aliased))""")
                    .param(Columns.of(aliases.entrySet(), Map.Entry::getKey))
                    .param(Columns.of(aliases.entrySet(), Map.Entry::getValue))
                    .update();
        }
    }

    private void remember(Map<Caller, Report> reports) {
        if (!reports.isEmpty()) {
            jdbc.sql("""
                    INSERT INTO last_report (caller, at, body) SELECT * FROM unnest(?::text[], ?::timestamptz[], ?::text[])
                    ON CONFLICT (caller) DO UPDATE SET at = excluded.at, body = excluded.body""")
                    .param(Columns.of(reports.entrySet(), Map.Entry::getKey))
                    .param(Columns.of(
                            reports.entrySet(), each -> each.getValue().receivedAt()))
                    .param(Columns.of(reports.entrySet(), each -> Json.stored(each.getValue())))
                    .update();
        }
    }

    private static List<Routing> routings(List<Evidence> batch, Predicate<Channel> wanted) {
        return batch.stream()
                .map(Evidence::routing)
                .filter(routing -> wanted.test(routing.channel()))
                .toList();
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
