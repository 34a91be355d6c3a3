package io.swmi.common.platform.messaging;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.Worker;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * A thread that sends the outbox to Kafka in order, and deletes a row once the broker has acknowledged all of it. It
 * keeps no cursor: ids are assigned before their commit, so a lower one can appear after a higher one.
 */
@DependsOnDatabaseInitialization
final class OutboxRelay extends Worker {
    private static final int ROWS_MAX = 64;
    /** A commit wakes the relay. This only finds the rows that another replica left behind when it died. */
    private static final Duration POLL_INTERVAL = Duration.ofSeconds(2);

    /** How long messages that are not urgent may wait to be batched with others. */
    private static final Duration LINGER = Duration.ofMillis(30);

    private final AtomicBoolean urgentPending = new AtomicBoolean();
    private final AtomicBoolean unsent = new AtomicBoolean();
    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Broker broker;
    private final CloudEvents events;
    private final Counter sent;
    private final Map<Topic, String> createdTopics = new EnumMap<>(Topic.class);

    private final RelayBackoff backoff = new RelayBackoff();

    private record Row(long id, List<Envelope> envelopes) {}

    OutboxRelay(
            JdbcClient jdbc,
            TransactionTemplate transaction,
            Broker broker,
            CloudEvents events,
            @Value("${spring.application.name}") String service,
            MeterRegistry meters) {
        super(service + "-relay");
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.broker = broker;
        this.events = events;
        sent = Counter.builder("swmi.outbox.sent")
                .description("Messages that Kafka has acknowledged")
                .register(meters);
    }

    /** Stops after the workers that write, and so can send their last messages. */
    @Override
    public int getPhase() {
        return PHASE - 1;
    }

    void committed(boolean urgent) {
        urgentPending.compareAndSet(false, urgent);
        if (!unsent.getAndSet(true) || urgent) {
            wake();
        }
    }

    @Override
    protected void work() throws InterruptedException {
        long startNanos = System.nanoTime();
        urgentPending.set(false);
        unsent.set(false);
        List<Row> rows = requireNonNull(transaction.execute(status -> relay()));
        Duration took = Duration.ofNanos(System.nanoTime() - startNanos);
        if (rows.size() == ROWS_MAX) {
            LockSupport.parkNanos(RelayBackoff.afterFullRound(took).toNanos());
            return;
        }
        int messages = rows.stream().mapToInt(row -> row.envelopes().size()).sum();
        LockSupport.parkNanos(backoff.afterRound(took, messages).toNanos());
        awaitWakeUp(POLL_INTERVAL);
        if (!urgentPending.get() && isRunning()) {
            awaitWakeUp(LINGER);
        }
    }

    @Override
    protected void reset() {
        createdTopics.clear();
        broker.resetProducer();
    }

    /**
     * The deletion commits only after the sending. Until then its row locks block any other replica's relay,
     * which keeps the order. The time-out frees the rows of a replica that has frozen. The commit is not
     * flushed: if a crash loses it, the messages are sent again.
     */
    private List<Row> relay() {
        long startNanos = System.nanoTime();
        List<Row> rows = jdbc.sql("""
                DELETE FROM outbox WHERE id = ANY (ARRAY(SELECT id FROM outbox ORDER BY id LIMIT %d))
                RETURNING id, messages, set_config('idle_in_transaction_session_timeout', '10s', true),
                          set_config('synchronous_commit', 'off', true)""".formatted(ROWS_MAX))
                .query((row, number) -> new Row(row.getLong(1), Envelope.unpack(row.getBytes(2))))
                .list();
        backoff.onQuery(Duration.ofNanos(System.nanoTime() - startNanos));
        if (!rows.isEmpty()) {
            send(rows.stream()
                    .sorted(Comparator.comparingLong(Row::id))
                    .flatMap(row -> row.envelopes().stream())
                    .toList());
        }
        return rows;
    }

    private void send(List<Envelope> envelopes) {
        try {
            Instant start = Instant.now();
            List<ProducerRecord<String, byte[]>> records = new ArrayList<>(envelopes.size());
            for (Envelope envelope : envelopes) {
                records.add(events.record(nameOf(envelope.topic), envelope));
            }
            broker.send(records);
            sent.increment(envelopes.size());
            for (Envelope envelope : envelopes) {
                events.sent(nameOf(envelope.topic), envelope, null, start);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new KafkaException(e);
        }
    }

    private String nameOf(Topic topic) throws InterruptedException {
        if (!createdTopics.containsKey(topic)) {
            broker.ensureTopic(topic);
            createdTopics.put(topic, broker.name(topic));
        }
        return requireNonNull(createdTopics.get(topic));
    }
}
