package io.swmi.standalone.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.testing.Eventually;
import io.swmi.testing.TopicProbe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.CreateTopicsResult;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicListing;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** A broker's topics as text, since the broker would delete its own old files by their age. */
final class KafkaDump {
    static final String FILE = "kafka.jsonl";

    /** A topic, or else the next record of the topic that it names. */
    private record Line(String topic, @Nullable Topic created, TopicProbe.@Nullable Received record) {}

    private record Topic(String id, Map<String, String> settings) {}

    private KafkaDump() {}

    static void write(String kafka, Predicate<String> wanted, Path file)
            throws IOException, ExecutionException, InterruptedException {
        List<Line> lines = new ArrayList<>();
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", kafka))) {
            for (TopicListing topic :
                    new TreeMap<>(admin.listTopics().namesToListings().get()).values()) {
                if (wanted.test(topic.name())) {
                    lines.add(new Line(
                            topic.name(), new Topic(topic.topicId().toString(), settings(admin, topic.name())), null));
                    records(admin, kafka, topic.name()).forEach(each -> lines.add(new Line(topic.name(), null, each)));
                }
            }
        }
        Files.write(
                file,
                lines.stream().map(JsonMapper.shared()::writeValueAsString).toList());
    }

    /** Each record gets the offset that it had. A topic's id cannot be chosen, so the new ones are returned by the old. */
    static Map<String, String> restore(List<String> dump, String kafka)
            throws ExecutionException, InterruptedException {
        List<Line> lines = dump.stream()
                .map(line -> JsonMapper.shared().readValue(line, Line.class))
                .toList();
        List<Line> topics =
                lines.stream().filter(line -> line.created() != null).toList();
        Map<String, String> ids = new HashMap<>();
        Map<String, Object> settings = Map.of("bootstrap.servers", kafka);
        try (Admin admin = Admin.create(settings);
                var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
            CreateTopicsResult created = admin.createTopics(topics.stream()
                    .map(line -> new NewTopic(line.topic(), 1, (short) 1)
                            .configs(line.created().settings()))
                    .toList());
            for (Line line : topics) {
                ids.put(line.created().id(), created.topicId(line.topic()).get().toString());
            }
            List<Future<?>> sent = new ArrayList<>();
            lines.stream().filter(line -> line.record() != null).forEach(line -> sent.add(producer.send(toSend(line))));
            for (Future<?> each : sent) {
                each.get();
            }
        }
        return ids;
    }

    private static ProducerRecord<String, String> toSend(Line line) {
        var record = new ProducerRecord<>(
                line.topic(), line.record().key(), line.record().value());
        line.record().headers().forEach((name, value) -> record.headers().add(name, value.getBytes(UTF_8)));
        return record;
    }

    private static Map<String, String> settings(Admin admin, String topic)
            throws ExecutionException, InterruptedException {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        Map<String, String> settings = new TreeMap<>();
        admin.describeConfigs(List.of(resource)).all().get().get(resource).entries().stream()
                .filter(entry -> entry.source() == ConfigEntry.ConfigSource.DYNAMIC_TOPIC_CONFIG)
                .forEach(entry -> settings.put(entry.name(), entry.value()));
        return settings;
    }

    /** Fails if compaction has left gaps, which could not be restored. */
    private static List<TopicProbe.Received> records(Admin admin, String kafka, String topic)
            throws ExecutionException, InterruptedException {
        TopicPartition partition = new TopicPartition(topic, 0);
        long end = admin.listOffsets(Map.of(partition, OffsetSpec.latest()))
                .partitionResult(partition)
                .get()
                .offset();
        try (TopicProbe probe = new TopicProbe(kafka, topic)) {
            Eventually.eventually(() -> assertThat(probe.records()).as(topic).hasSize((int) end));
            return probe.records();
        }
    }
}
