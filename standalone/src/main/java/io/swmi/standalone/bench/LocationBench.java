package io.swmi.standalone.bench;

import io.swmi.common.platform.Json;
import io.swmi.emergency.domain.place.Position;
import io.swmi.standalone.client.Api;
import io.swmi.standalone.client.RawHttpClient;
import io.swmi.standalone.client.SipPhone;
import io.swmi.standalone.services.Service;
import java.io.PrintStream;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.HdrHistogram.ConcurrentHistogram;
import org.HdrHistogram.Histogram;

/**
 * Measures AML on top of a million incidents. Each caller makes a call over SIP, and sends one SMS and one form. The
 * database is asked afterwards whether all three are in one incident.
 */
final class LocationBench {
    private static final int STORED_INCIDENTS = 1_000_000;
    private static final int IN_FLIGHT = 80;
    private static final int WARM_UP_CALLERS_MAX = 1_000_000;

    /** A handset's messages follow its call by this many callers, so that they fall in other commits. */
    private static final int SMS_LAG = 500;

    private static final int FORM_LAG = 1000;

    private final SystemUnderTest swmi;
    private final Api emergency;
    private final PrintStream out;
    private final LongAdder refused = new LongAdder();

    LocationBench(SystemUnderTest swmi, PrintStream out) {
        this.swmi = swmi;
        this.out = out;
        emergency = swmi.client().api(Service.EMERGENCY);
    }

    Map<String, Object> run(int messages, int perSecond, Duration warmUp) {
        out.println("Importing the areas and the cells");
        emergency.post("psaps/import?uriTemplate=sip:%7Bid%7D@psap.example", SyntheticCountry.featureCollection());
        emergency.post("mobile-cells/import", SyntheticCountry.cellFile());
        out.println("Putting " + STORED_INCIDENTS + " incidents on record");
        insertIncidents();
        int warmUpCallers = (int) Math.min(WARM_UP_CALLERS_MAX, warmUp.toSeconds() * perSecond / 2);
        out.println("Warming up with " + 2 * warmUpCallers + " messages");
        load(0, warmUpCallers, perSecond);
        refused.reset();

        int callers = (messages + 1) / 2;
        out.println(
                "Measuring " + 2 * callers + " AML messages at " + perSecond + " a second, beside half as many calls");
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("scenario", "location");
        result.put("incidentsOnRecord", swmi.count("emergency.incident"));
        Run run = load(warmUpCallers, callers, perSecond);
        swmi.awaitIncidentsStored();
        long joined = swmi.count("""
                emergency.incident WHERE caller BETWEEN '%s' AND '%s'
                AND body::json #>> '{routing,channel}' = 'SIP' AND json_array_length(body::json -> 'reports') = 2""".formatted(number(warmUpCallers), number(warmUpCallers + callers - 1)));
        result.put("messages", 2 * callers);
        result.put("messagesPerSecond", Math.round(run.micros.getTotalCount() * 1e9 / run.nanos));
        result.put("refused", refused.sum());
        result.put("joinedIncidents", joined);
        result.put("failed", callers - joined);
        result.put("storedP50Ms", run.micros.getValueAtPercentile(50) / 1000.0);
        result.put("storedP99Ms", run.micros.getValueAtPercentile(99) / 1000.0);
        return result;
    }

    private record Run(Histogram micros, long nanos) {}

    /** Copies of one real incident and its record, each with its own id and number, over the last four weeks. */
    private void insertIncidents() {
        String model = emergency.post("aml/sms", sms(-1)).path("incidentId").asString();
        for (int done = 0; done < STORED_INCIDENTS; done += STORED_INCIDENTS / 10) {
            swmi.execute("""
                    WITH made AS (
                        SELECT gen_random_uuid() AS id, now() - (%1$d - n) * interval '2.4 s' AS at,
                            '+' || (32440000000 + n * 7919::bigint %% 30000000) AS caller, 'p' || n %% %2$d AS psap
                        FROM generate_series(%3$d, %4$d) AS n),
                    recorded AS (
                        INSERT INTO emergency.call_record (id, at, caller, psap, body)
                        SELECT made.*, model.body FROM made, emergency.call_record AS model WHERE model.id = '%5$s')
                    INSERT INTO emergency.incident (id, at, caller, psap, body)
                    SELECT made.*, replace(replace(model.body, '%5$s', made.id::text), model.caller, made.caller)
                    FROM made, emergency.incident AS model WHERE model.id = '%5$s'""".formatted(
                            STORED_INCIDENTS, SyntheticCountry.AREAS, done, done + STORED_INCIDENTS / 10 - 1, model));
        }
        // Brings statistics and pages to the state of a database that has grown over weeks.
        swmi.execute("VACUUM ANALYZE emergency.incident, emergency.call_record");
        swmi.execute("CHECKPOINT");
    }

