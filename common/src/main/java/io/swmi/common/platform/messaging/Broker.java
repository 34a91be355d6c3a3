package io.swmi.common.platform.messaging;

import static java.util.Objects.requireNonNull;

import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Topic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jspecify.annotations.Nullable;
import org.springframework.kafka.core.ConsumerFactory;
import org.springframework.kafka.core.DefaultKafkaConsumerFactory;
import org.springframework.kafka.core.DefaultKafkaProducerFactory;
import org.springframework.kafka.core.KafkaAdmin;
import org.springframework.kafka.core.ProducerFactory;

/** The Kafka clients for one cluster. Called only by worker threads, so a service starts without Kafka. */
public final class Broker implements AutoCloseable {
    private final ProducerFactory<String, byte[]> producers;
    private final ConsumerFactory<String, byte[]> consumers;
    private final KafkaAdmin adminSettings;
    private final Mni network;
    private @Nullable Admin admin;

    Broker(
            ProducerFactory<String, byte[]> producers,
            ConsumerFactory<String, byte[]> consumers,
            KafkaAdmin adminSettings,
            Mni network) {
        this.producers = producers;
        this.consumers = consumers;
        this.adminSettings = adminSettings;
        this.network = network;
    }

    /**
     * A copy with clients of its own, for our cluster or, with settings given, for another. Our own cluster's
     * credentials never go to another.
     */
    public Broker copy(String clientId, Map<String, Object> otherCluster) {
        UnaryOperator<Map<String, Object>> adapt = ours -> {
            Map<String, Object> settings = new HashMap<>(ours);
            settings.keySet().removeIf(key -> !otherCluster.isEmpty() && key.matches("(sasl|ssl|security)\\..*"));
            settings.putAll(otherCluster);
            settings.put(CommonClientConfigs.CLIENT_ID_CONFIG, clientId);
            return settings;
        };
        return new Broker(
                new DefaultKafkaProducerFactory<>(adapt.apply(producers.getConfigurationProperties())),
                new DefaultKafkaConsumerFactory<>(adapt.apply(consumers.getConfigurationProperties())),
                new KafkaAdmin(adapt.apply(adminSettings.getConfigurationProperties())),
                network);
    }

    public String name(Topic topic) {
        return topic.nameIn(network);
    }

    /** Returns once the broker has acknowledged them all. After a failure, call {@link #resetProducer()}. */
    public void send(List<ProducerRecord<String, byte[]>> records) throws InterruptedException {
        Producer<String, byte[]> producer = producers.createProducer();
        List<Future<RecordMetadata>> acks = new ArrayList<>(records.size());
        try {
            for (ProducerRecord<String, byte[]> record : records) {
                Future<RecordMetadata> ack = producer.send(record);
                if (ack.isDone()) {
                    // If it is refused, later records must not be sent, or they would be out of order.
                    ack.get();
                }
                acks.add(ack);
            }
            producer.flush();
            for (Future<RecordMetadata> ack : acks) {
                ack.get();
            }
        } catch (ExecutionException e) {
            throw new KafkaException("Kafka did not take a message", e.getCause());
        }
    }

    public void resetProducer() {
        producers.reset();
    }

    public Consumer<String, byte[]> consumer(String topic) {
        return consumers.createConsumer("-" + topic);
    }

    String ensureTopic(Topic topic) throws InterruptedException {
        return ensureTopic(name(topic), topic.keeping());
    }

    /** Creates the topic unless it exists, and returns its id, which tells it from an earlier one of the same name. */
    public String ensureTopic(String topic, Topic.Keeping keeping) throws InterruptedException {
        try {
            return describe(topic);
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof UnknownTopicOrPartitionException)) {
                throw new KafkaException("Kafka does not answer for " + topic, e.getCause());
            }
        }
        Map<String, String> settings = switch (keeping) {
            case LAST_OF_EACH_KEY -> Map.of("cleanup.policy", "compact");
            case AS_THE_BROKER_DOES -> Map.of("cleanup.policy", "delete");
            case BRIEFLY -> Map.of("cleanup.policy", "delete", "retention.ms", "60000", "segment.ms", "60000");
        };
        NewTopic wanted = new NewTopic(topic, Optional.of(1), Optional.empty()).configs(settings);
        try {
            admin().createTopics(List.of(wanted)).all().get();
        } catch (ExecutionException e) {
            // Another service may have been quicker.
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw new KafkaException("cannot create " + topic, e.getCause());
            }
        }
        // The answer has the id only for those who may read the topic's configuration.
        return ensureTopic(topic, keeping);
    }

    @Override
    public synchronized void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }

    private String describe(String topic) throws InterruptedException, ExecutionException {
        return requireNonNull(admin().describeTopics(List.of(topic))
                        .allTopicNames()
                        .get()
                        .get(topic))
                .topicId()
                .toString();
    }

    private synchronized Admin admin() {
        if (admin == null) {
            admin = Admin.create(adminSettings.getConfigurationProperties());
        }
        return admin;
    }
}
