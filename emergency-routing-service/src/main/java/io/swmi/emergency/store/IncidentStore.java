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
import io.swmi.emergency.domain.incident.Incident;
import io.swmi.emergency.domain.incident.IncidentCorrelator;
import io.swmi.emergency.domain.incident.IncidentInput;
import io.swmi.emergency.domain.incident.Report;
import io.swmi.emergency.domain.incident.RoutingDecision;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Stores calls and reports in their incidents, for any thread. One lock serialises the transactions of all replicas, so
 * that a call and its report always find each other, and all readers see the changes in one order.
 */
@Component
public final class IncidentStore {
    /** Alarms are counted apart from the channels, since most only repeat a call or a status. */
    private static final String ALARM = "ALARM";

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final RoutingCache cache;
    private final Outbox outbox;
    private final WebhookOutbox webhookOutbox;
    private final Clock clock;
    private final Duration window;
    private final Map<String, Counters<IncidentCorrelator.Outcome>> outcomes = new HashMap<>();
    private final Counter faulty;

    IncidentStore(
            JdbcClient jdbc,
            TransactionTemplate transaction,
            RoutingCache cache,
            Outbox outbox,
            WebhookOutbox webhookOutbox,
            Clock clock,
            IncidentSettings settings,
            MeterRegistry meters) {
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.cache = cache;
        this.outbox = outbox;
        this.webhookOutbox = webhookOutbox;
        this.clock = clock;
        window = settings.window();
        for (String channel : Stream.concat(Stream.of(Channel.values()).map(Channel::name), Stream.of(ALARM))
                .toList()) {
            outcomes.put(
                    channel,
                    new Counters<>(
                            meters,
                            "swmi.incidents.inputs",
                            "Calls and reports, by what became of them",
                            "outcome",
                            List.of(IncidentCorrelator.Outcome.values()),
                            "channel",
                            channel.toLowerCase(Locale.ROOT)));
        }
        faulty = Counter.builder("swmi.incidents.faulty.reports")
                .description("Reports of which some or all could not be read")
                .register(meters);
    }

    /** Returns after the commit, with a result for each input in order. */
    public List<IncidentCorrelator.Result> join(List<IncidentInput> batch) {
        return join(batch, () -> {});
    }

    /** The checkpoint is run in the same transaction. */
    public List<IncidentCorrelator.Result> join(List<IncidentInput> batch, Runnable checkpoint) {
        List<IncidentCorrelator.Result> results = requireNonNull(transaction.execute(status -> {
            checkpoint.run();
            return batch.isEmpty() ? List.<IncidentCorrelator.Result>of() : decideAndStore(batch);
        }));
        for (int i = 0; i < batch.size(); i++) {
            Report report = batch.get(i).report();
            requireNonNull(outcomes.get(
                            batch.get(i).isAlarm()
                                    ? ALARM
                                    : batch.get(i).routing().channel().name()))
                    .count(results.get(i).outcome());
            if (report != null && !report.faults().isEmpty()) {
                faulty.increment();
            }
        }
        return results;
    }

    public void saveRecords(List<CallRecord> records) {
        if (!records.isEmpty()) {
            jdbc.sql("""
                    INSERT INTO call_record (id, at, caller, psap, body)
                    SELECT * FROM unnest(?::uuid[], ?::timestamptz[], ?::text[], ?::text[], ?::text[])
                    ON CONFLICT (id) DO UPDATE SET psap = excluded.psap, body = excluded.body""")
                    .param(SqlArrays.of(records, CallRecord::id))
                    .param(SqlArrays.of(records, CallRecord::at))
                    .param(SqlArrays.of(records, CallRecord::caller))
                    .param(SqlArrays.of(records, CallRecord::psap))
                    .param(SqlArrays.of(records, Json::stored))
                    .update();
        }
    }

    private List<IncidentCorrelator.Result> decideAndStore(List<IncidentInput> batch) {
        // The time-out frees the lock of a frozen replica. Sequential scans are off because a plan that was cached
        // while the tables were empty would use them.
        jdbc.sql("""
                SELECT pg_advisory_xact_lock('incident'::regclass::oid::int, 0),
                       set_config('idle_in_transaction_session_timeout', '5s', true),
                       set_config('enable_seqscan', 'off', true), set_config('jit', 'off', true)""").query().singleRow();
        Map<UUID, UUID> calls = callsStored(batch);
        IncidentCorrelator correlator =
                new IncidentCorrelator(window, cache.directory(), candidates(batch), lastKnown(batch));
        List<IncidentCorrelator.Result> results = new ArrayList<>();
        for (IncidentInput input : batch) {
            UUID earlier = calls.get(input.id());
            IncidentCorrelator.Result result = earlier != null
                    ? new IncidentCorrelator.Result(IncidentCorrelator.Outcome.REPEAT, earlier)
                    : correlator.add(calls.containsKey(input.routing().id()) ? input.withOwnId() : input);
            if (result.incident() != null) {
                calls.put(input.id(), result.incident());
                calls.putIfAbsent(input.routing().id(), result.incident());
            }
            results.add(result);
        }
        saveIncidents(correlator.changed());
        saveAliases(correlator.aliases());
        saveRecords(correlator.records());
        saveLastKnown(correlator.changedLastKnown());
        Instant now = clock.instant();
        outbox.append(correlator.revisions().stream()
                .map(revision -> Envelope.of(Topic.INCIDENTS, revision.event(now)))
                .toList());
        webhookOutbox.enqueue(correlator.revisions(), now);
        return results;
    }

