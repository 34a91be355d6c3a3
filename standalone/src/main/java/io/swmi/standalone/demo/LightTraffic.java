package io.swmi.standalone.demo;

import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Tsi;
import io.swmi.standalone.client.Api;
import io.swmi.standalone.client.Client;
import io.swmi.standalone.services.Service;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.JsonNode;

/** The thread that makes calls in a few cells after the scenarios, for the console and the dashboards to show. */
final class LightTraffic implements Runnable {
    /** The first of two radios that make no calls, and are free for use in the console. */
    static final int SPARE_SSI = 9201;

    private static final List<String> CELLS =
            List.of("demo-airport", "demo-arena", "demo-avenue", "demo-bank", "demo-basin", "demo-beach");
    private static final List<String> UNITS = List.of("Patrol", "Engine", "Ambulance", "Tow truck");
    private static final int FIRST = SPARE_SSI + 2;
    private static final int RADIOS = 48;
    private static final int CALLS_MAX = 20;
    private static final Duration STEP = Duration.ofMillis(700);

    private final Client client;
    private final Api calls;
    private final Random random = new Random();

    private LightTraffic(Client client) {
        this.client = client;
        calls = client.callControl();
    }

    static void start(Client client) {
        LightTraffic traffic = new LightTraffic(client);
        traffic.provision();
        Thread thread = new Thread(traffic, "demo-traffic");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        while (true) {
            try {
                step();
            } catch (Api.Unexpected refused) {
                // Expected when the SwMI stops, and when a user acts on the same calls.
                LoggerFactory.getLogger(LightTraffic.class).debug("A step was refused", refused);
            }
            LockSupport.parkNanos(STEP.toNanos());
        }
    }

    private void provision() {
        CELLS.forEach(cell -> calls.put("cells/" + cell + "?force=true", Map.of("channels", 3, "queueSeconds", 20)));
        Map<Integer, Map<String, ?>> radios = IntStream.range(SPARE_SSI, FIRST + RADIOS)
                .boxed()
                .collect(Collectors.toMap(
                        ssi -> ssi,
                        ssi -> Map.of(
                                "name",
                                UNITS.get(ssi % UNITS.size()) + " " + ssi % 100,
                                "maxPriority",
                                14,
                                "ccbs",
                                true,
                                "crt",
                                List.of(Map.of("default", ssi % 7 / 2, "max", 3)))));
        client.provision("subscribers", radios);
        for (int ssi : radios.keySet()) {
            calls.delete("registrations/" + ssi);
            calls.put("registrations/" + ssi, Map.of("cell", CELLS.get(ssi < FIRST ? 0 : ssi % CELLS.size())));
        }
    }

    private void step() {
        List<JsonNode> live = calls.get("calls?live=true")
                .path("items")
                .valueStream()
                .filter(call -> isOurs(call.path("calling")))
                .toList();
        for (JsonNode call : live) {
            if (call.path("state").asString().equals("OFFERED") && random.nextBoolean()) {
                calls.post(pathOf(call) + "/answer", Map.of("by", call.path("called")));
            }
        }
        if (random.nextInt(CALLS_MAX * CALLS_MAX) < live.size() * live.size()) {
            JsonNode call = live.get(random.nextInt(live.size()));
            calls.post(pathOf(call) + "/release", Map.of("by", call.path("calling")));
        } else {
            call(FIRST + random.nextInt(RADIOS));
        }
        for (JsonNode request : client.api(Service.CCBS).get("ccbs-requests").path("items")) {
            if (isOurs(request.path("calling"))
                    && request.path("state").asString().equals("RECALLING")
                    && random.nextInt(4) == 0) {
                client.api(Service.CCBS)
                        .post(
                                "ccbs-requests/" + request.path("id").asString() + "/accept",
                                Map.of("by", request.path("calling")));
            }
        }
    }

    /** Mostly within the caller's own cell, and now and then at a pre-emptive priority. */
    private void call(int caller) {
        int distance = random.nextInt(4) == 0
                ? 1 + random.nextInt(RADIOS - 1)
                : CELLS.size() * (1 + random.nextInt(RADIOS / CELLS.size() - 1));
        int priority = random.nextInt(6) == 0 ? 12 + random.nextInt(3) : random.nextInt(8);
        JsonNode call = calls.post(
                "calls",
                Map.of(
                        "calling",
                        caller,
                        "called",
                        FIRST + (caller - FIRST + distance) % RADIOS,
                        "priority",
                        priority));
        if (call.at("/cause/code").asInt(0) == Cause.CALLED_PARTY_BUSY.code() && random.nextInt(3) == 0) {
            client.api(Service.CCBS).post("ccbs-requests", Map.of("callId", call.path("id"), "by", caller));
        }
    }

    private static boolean isOurs(JsonNode identity) {
        int ssi = Tsi.of(identity.asString()).ssi();
        return ssi >= FIRST && ssi < FIRST + RADIOS;
    }

    private static String pathOf(JsonNode call) {
        return "calls/" + call.path("id").asString();
    }
}
