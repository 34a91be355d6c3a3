package io.swmi.standalone.faults;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.common.messages.Tsi;
import io.swmi.testing.Http;
import io.swmi.testing.TopicProbe;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Compares what clients were told with what is stored and what has reached Kafka. */
final class Checker {
    private static final String STORED = """
            SELECT id::text, (document::json ->> 'revision')::int FROM call_control.released_call
            UNION ALL SELECT id::text, (document::json ->> 'revision')::int FROM call_control.live_call""";

    private final Cluster cluster;
    private final Queue<JsonNode> told = new ConcurrentLinkedQueue<>();
    private final Map<String, String> callsByKey = new ConcurrentHashMap<>();
    /** By call, its revisions from the first on. They are remembered here, since Kafka may lose its disk. */
    private final Map<String, List<JsonNode>> events = new HashMap<>();

    Checker(Cluster cluster) {
        this.cluster = cluster;
    }

    void told(Http.Reply call) {
        told.add(call.json());
    }

    void keyed(String key, String call) {
        callsByKey.put(key, call);
    }

    /** While no client is at work. */
    void check() {
        try (TopicProbe topic = cluster.topic("calls")) {
            eventually(() -> {
                topic.records().forEach(record -> hear(record.json()));
                Map<String, Integer> stored = pairs(STORED, Integer.class);
                assertThat(stored.keySet().stream()
                                .filter(call ->
                                        events.getOrDefault(call, List.of()).size() != stored.get(call)))
                        .as("stored calls whose last event is not on Kafka")
                        .isEmpty();
                assertThat(events.size()).as("calls on Kafka").isEqualTo(stored.size());
            });
        }
        assertThat(told)
                .isNotEmpty()
                .allSatisfy(view -> assertThat(essence(view))
                        .isEqualTo(essence(events.get(view.path("id").asString())
                                .get(view.path("revision").asInt() - 1))));
        assertThat(pairs("SELECT key, call_id::text FROM call_control.setup_key", String.class))
                .isEqualTo(callsByKey);
        assertThat(events.values().stream()
                        .filter(call ->
                                Tsi.of(call.get(0).path("calling").asString()).ssi() <= Callers.USERS)
                        .count())
                .as("one call for each key")
                .isEqualTo(callsByKey.size());
    }

    /** An event may come again, but never differently, and never before an earlier one of its call. */
    private void hear(JsonNode event) {
        List<JsonNode> earlier = events.computeIfAbsent(event.path("id").asString(), call -> new ArrayList<>());
        int revision = event.path("revision").asInt();
        assertThat(revision).isLessThanOrEqualTo(earlier.size() + 1);
        if (revision > earlier.size()) {
            earlier.add(event);
        } else {
            assertThat(event).isEqualTo(earlier.get(revision - 1));
        }
    }

    private static String essence(JsonNode call) {
        return Stream.of("/id", "/revision", "/state", "/priority", "/crv", "/talker", "/cause/code")
                .map(field -> call.at(field).asString(""))
                .collect(Collectors.joining(" "));
    }

    private <V> Map<String, V> pairs(String query, Class<V> type) {
        Map<String, V> rows = new HashMap<>();
        cluster.database.sql(query).query(row -> {
            assertThat(rows.put(row.getString(1), row.getObject(2, type))).isNull();
        });
        return rows;
    }
}
