package io.swmi.common.platform.messaging;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.platform.Worker;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A thread that asks a {@link TopicOwner} to refill its topic when the topic's id shows that Kafka has lost it. */
@DependsOnDatabaseInitialization
final class TopicRefiller extends Worker {
    private static final Logger LOG = LoggerFactory.getLogger(TopicRefiller.class);
    private static final Duration CHECK_INTERVAL = Duration.ofSeconds(5);

    private final ObjectProvider<TopicOwner> owners;
    private final Broker broker;
    private final JdbcClient jdbc;
    private final Counter refills;

    TopicRefiller(
            ObjectProvider<TopicOwner> owners,
            Broker broker,
            JdbcClient jdbc,
            @Value("${spring.application.name}") String service,
            MeterRegistry meters) {
        super(service + "-refills");
        this.owners = owners;
        this.broker = broker;
        this.jdbc = jdbc;
        refills = Counter.builder("swmi.topic.refills")
                .description("Topics that were filled again")
                .register(meters);
    }

    @Override
    public int getPhase() {
        return PHASE + 1;
    }

    @Override
    protected void work() throws InterruptedException {
        for (TopicOwner owner : owners) {
            if (owner.isPaused()) {
                continue;
            }
            String topic = broker.name(owner.topic());
            String id = broker.ensureTopic(owner.topic());
            jdbc.sql("INSERT INTO owned_topic VALUES (?, ?) ON CONFLICT DO NOTHING")
                    .params(topic, id)
                    .update();
            if (!id.equals(jdbc.sql("SELECT topic_id FROM owned_topic WHERE topic = ?")
                    .param(topic)
                    .query(String.class)
                    .single())) {
                LOG.warn("{} has been created anew, and is being filled again", topic);
                owner.refill();
                // Only now, so that a crash in between leads to another refill.
                jdbc.sql("UPDATE owned_topic SET topic_id = ? WHERE topic = ?")
                        .params(id, topic)
                        .update();
                refills.increment();
            }
        }
        awaitWakeUp(CHECK_INTERVAL);
    }
}
