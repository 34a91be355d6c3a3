package io.swmi.isi.messaging;

import static java.util.Objects.requireNonNull;

import io.swmi.common.messages.Topic;
import io.swmi.common.messages.isi.IsiMessage;
import io.swmi.common.platform.Worker;
import io.swmi.common.platform.messaging.Broker;
import io.swmi.common.platform.messaging.CloudEvents;
import io.swmi.common.platform.messaging.Envelope;
import io.swmi.common.platform.messaging.InboxOffsets;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * The thread that relays one direction of one link from topic to topic, with Kafka clients of its own, so that no peer can
 * delay another. It saves its offset only periodically, and call control drops duplicates.
 */
final class TopicRelay extends Worker {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration SAVE_OFFSET_INTERVAL = Duration.ofSeconds(2);

    /** A topic on a cluster. */
    record End(Broker broker, String topic) {}

    /** Turns a record into the message to pass on, or drops it. */
    interface Filter {
        Optional<IsiMessage> apply(ConsumerRecord<String, byte[]> record) throws InterruptedException;
    }

    private final String key;
    private final End from;
    private final End to;
    private final Filter filter;
    private final InboxOffsets offsets;
    private final CloudEvents events;
    private final TopicPartition partition;
    private @Nullable Consumer<String, byte[]> consumer;
    private String topicId = "";
    private long next;
    private long offsetSavedNanos;

    TopicRelay(String key, End from, End to, Filter filter, InboxOffsets offsets, CloudEvents events) {
        super(key);
        this.key = key;
        this.from = from;
        this.to = to;
        this.filter = filter;
        this.offsets = offsets;
        this.events = events;
        partition = new TopicPartition(from.topic(), 0);
    }

    @Override
    protected void work() throws InterruptedException {
        Consumer<String, byte[]> source = consumer == null ? connect() : consumer;
        Map<Envelope, ConsumerRecord<String, byte[]>> passed = new LinkedHashMap<>();
        for (ConsumerRecord<String, byte[]> record : source.poll(POLL)) {
            filter.apply(record).ifPresent(message -> passed.put(Envelope.of(Topic.ISI_IN, message), record));
        }
        if (!passed.isEmpty()) {
            Instant start = Instant.now();
            to.broker()
                    .send(passed.keySet().stream()
                            .map(envelope -> events.record(to.topic(), envelope))
                            .toList());
            passed.forEach((envelope, cause) -> events.sent(to.topic(), envelope, cause, start));
        }
        next = source.position(partition);
        if (System.nanoTime() - offsetSavedNanos > SAVE_OFFSET_INTERVAL.toNanos()) {
            offsetSavedNanos = System.nanoTime();
            offsets.set(key, next);
        }
    }

    @Override
    protected void reset() {
        to.broker().resetProducer();
        if (consumer != null) {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
            consumer = null;
        }
    }

    private Consumer<String, byte[]> connect() throws InterruptedException {
        to.broker().ensureTopic(to.topic(), Topic.Keeping.AS_THE_BROKER_DOES);
        String id = from.broker().ensureTopic(from.topic(), Topic.Keeping.AS_THE_BROKER_DOES);
        Consumer<String, byte[]> source = from.broker().consumer(from.topic());
        consumer = source;
        source.assign(List.of(partition));
        long first = requireNonNull(source.beginningOffsets(List.of(partition)).get(partition));
        long end = requireNonNull(source.endOffsets(List.of(partition)).get(partition));
        if (!id.equals(topicId)) {
            // A new link skips the records that were written before it existed.
            boolean isNew = !offsets.hasRead(key);
            long stored = offsets.next(key, id);
            next = isNew ? end : stored;
            offsets.set(key, next);
            topicId = id;
        }
        source.seek(partition, next < first || next > end ? first : next);
        return source;
    }
}
