package io.swmi.common.platform.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.messages.Message;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.Sql;
import io.swmi.common.platform.Worker;
import io.swmi.common.platform.web.StrictJson;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.core.JacksonException;

/**
 * A thread that reads one topic and delivers each record to a subscription once. It joins no consumer group: the stored
 * offset decides which replica handles a record, so a crash costs no rebalance. An outage is retried without limit;
 * only an unreadable record goes to the dead-letter topic.
 */
final class Inbox<M extends Message> extends Worker {

    private static final Logger LOG = LoggerFactory.getLogger(Inbox.class);
    private static final Duration POLL_TIMEOUT = Duration.ofMillis(200);
    private static final Duration TOPIC_CHECK_INTERVAL = Duration.ofSeconds(10);
    /** In Base64 this much still fits in a record of Kafka's default size. */
    private static final int DEAD_LETTER_BYTES_MAX = 700_000;

    private final String service;
    private final Subscription<M> subscription;
    private final Broker broker;
    private final InboxOffsets offsets;
    private final Outbox outbox;
    private final CloudEvents events;
    private final TopicPartition partition;
    private final Map<String, Class<? extends M>> kinds = new HashMap<>();
    private final Counter deadLetters;
    private final AtomicLong lag = new AtomicLong();

    private @Nullable Consumer<String, byte[]> consumer;
    private String topicId = "";
    private long topicCheckedNanos;
    private long stored;
    private long endAtStart;
    private volatile boolean ready;

    Inbox(
            String service,
            Subscription<M> subscription,
            Broker broker,
            InboxOffsets offsets,
            Outbox outbox,
            CloudEvents events,
            MeterRegistry meters) {
        super(service + "-inbox-" + broker.name(subscription.topic()));
        this.service = service;
        this.subscription = subscription;
        this.broker = broker;
        this.offsets = offsets;
        this.outbox = outbox;
        this.events = events;
        partition = new TopicPartition(broker.name(subscription.topic()), 0);
        subscription.kinds().forEach(kind -> kinds.put(Message.typeOf(kind), kind));
        deadLetters = Counter.builder(DeadLetter.METRIC)
                .description("Records that were set aside")
                .tag("topic", partition.topic())
                .register(meters);
        Gauge.builder("swmi.inbox.lag", lag::get)
                .description("Records that wait to be read")
                .tag("topic", partition.topic())
                .register(meters);
    }

    /** Whether it has caught up since it started, or is paused, or cannot reach Kafka. */
    boolean isReady() {
        return ready || subscription.isPaused();
    }

    @Override
    protected void work() throws InterruptedException {
        if (subscription.isPaused()) {
            reset();
            lag.set(0);
            awaitWakeUp(Duration.ofMillis(50));
            return;
        }
        try {
            read(openConsumer());
        } catch (InboxOffsets.OffsetConflict e) {
            resume(openConsumer());
        } catch (KafkaException e) {
            // The service works from its stored copies until the broker is back.
            ready = true;
            throw e;
        }
    }

    @Override
    protected void reset() {
        if (consumer != null) {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
            consumer = null;
        }
    }

    private Consumer<String, byte[]> openConsumer() throws InterruptedException {
        if (consumer == null || System.nanoTime() - topicCheckedNanos > TOPIC_CHECK_INTERVAL.toNanos()) {
            String current = broker.ensureTopic(subscription.topic());
            topicCheckedNanos = System.nanoTime();
            if (!current.equals(topicId)) {
                topicId = current;
                reset();
            }
        }
        if (consumer == null) {
            consumer = broker.consumer(partition.topic());
            consumer.assign(List.of(partition));
            endAtStart = requireNonNull(consumer.endOffsets(List.of(partition)).get(partition));
            resume(consumer);
            long first =
                    requireNonNull(consumer.beginningOffsets(List.of(partition)).get(partition));
            if (stored < first
                    || stored > consumer.endOffsets(List.of(partition)).getOrDefault(partition, 0L)) {
                LOG.warn("Offset {} is no longer on {}; reading on from {}", stored, partition.topic(), first);
                consumer.seek(partition, first);
            }
        }
        return consumer;
    }

    private void resume(Consumer<String, byte[]> from) {
        stored = offsets.next(partition.topic(), topicId);
        from.seek(partition, stored);
    }

    private void read(Consumer<String, byte[]> from) throws InterruptedException {
        if (!ready && from.position(partition) >= endAtStart) {
            ready = true;
        }
        List<ConsumerRecord<String, byte[]>> records = from.poll(POLL_TIMEOUT).records(partition);
        if (!records.isEmpty()) {
            // Set first, so that the lag shows while the handling fails or hangs.
            lag.set(from.currentLag(partition).orElse(0) + records.size());
            deliver(records);
        }
        lag.set(from.currentLag(partition).orElse(0));
    }

    private void deliver(List<ConsumerRecord<String, byte[]>> records) throws InterruptedException {
        Instant start = Instant.now();
        List<M> messages = new ArrayList<>();
        List<DeadLetter> unreadable = new ArrayList<>();
        records.forEach(record -> decode(record, messages, unreadable));
        String id = topicId;
        long from = stored;
        long to = records.get(records.size() - 1).offset() + 1;
        List<Envelope> letters = unreadable.stream()
                .map(letter -> Envelope.of(Topic.DEAD_LETTERS, letter))
                .toList();
        subscription.handle(messages, new Checkpoint() {
            @Override
            public void run() {
                offsets.advance(partition.topic(), id, from, to);
                outbox.append(letters);
            }

            @Override
            public List<Sql> statements() {
                Sql position = InboxOffsets.advanceStatement(partition.topic(), id, from, to);
                return letters.isEmpty() ? List.of(position) : List.of(position, Outbox.appendStatement(letters));
            }
        });
        outbox.committed(letters);
        stored = to;
        records.forEach(record -> events.handled(record, start));
        for (DeadLetter letter : unreadable) {
            LOG.warn("Record {} of {} is unreadable and went to the dead letters", letter.offset(), letter.topic());
            deadLetters.increment();
        }
    }

    private void decode(ConsumerRecord<String, byte[]> record, List<M> messages, List<DeadLetter> unreadable) {
        Header header = record.headers().lastHeader(CloudEvents.TYPE_HEADER);
        String type = header == null || header.value() == null ? "" : new String(header.value(), UTF_8);
        Class<? extends M> kind = kinds.get(type);
        if (record.value() == null) {
            return;
        }
        try {
            if (kind != null) {
                messages.add(Json.read(record.value(), kind));
            } else if (type.isEmpty()) {
                throw Refusal.invalid("the record has no " + CloudEvents.TYPE_HEADER + " header");
            }
        } catch (JacksonException e) {
            unreadable.add(deadLetter(record, type, StrictJson.explain(e)));
        } catch (Refusal e) {
            unreadable.add(deadLetter(record, type, e));
        }
    }

    private DeadLetter deadLetter(ConsumerRecord<String, byte[]> record, String type, Refusal fault) {
        byte[] value = Arrays.copyOf(record.value(), Math.min(record.value().length, DEAD_LETTER_BYTES_MAX));
        return new DeadLetter(
                service,
                record.topic(),
                record.offset(),
                truncate(requireNonNullElse(record.key(), "")),
                type,
                Base64.getEncoder().encodeToString(value),
                truncate(fault.getMessage()));
    }

    private static String truncate(String text) {
        return text.substring(0, Math.min(text.length(), 1000));
    }
}
