package io.swmi.standalone.demo;

import io.swmi.common.messages.SpeechFrame;
import io.swmi.standalone.client.Api;
import io.swmi.standalone.client.Client;
import io.swmi.standalone.client.SiteLink;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A scenario's base station on a site link, which prints the messages that it sends and receives. */
final class DemoSite {
    private static final List<String> SHOWN = List.of(
            "crtF", "crv", "priority", "grant", "talker", "status", "cause", "ccbsOffered", "ccbs", "reason", "detail");

    private final DemoContext demo;
    private final String cell;
    private final BlockingQueue<JsonNode> received = new LinkedBlockingQueue<>();
    private final BlockingQueue<SpeechFrame> speech = new LinkedBlockingQueue<>();
    private final SiteLink link;

    DemoSite(DemoContext demo, Client client, String cell) {
        this.demo = demo;
        this.cell = cell;
        link = client.connectSite(cell, new SiteLink.Listener() {
            @Override
            public void onFrame(String frame) {
                JsonMapper.shared().readTree(frame).forEach(received::add);
            }

            @Override
            public void onSpeech(SpeechFrame frame) {
                speech.add(frame);
            }
        });
        receive("SYNC-END", false);
    }

    void register(int radio, Integer... groups) {
        transmit("REGISTER", radio, Map.of("groups", List.of(groups)));
        receive("REGISTERED", false);
    }

    void send(String type, int from, Map<String, ?> fields) {
        printMessage("->", transmit(type, from, fields), "from " + demo.name(from));
    }

    /** Prints the received messages up to the first of that type, and returns that one. */
    JsonNode await(String type) {
        return receive(type, true);
    }

    /** Prints the received messages up to the radio's own answer to its demand, and checks that. */
    void awaitGrant(int radio, String grant) {
        JsonNode message;
        do {
            message = await("D-TX GRANTED");
        } while (!message.path("to").asString("").endsWith("-" + radio));
        DemoContext.expect(message, "/grant", grant);
    }

    void speak(SpeechFrame frame) {
        link.speak(frame);
    }

    /** Repeats {@code talk} until a speech frame arrives, and checks that it is unchanged. */
    void hear(byte[] wanted, Runnable talk) {
        SpeechFrame heard = Api.await("speech at " + cell, Api.TIMEOUT, () -> {
            talk.run();
            return Optional.ofNullable(speech.poll());
        });
        if (!Arrays.equals(heard.data(), wanted)) {
            throw new Api.Unexpected("the speech was changed on its way");
        }
        demo.print("    %-12s <- %d bytes of speech from %s, untouched"
                .formatted(cell, wanted.length, demo.withNames(heard.talker().toString())));
    }

    void close() {
        link.close();
    }

    private JsonNode transmit(String type, int from, Map<String, ?> fields) {
        JsonNode message = SiteLink.message(type, from, fields);
        link.add(message.toString());
        link.flush();
        return message;
    }

    private JsonNode receive(String type, boolean shown) {
        while (true) {
            JsonNode message = Api.take(received, type + " at " + cell);
            if (shown) {
                printMessage(
                        "<-", message, "to " + demo.withNames(message.path("to").asString("the site")));
            }
            if (message.path("type").asString().equals(type)) {
                return message;
            }
            if (message.path("type").asString().equals("ERROR")) {
                throw new Api.Unexpected(cell + " was sent " + message);
            }
        }
    }

    private void printMessage(String arrow, JsonNode message, String party) {
        String fields = SHOWN.stream()
                .filter(message::has)
                .map(field -> field + "="
                        + (message.path(field).isObject() ? message.path(field).path("name") : message.path(field))
                                .asString())
                .collect(Collectors.joining(" "));
        demo.print("    %-12s %s %-17s %-17s %s"
                .formatted(cell, arrow, message.path("type").asString(), party, demo.withNames(fields))
                .stripTrailing());
    }
}
