package io.swmi.standalone.demo;

import static java.util.Objects.requireNonNullElse;

import io.swmi.standalone.client.Api;
import io.swmi.standalone.client.Client;
import io.swmi.standalone.services.Service;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** A scenario's operations on the SwMI, on the main thread. It prints each response, and fails on an unexpected one. */
final class DemoContext {
    private final Client client;
    private final Api calls;
    private final PrintStream out;
    private final Map<String, String> names;
    private final List<Runnable> cleanUp;

    DemoContext(Client client, PrintStream out) {
        this(client, out, new HashMap<>(), new ArrayList<>());
    }

    private DemoContext(Client client, PrintStream out, Map<String, String> names, List<Runnable> cleanUp) {
        this.client = client;
        this.out = out;
        this.names = names;
        this.cleanUp = cleanUp;
        calls = client.callControl();
    }

    /** A context for the same scenario in another SwMI. */
    DemoContext in(Client other) {
        return new DemoContext(other, out, names, cleanUp);
    }

    Client client() {
        return client;
    }

    boolean run(Scenario scenario) {
        out.printf("%n== %s ==%n", scenario.title());
        try {
            scenario.run(this);
            cleanUp.forEach(Runnable::run);
            return true;
        } catch (Api.Unexpected e) {
            out.println("  FAILED: " + e.getMessage());
            return false;
        }
    }

    Api api(Service service) {
        return client.api(service);
    }

    void print(String line) {
        out.println(line);
    }

    void cell(String id, int channels) {
        calls.put("cells/" + id + "?force=true", Map.of("channels", channels, "queueSeconds", 0));
    }

    /** Provisions a subscriber who is not registered, whatever an earlier run has left behind. */
    int subscriber(int ssi, String name, Map<String, ?> rights) {
        provision("subscribers", ssi, name, rights);
        calls.delete("registrations/" + ssi);
        cleanUp.add(() -> calls.delete("registrations/" + ssi));
        return ssi;
    }

    int user(int ssi, String name, String cell, Map<String, ?> rights) {
        calls.put("registrations/" + subscriber(ssi, name, rights), Map.of("cell", cell));
        return ssi;
    }

    int group(int ssi, String name, Map<String, ?> settings) {
        provision("groups", ssi, name, settings);
        return ssi;
    }

    DemoSite site(String cell) {
        DemoSite site = new DemoSite(this, client, cell);
        cleanUp.add(site::close);
        return site;
    }

    DemoStation station(String cell, long user) {
        DemoStation station = new DemoStation(this, cell, user);
        cleanUp.add(station::close);
        return station;
    }

    /** Random bytes with the size of a 60 ms speech frame. */
    static byte[] speech() {
        byte[] frame = new byte[36];
        ThreadLocalRandom.current().nextBytes(frame);
        return frame;
    }

    static Map<String, Object> crt(int usual, int max) {
        return Map.of("crt", List.of(Map.of("default", usual, "max", max)));
    }

    JsonNode setUp(int calling, Object called, Map<String, ?> options) {
        Map<String, Object> body = new HashMap<>(options);
        body.putAll(Map.of("calling", calling, "called", called));
        return show(calls.post("calls", body));
    }

    JsonNode connect(int calling, int called) {
        return act(calls.post("calls", Map.of("calling", calling, "called", called)), "answer", Map.of("by", called));
    }

    JsonNode act(JsonNode call, String action, Map<String, ?> body) {
        return show(calls.post("calls/" + call.path("id").asString() + "/" + action, body));
    }

    /** Shows the call as it is now. */
    JsonNode showCurrent(JsonNode call) {
        return show(calls.get("calls/" + call.path("id").asString()));
    }

    /** Waits until the call has a state, which another SwMI's message causes. */
    JsonNode await(JsonNode call, String state) {
        String path = "calls/" + call.path("id").asString();
        return Api.await(
                path + " to be " + state,
                Api.TIMEOUT,
                () -> calls.find(path)
                        .filter(now -> now.path("state").asString().equals(state)));
    }

    /** Prints a call's trace entries of one event type. */
    void trace(JsonNode call, String event) {
        for (JsonNode entry :
                calls.get("calls/" + call.path("id").asString() + "/trace").path("items")) {
            if (entry.path("event").asString().equals(event)) {
                out.println("      trace: " + withNames(entry.path("text").asString()));
            }
        }
    }

    static void expect(JsonNode reply, String pointer, Object wanted) {
        if (!reply.at(pointer).asString("").equals(wanted.toString())) {
            throw new Api.Unexpected("expected " + pointer + " to be " + wanted + " in " + reply);
        }
    }

    /** Replaces the scenario's identities and call ids with their names. */
    String withNames(String text) {
        return Pattern.compile("[0-9a-f-]{36}|\\d+-\\d+-(\\d+)")
                .matcher(text)
                .replaceAll(id -> Matcher.quoteReplacement(
                        names.getOrDefault(requireNonNullElse(id.group(1), id.group()), id.group())));
    }

    String name(int ssi) {
        return names.getOrDefault(Integer.toString(ssi), Integer.toString(ssi));
    }

    private JsonNode show(JsonNode call) {
        String parties = withNames(
                call.path("calling").asString() + " -> " + call.path("called").asString());
        names.put(call.path("id").asString(), "[" + parties + "]");
        String cause = call.hasNonNull("cause")
                ? ", cause " + call.at("/cause/code") + " "
                        + call.at("/cause/name").asString()
                : "";
        out.printf(
                "    %-28s priority %-2s CRV %s  %s%s%n",
                parties,
                call.path("priority"),
                call.path("crv"),
                call.path("state").asString(),
                cause);
        return call;
    }

    private void provision(String kind, int ssi, String name, Map<String, ?> settings) {
        Map<String, Object> body = new HashMap<>(settings);
        body.put("name", name);
        client.provision(kind, Map.of(ssi, body));
        names.put(Integer.toString(ssi), name);
    }
}