    /** On a fixed schedule. Each message is timed from when it was due until it is acknowledged, and never sent again. */
    private Run load(int first, int callers, int perSecond) {
        Histogram micros = new ConcurrentHistogram(3);
        long gapNanos = TimeUnit.SECONDS.toNanos(2) / perSecond;
        BlockingQueue<RawHttpClient> connections = new LinkedBlockingQueue<>();
        ExecutorService threads = Executors.newFixedThreadPool(IN_FLIGHT);
        IntStream.range(0, IN_FLIGHT).forEach(any -> connections.add(emergency.rawClient()));
        long startNanos = System.nanoTime();
        try (SipPhone phone = new SipPhone(swmi.client().sip())) {
            for (int step = 0; step < callers + FORM_LAG; step++) {
                long dueNanos = CallBench.sleepUntil(startNanos + step * gapNanos);
                int caller = first + step;
                if (step < callers) {
                    phone.invite(caller, number(caller), "tel:112", caller % SyntheticCountry.AREAS, 0, null);
                }
                if (step >= SMS_LAG && step < callers + SMS_LAG) {
                    threads.execute(() ->
                            post(connections, "/api/v1/aml/sms", Json.text(sms(caller - SMS_LAG)), dueNanos, micros));
                }
                if (step >= FORM_LAG) {
                    threads.execute(() -> post(connections, "/aml", form(caller - FORM_LAG), dueNanos, micros));
                }
            }
        }
        threads.shutdown();
        Api.awaitTrue("the last answers", Duration.ofMinutes(5), () -> threads.isTerminated());
        connections.forEach(RawHttpClient::close);
        return new Run(micros, System.nanoTime() - startNanos - FORM_LAG * gapNanos);
    }

    private void post(
            BlockingQueue<RawHttpClient> connections, String path, String body, long dueNanos, Histogram micros) {
        RawHttpClient rawClient = Api.take(connections, "a connection");
        if (rawClient.post(path, path.equals("/aml") ? "application/x-www-form-urlencoded" : "application/json", body)
                == 200) {
            micros.recordValue((System.nanoTime() - dueNanos) / 1000);
        } else {
            refused.increment();
        }
        connections.add(rawClient);
    }

    private static String number(int caller) {
        return "+" + (32_470_000_000L + caller);
    }

    private static Position position(int caller) {
        return SyntheticCountry.somewhereIn(
                Math.floorMod(caller, SyntheticCountry.AREAS), new SplittableRandom(caller));
    }

    private static Map<String, String> sms(int caller) {
        Position at = position(caller);
        String text = "A\"ML=1;lt=+" + at.latitude() + ";lg=+" + at.longitude()
                + ";rd=15;top=20260301101500;lc=68;pm=G;si=206010000000000;ei=" + imei(caller)
                + ";mcc=206;mnc=01;ml=129";
        return Map.of("from", number(caller), "to", "112", "text", text);
    }

    private static String form(int caller) {
        Position at = position(caller);
        return "v=1&emergency_number=112&device_number=00" + number(caller).substring(1) + "&device_imei="
                + imei(caller)
                + "&location_latitude=" + at.latitude() + "&location_longitude=" + at.longitude()
                + "&location_accuracy=8&location_time=1772360100000&location_source=gps&location_confidence=0.68"
                + "&cell_home_mcc=206&cell_home_mnc=01&cell_network_mcc=206&cell_network_mnc=01";
    }

    private static String imei(int caller) {
        return (35_000_000_000_002L + caller) + "1";
    }
}
