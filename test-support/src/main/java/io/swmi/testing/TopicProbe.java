package io.swmi.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A test client that reads and writes one topic with Kafka's own clients. Used by the test's thread. */
public final class TopicProbe implements AutoCloseable {
    private final String kafka;
    private final String topic;
    private final KafkaConsumer<String, String> consumer;
    private final KafkaProducer<String, String> producer;
    private final List<Received> received = new ArrayList<>();

    /** A record on the topic. */
    public record Received(String key, @Nullable String value, Map<String, String> headers) {
        public String type() {
            return headers.getOrDefault("ce_type", "");
        }

        public JsonNode json() {
            return JsonMapper.shared().readTree(requireNonNull(value));
        }
    }

    /** The name is what follows the network, such as {@code calls}. */
    public TopicProbe(Servers.Tenant tenant, String name) {
        this(tenant.kafka(), "swmi." + tenant.network() + "." + name);
    }

    public TopicProbe(String kafka, String topic) {
        this.kafka = kafka;
        this.topic = topic;
        consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", kafka, "auto.offset.reset", "earliest", "allow.auto.create.topics", false),
                new StringDeserializer(),
                new StringDeserializer());
        consumer.assign(List.of(new TopicPartition(topic, 0)));
        producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", kafka, "linger.ms", 0), new StringSerializer(), new StringSerializer());
    }

    /** Everything that has arrived so far, in order. */
    public List<Received> records() {
        for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofMillis(20))) {
            Map<String, String> headers = new HashMap<>();
            record.headers().forEach(header -> headers.put(header.key(), new String(header.value(), UTF_8)));
            received.add(new Received(record.key(), record.value(), headers));
        }
        return List.copyOf(received);
    }

    public List<Received> records(Object key) {
        return records().stream()
                .filter(record -> key.toString().equals(record.key()))
                .toList();
    }

    public String cleanupPolicy() throws InterruptedException, ExecutionException {
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", kafka))) {
            ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
            return requireNonNull(
                            admin.describeConfigs(List.of(resource)).all().get().get(resource))
                    .get("cleanup.policy")
                    .value();
        }
    }

    public void send(Object key, String type, String value) {
        ProducerRecord<String, String> record = new ProducerRecord<>(topic, key.toString(), value);
        record.headers().add("ce_type", type.getBytes(UTF_8));
        try {
            producer.send(record).get();
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        producer.close();
        consumer.close();
    }
}
