package io.swmi.standalone.faults;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.GeneralGrants;
import io.swmi.standalone.services.Service;
import io.swmi.testing.Http;
import io.swmi.testing.TopicProbe;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;

class KafkaFaults extends OnTheCluster {
    @Test
    void itIsDownForAMinuteWhileCallControlRestarts() throws IOException {
        Instant back = Instant.now().plusSeconds(60);
        cluster.killKafka();
        callers.awaitProgress();
        long version = Long.parseLong(cluster.api(Service.SUBSCRIBER)
                .put("subscribers/2000", "{}")
                .ok()
                .at("/version"));

        cluster.callControls.forEach(Replica::kill);
        Replica.start(cluster.callControls.toArray(Replica[]::new));

        callers.awaitProgress();
        scene.callForHelp(cluster.api(Service.CALL_CONTROL));
        Awaitility.await()
                .atMost(Duration.ofMinutes(2))
                .until(() -> Instant.now().isAfter(back));
        assertThat(cluster.number("SELECT count(*) FROM call_control.outbox")).isPositive();
        cluster.startKafka();
        eventually(() -> assertThat(
                        cluster.api(Service.CALL_CONTROL).get("profiles/2000").at("/version"))
                .isEqualTo(Long.toString(version)));
    }

    @Test
    void itComesBackEmpty() throws IOException {
        Http subscribers = cluster.api(Service.SUBSCRIBER);
        subscribers.put("subscribers/2001", "{}").ok();
        subscribers.delete("subscribers/2001").ok();
        cluster.api(Service.ISI).put("peers/901-9", "{}").ok();
        // What Kafka has acknowledged goes with its disk, so the checker reads it first.
        callers.close();
        checker.check();
        eventually(() -> assertThat(
                        cluster.number("SELECT (SELECT count(*) FROM subscriber.outbox) + count(*) FROM isi.outbox"))
                .isZero());
        cluster.killKafka();
        cluster.loseKafkasDisk();
        callers = new Callers(cluster, checker);

        cluster.startKafka();

        Map.of(
                        "subscribers", List.of("901-1-1", "901-1-2001", "901-1-" + Scene.GROUP, "901-1-20000"),
                        "policy", List.of(new GeneralGrants(CrtGrants.NONE).key()),
                        "cells", List.of(Scene.CELL),
                        "emergency-routes",
                                List.of(EmergencyRoutes.Numbers.KEY, EmergencyRoutes.Destinations.keyOf(null)),
                        "peers", List.of("901-9"),
                        "links", List.of("901-9"))
                .forEach((name, keys) -> {
                    try (TopicProbe topic = cluster.topic(name)) {
                        eventually(() -> assertThat(topic.records().stream()
                                        .map(TopicProbe.Received::key)
                                        .collect(Collectors.toSet())
                                        .containsAll(keys))
                                .as(name)
                                .isTrue());
                    }
                });
        cluster.api(Service.ISI).delete("peers/901-9").ok();
        subscribers.put("subscribers/2002", "{}").ok();
        eventually(() -> cluster.api(Service.CALL_CONTROL).get("profiles/2002").ok());
    }

    @Test
    void anUnreadableRecordBlocksNoTopic() {
        List<String> read = List.of(
                "subscribers",
                "policy",
                "cells",
                "emergency-routes",
                "peers",
                "links",
                "isi-in",
                "emergencies",
                "ccbs-events",
                "ccbs-commands");
        for (String name : read) {
            try (TopicProbe topic = cluster.topic(name)) {
                topic.send("junk", "", "{");
            }
        }
        // A dead letter commits with the position behind its record.
        try (TopicProbe deadLetters = cluster.topic("dead-letters")) {
            eventually(() -> assertThat(deadLetters.records().stream()
                            .map(letter ->
                                    letter.json().path("topic").asString().replaceAll(".*\\.", "")))
                    .containsAll(read));
        }
        cluster.api(Service.SUBSCRIBER).put("subscribers/2003", "{}").ok();
        eventually(() -> cluster.api(Service.CALL_CONTROL).get("profiles/2003").ok());
    }
}
