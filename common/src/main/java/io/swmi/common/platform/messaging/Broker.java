package io.swmi.common.platform.messaging;

import static java.util.Objects.requireNonNull;

import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Topic;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jspecify.annotations.Nullable;
import org.springframework.kafka.core.ConsumerFactory;
import org.springframework.kafka.core.KafkaAdmin;
import org.springframework.kafka.core.ProducerFactory;

/** Opens Kafka clients and creates topics, always on a worker's thread: no service needs Kafka in order to start. */
final class Broker implements AutoCloseable {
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

    String name(Topic topic) {
        return topic.nameIn(network);
    }

    /** The shared producer, which {@link #resetProducer()} closes. */
    Producer<String, byte[]> producer() {
        return producers.createProducer();
    }

    void resetProducer() {
        producers.reset();
    }

    org.apache.kafka.clients.consumer.Consumer<String, byte[]> consumer(Topic topic) {
        return consumers.createConsumer("-" + name(topic));
    }

    /** Creates the topic unless it exists, and returns its id, which tells it from an earlier one of the same name. */
    String ensure(Topic topic) throws InterruptedException {
        try {
            return describe(topic);
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof UnknownTopicOrPartitionException)) {
                throw new KafkaException("Kafka does not answer for " + name(topic), e.getCause());
            }
        }
        NewTopic wanted = new NewTopic(name(topic), Optional.of(1), Optional.empty())
                .configs(Map.of(
                        TopicConfig.CLEANUP_POLICY_CONFIG,
                        topic.isCompacted() ? TopicConfig.CLEANUP_POLICY_COMPACT : TopicConfig.CLEANUP_POLICY_DELETE));
        try {
            return admin().createTopics(List.of(wanted))
                    .topicId(wanted.name())
                    .get()
                    .toString();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof TopicExistsException) {
                // Another service was quicker.
                return ensure(topic);
            }
            throw new KafkaException("cannot create " + name(topic), e.getCause());
        }
    }

    @Override
    public synchronized void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }

    private String describe(Topic topic) throws InterruptedException, ExecutionException {
        return requireNonNull(admin().describeTopics(List.of(name(topic)))
                        .allTopicNames()
                        .get()
                        .get(name(topic)))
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
