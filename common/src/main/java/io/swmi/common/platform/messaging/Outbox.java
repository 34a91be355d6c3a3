package io.swmi.common.platform.messaging;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.messages.Invariant;
import io.swmi.common.messages.Message;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.GaugeQueries;
import io.swmi.common.platform.Sql;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** The transactional outbox: stores messages in the transaction of their change, on the caller's thread. */
public final class Outbox {
    private final JdbcClient jdbc;
    private final OutboxRelay relay;

    Outbox(JdbcClient jdbc, OutboxRelay relay, GaugeQueries gauges, MeterRegistry meters) {
        this.jdbc = jdbc;
        this.relay = relay;
        Gauge.builder("swmi.outbox.rows", () -> gauges.read(() -> measure("count(*)")))
                .description("Commits whose messages have not reached Kafka")
                .register(meters);
        Gauge.builder(
                        "swmi.outbox.age",
                        () -> gauges.read(() -> measure("coalesce(extract(epoch FROM now() - min(created_at)), 0)")))
                .description("How long the oldest unsent message has waited")
                .baseUnit("seconds")
                .register(meters);
    }

    public void append(Topic topic, Message message) {
        append(List.of(Envelope.of(topic, message)));
    }

    public void append(List<Envelope> envelopes) {
        if (envelopes.isEmpty()) {
            return;
        }
        Invariant.check(
                TransactionSynchronizationManager.isActualTransactionActive(),
                "a message is stored with its change",
                envelopes.get(0).type);
        appendStatement(envelopes).on(jdbc).update();
        // The callback keeps only this flag, or a large import would hold all its messages until the commit.
        boolean urgent = isUrgent(envelopes);
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                relay.committed(urgent);
            }
        });
    }

    /** The caller runs this with its change, and then calls {@link #committed}. */
    public static Sql appendStatement(List<Envelope> envelopes) {
        return Sql.of("INSERT INTO outbox (messages) VALUES (?)", Envelope.pack(envelopes));
    }

    public void committed(List<Envelope> envelopes) {
        if (!envelopes.isEmpty()) {
            relay.committed(isUrgent(envelopes));
        }
    }

    private static boolean isUrgent(List<Envelope> envelopes) {
        return envelopes.stream().anyMatch(envelope -> envelope.urgent);
    }

    private double measure(String expression) {
        return jdbc.sql("SELECT " + expression + " FROM outbox")
                .query(Double.class)
                .single();
    }
}