    /** A call or an alarm can come again under the same id, by a retransmission to another replica or from Kafka. */
    private Map<UUID, UUID> callsStored(List<IncidentInput> batch) {
        Map<UUID, UUID> stored = new HashMap<>();
        String[] ids = batch.stream()
                .filter(input -> input.isCall() || input.isAlarm())
                .flatMap(input -> Stream.of(input.id(), input.routing().id()))
                .distinct()
                .map(UUID::toString)
                .toArray(String[]::new);
        if (ids.length > 0) {
            jdbc.sql("""
                    SELECT id, id FROM incident WHERE id = ANY (?::uuid[])
                    UNION ALL SELECT id, incident FROM incident_alias WHERE id = ANY (?::uuid[])""").param(ids).param(ids).query(row -> {
                stored.put(row.getObject(1, UUID.class), row.getObject(2, UUID.class));
            });
        }
        return stored;
    }

    /** The latest few incidents of each number and device, so that a caller who keeps redialling costs no more. */
    private List<Incident> candidates(List<IncidentInput> batch) {
        BinaryOperator<Instant> later = BinaryOperator.maxBy(Comparator.naturalOrder());
        Map<String, Instant> callers = new HashMap<>();
        Map<String, Instant> devices = new HashMap<>();
        for (IncidentInput input : batch) {
            Instant last = input.routing().at().plus(window);
            Optional.ofNullable(input.routing().caller())
                    .ifPresent(caller -> callers.merge(caller.value(), last, later));
            input.device().ifPresent(device -> devices.merge(device, last, later));
        }
        String since = batch.stream()
                .map(input -> input.routing().at())
                .min(Comparator.naturalOrder())
                .orElseThrow()
                .minus(window)
                .toString();
        String latest = """
                SELECT body FROM unnest(?::text[], ?::timestamptz[]) AS asked (key, last), LATERAL (
                    SELECT body FROM incident WHERE %s = key AND at BETWEEN ?::timestamptz AND last ORDER BY at DESC LIMIT 4) AS found
                """;
        return jdbc.sql(latest.formatted("caller") + "UNION ALL " + latest.formatted("device"))
                .param(SqlArrays.of(callers.entrySet(), Map.Entry::getKey))
                .param(SqlArrays.of(callers.entrySet(), Map.Entry::getValue))
                .param(since)
                .param(SqlArrays.of(devices.entrySet(), Map.Entry::getKey))
                .param(SqlArrays.of(devices.entrySet(), Map.Entry::getValue))
                .param(since)
                .query((row, number) -> Json.read(row.getString(1), Incident.class))
                .list();
    }

    private Map<Caller, Report> lastKnown(List<IncidentInput> batch) {
        Map<Caller, Report> reports = new HashMap<>();
        String[] radios = SqlArrays.of(
                batch.stream()
                        .map(IncidentInput::routing)
                        .filter(routing -> routing.channel().isRadio())
                        .toList(),
                RoutingDecision::caller);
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

    private void saveIncidents(List<Incident> incidents) {
        if (!incidents.isEmpty()) {
            jdbc.sql("""
                    INSERT INTO incident (id, at, caller, psap, device, body)
                    SELECT * FROM unnest(?::uuid[], ?::timestamptz[], ?::text[], ?::text[], ?::text[], ?::text[])
                    ON CONFLICT (id) DO UPDATE SET at = excluded.at, caller = excluded.caller, psap = excluded.psap,
                        device = excluded.device, body = excluded.body""")
                    .param(SqlArrays.of(incidents, Incident::id))
                    .param(SqlArrays.of(
                            incidents, incident -> incident.routing().at()))
                    .param(SqlArrays.of(
                            incidents, incident -> incident.routing().caller()))
                    .param(SqlArrays.of(
                            incidents, incident -> incident.routing().psap()))
                    .param(SqlArrays.of(incidents, Incident::device))
                    .param(SqlArrays.of(incidents, Json::stored))
                    .update();
        }
    }

    /** Stores the aliases, and deletes the merged incidents whose ids they are. */
    private void saveAliases(Map<UUID, UUID> aliases) {
        if (!aliases.isEmpty()) {
            jdbc.sql("""
                    WITH aliased AS (
                        INSERT INTO incident_alias (id, incident) SELECT * FROM unnest(?::uuid[], ?::uuid[]) RETURNING id)
                    DELETE FROM incident WHERE id = ANY (ARRAY(SELECT id FROM aliased))""")
                    .param(SqlArrays.of(aliases.entrySet(), Map.Entry::getKey))
                    .param(SqlArrays.of(aliases.entrySet(), Map.Entry::getValue))
                    .update();
        }
    }

    private void saveLastKnown(Map<Caller, Report> reports) {
        if (!reports.isEmpty()) {
            jdbc.sql("""
                    INSERT INTO last_report (caller, at, body) SELECT * FROM unnest(?::text[], ?::timestamptz[], ?::text[])
                    ON CONFLICT (caller) DO UPDATE SET at = excluded.at, body = excluded.body""")
                    .param(SqlArrays.of(reports.entrySet(), Map.Entry::getKey))
                    .param(SqlArrays.of(
                            reports.entrySet(), each -> each.getValue().receivedAt()))
                    .param(SqlArrays.of(reports.entrySet(), each -> Json.stored(each.getValue())))
                    .update();
        }
    }
}
