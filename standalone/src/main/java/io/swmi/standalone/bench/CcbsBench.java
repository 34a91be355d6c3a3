package io.swmi.standalone.bench;

import io.swmi.standalone.client.Api;
import io.swmi.standalone.client.Client;
import io.swmi.standalone.client.SiteLink;
import io.swmi.standalone.services.Service;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Measures the time from B's U-DISCONNECT to the recall at A's site, with the idle guard at 0. Beside the users who are
 * measured, 10,000 requests stay outstanding on users who stay busy.
 */
final class CcbsBench {
    private static final String CELL = "bench";
    private static final int TARGETS = 2000;
    private static final int REQUESTS_EACH = 5;
    private static final int FIRST_TARGET = 10;
    private static final int FIRST_CALLER = FIRST_TARGET + TARGETS;
    /** Thousands at once would be shed as an overload. */
    private static final int UNANSWERED_MAX = 200;

    private static final int A = 1;
    private static final int B = 2;
    private static final int PARTNER = 3;

    private final Client client;
    private final PrintStream out;
    private final BlockingQueue<JsonNode> received = new LinkedBlockingQueue<>();
    private final SiteLink site;

    CcbsBench(SystemUnderTest swmi, PrintStream out) {
        this.out = out;
        client = swmi.client();
        client.callControl().put("cells/" + CELL, Map.of("channels", TARGETS + 1));
        site = client.connectSite(
                CELL, frame -> JsonMapper.shared().readTree(frame).forEach(received::add));
    }

    Map<String, Object> run(int recalls, Duration warmUp) {
        client.api(Service.CCBS).put("ccbs-policy", Map.of("idleGuardSeconds", 0));
        out.println("Provisioning " + (FIRST_CALLER + TARGETS) + " radios");
        client.provision(
                "subscribers",
                IntStream.range(1, FIRST_CALLER + TARGETS)
                        .boxed()
                        .collect(Collectors.toMap(ssi -> ssi, ssi -> Map.of("ccbs", true))));
        exchange(
                IntStream.range(1, FIRST_CALLER + TARGETS)
                        .mapToObj(ssi -> message("REGISTER", ssi, Map.of()))
                        .toList(),
                "REGISTERED");
        fillQueues();

        out.println("Warming up for " + warmUp.toSeconds() + " s");
        for (long startNanos = System.nanoTime(); System.nanoTime() - startNanos < warmUp.toNanos(); ) {
            recallMicros();
        }
        out.println("Measuring " + recalls + " recalls, one after another");
        Histogram micros = new Histogram(3);
        IntStream.range(0, recalls).forEach(i -> micros.recordValue(recallMicros()));

        Map<String, Object> result = new LinkedHashMap<>();
        result.put("scenario", "ccbs");
        result.put("outstanding", Math.round(client.api(Service.CCBS).metric("swmi_ccbs_requests")));
        result.put("recalls", micros.getTotalCount());
        result.put("recallP50Ms", micros.getValueAtPercentile(50) / 1000.0);
        result.put("recallP99Ms", micros.getValueAtPercentile(99) / 1000.0);
        return result;
    }

    private void fillQueues() {
        out.println("Making " + TARGETS * REQUESTS_EACH + " requests");
        List<JsonNode> offers = exchange(
                IntStream.range(0, TARGETS / 2)
                        .mapToObj(i -> message(
                                "U-SETUP",
                                FIRST_TARGET + 2 * i,
                                Map.of("to", FIRST_TARGET + 2 * i + 1, "duplex", true)))
                        .toList(),
                "D-SETUP");
        exchange(offers.stream().map(offer -> answer("U-CONNECT", offer)).toList(), "D-CONNECT");
        for (int round = 0; round < REQUESTS_EACH; round++) {
            int shift = round;
            List<JsonNode> busy = exchange(
                    IntStream.range(0, TARGETS)
                            .mapToObj(i -> message(
                                    "U-SETUP", FIRST_CALLER + i, Map.of("to", FIRST_TARGET + (i + shift) % TARGETS)))
                            .toList(),
                    "D-RELEASE");
            exchange(busy.stream().map(CcbsBench::request).toList(), "ACCEPTED");
        }
    }

    private long recallMicros() {
        JsonNode offer = exchange(message("U-SETUP", PARTNER, Map.of("to", B)), "D-SETUP");
        exchange(answer("U-CONNECT", offer), "D-CONNECT");
        JsonNode accepted =
                exchange(request(exchange(message("U-SETUP", A, Map.of("to", B)), "D-RELEASE")), "ACCEPTED");
        long startNanos = System.nanoTime();
        exchange(answer("U-DISCONNECT", offer), "RECALL");
        long micros = (System.nanoTime() - startNanos) / 1000;
        exchange(
                message("U-FACILITY", A, Map.of("ccbs", "DECLINE", "requestId", accepted.path("requestId"))),
                "CANCELLED");
        return micros;
    }

    private JsonNode exchange(String message, String awaited) {
        return exchange(List.of(message), awaited).get(0);
    }

    /** Sends the messages, and waits for as many of one type, or of one CCBS event. */
    private List<JsonNode> exchange(List<String> messages, String awaited) {
        List<JsonNode> answers = new ArrayList<>();
        int sent = 0;
        while (answers.size() < messages.size()) {
            while (sent < Math.min(messages.size(), answers.size() + UNANSWERED_MAX)) {
                site.add(messages.get(sent++));
            }
            site.flush();
            JsonNode message = Api.take(received, awaited);
            String kind = message.path(message.has("ccbs") ? "ccbs" : "type").asString();
            if (kind.equals(awaited)) {
                answers.add(message);
            } else if (kind.equals("ERROR") || kind.equals("REFUSED")) {
                throw new Api.Unexpected("the site was sent " + message);
            }
        }
        return answers;
    }

    private static String request(JsonNode busy) {
        return message("U-FACILITY", busy.path("to"), Map.of("ccbs", "REQUEST", "callId", busy.path("callId")));
    }

    private static String answer(String type, JsonNode offer) {
        return message(type, offer.path("to"), Map.of("callIdentifier", offer.path("callIdentifier")));
    }

    private static String message(String type, Object from, Map<String, ?> fields) {
        return SiteLink.message(type, from, fields).toString();
    }
}
