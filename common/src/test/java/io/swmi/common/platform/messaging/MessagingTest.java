package io.swmi.common.platform.messaging;

import static io.swmi.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.messages.Message;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.ServiceApplication;
import io.swmi.embedded.Ports;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import io.swmi.testing.TopicProbe;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

/** The outbox, the relay and the inbox together, in a small service that copies a topic into a table. */
class MessagingTest {
    private static final String DELETED = Message.typeOf(Profile.Deleted.class);

    private final Servers.Tenant tenant = Servers.newTenant();
    private final List<ConfigurableApplicationContext> replicas = new ArrayList<>();

    @EnableAutoConfiguration
    @Import(Copier.class)
    static class CopyingService {}

    static class Copier implements Subscription<Profile> {
        final AtomicInteger failures = new AtomicInteger();
        private final JdbcClient jdbc;
        private final TransactionTemplate transaction;

        Copier(JdbcClient jdbc, TransactionTemplate transaction) {
            this.jdbc = jdbc;
            this.transaction = transaction;
        }

        @Override
        public Topic topic() {
            return Topic.SUBSCRIBERS;
        }

        @Override
        public List<Class<? extends Profile>> kinds() {
            return List.of(Profile.Deleted.class);
        }

        @Override
        public void handle(List<Profile> messages, Checkpoint checkpoint) {
            transaction.executeWithoutResult(status -> {
                checkpoint.run();
                messages.forEach(message -> jdbc.sql("INSERT INTO copy (version) VALUES (?)")
                        .param(message.version())
                        .update());
                if (failures.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
                    throw new IllegalStateException("an outage just before the commit");
                }
            });
        }
    }

    @AfterEach
    void stop() {
        replicas.forEach(ConfigurableApplicationContext::close);
    }

    @Test
    void onlyCommittedMessagesAreSentInOrderAsCloudEvents() {
        var service = start(tenant);
        send(service, 1);
        service.getBean(TransactionTemplate.class).executeWithoutResult(status -> {
            append(service, 2);
            status.setRollbackOnly();
        });
        send(service, 3);

        try (TopicProbe topic = new TopicProbe(tenant, "subscribers")) {
            eventually(() -> assertThat(topic.records())
                    .extracting(seen -> seen.json().path("version").asInt())
                    .containsExactly(1, 3));
            assertThat(topic.records().get(0).headers())
                    .containsEntry("ce_specversion", "1.0")
                    .containsEntry("ce_type", DELETED)
                    .containsEntry("ce_source", "/swmi/" + tenant.network() + "/copier")
                    .containsKey("ce_id")
                    .hasEntrySatisfying(
                            "traceparent", value -> assertThat(value).matches("00-[0-9a-f]{32}-[0-9a-f]{16}-00"));
        }
        eventually(() -> assertThat(service.getBean(MeterRegistry.class)
                        .get("swmi.outbox.rows")
                        .gauge()
                        .value())
                .isZero());
        assertThatThrownBy(() -> append(service, 4)).hasMessageContaining("stored with its change");
    }

    @Test
    void aRowThatCommitsAfterALaterOneIsNotLost() {
        var service = start(tenant);
        service.getBean(TransactionTemplate.class).executeWithoutResult(status -> {
            append(service, 1);
            CompletableFuture.runAsync(() -> send(service, 2), task -> new Thread(task).start())
                    .join();
            eventually(() -> assertThat(copied(service)).containsExactly(2L));
        });
        eventually(() -> assertThat(copied(service)).containsExactly(2L, 1L));
    }

    @Test
    void messagesWaitInTheOutboxWhileKafkaIsAway() {
        var cutOff = start(tenant.withKafka("127.0.0.1:" + Ports.freeRange(1)));
        send(cutOff, 1);
        send(cutOff, 2);
        eventually(() -> assertThat(cutOff.getBean(InboxRunner.class).isReady()).isTrue());
        assertThat(cutOff.getBean(MeterRegistry.class)
                        .get("swmi.outbox.age")
                        .gauge()
                        .value())
                .isPositive();
        cutOff.close();

        var service = start(tenant);
        eventually(() -> assertThat(copied(service)).containsExactly(1L, 2L));
    }

    @Test
    void eachRecordTakesEffectOnceWithTwoReplicasFailuresAndARestart() {
        var first = start(tenant);
        // More failures than spring-kafka's default error handler would bear before it dropped the record.
        first.getBean(Copier.class).failures.set(11);
        send(first, 1);
        eventually(() -> assertThat(copied(first)).containsExactly(1L));

        var second = start(tenant);
        LongStream.rangeClosed(2, 100).forEach(version -> send(version % 2 == 0 ? first : second, version));
        first.close();
        send(start(tenant), 101);
        eventually(() -> assertThat(copied(second))
                .isEqualTo(LongStream.rangeClosed(1, 101).boxed().toList()));
    }

    @Test
    void anUnreadableRecordIsSetAsideAndUnknownTypesAndFieldsArePassedOver() {
        var service = start(tenant);
        eventually(
                () -> assertThat(service.getBean(InboxRunner.class).isReady()).isTrue());
        try (TopicProbe topic = new TopicProbe(tenant, "subscribers");
                TopicProbe dead = new TopicProbe(tenant, "dead-letters")) {
            topic.send("a", DELETED, "{not json");
            topic.send("b", DELETED, "{}");
            topic.send("c", "io.swmi.of-a-later-release", "{}");
            topic.send("d", DELETED, Http.json("{'tsi':'901-1-1','version':7,'newField':true}"));

            eventually(() -> assertThat(copied(service)).containsExactly(7L));
            eventually(() -> assertThat(dead.records()).hasSize(2));
            assertThat(dead.records().get(0).json().path("valueBase64").binaryValue())
                    .asString(UTF_8)
                    .isEqualTo("{not json");
            assertThat(dead.records().get(1).json().path("fault").asString()).isEqualTo("tsi: is required");
            eventually(() -> assertThat(service.getBean(MeterRegistry.class)
                            .get("swmi.inbox.dead.letters")
                            .counter()
                            .count())
                    .isEqualTo(2));
        }
    }

    @Test
    void aTopicThatIsCreatedAnewIsReadFromItsStart() throws Exception {
        var service = start(tenant);
        send(service, 1);
        eventually(() -> assertThat(copied(service)).containsExactly(1L));
        service.close();
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", tenant.kafka()))) {
            String name = Topic.SUBSCRIBERS.nameIn(Mni.of(tenant.network()));
            admin.deleteTopics(List.of(name)).all().get();
            eventually(() -> assertThat(admin.listTopics().names().get()).doesNotContain(name));
        }
        var restarted = start(tenant);
        send(restarted, 2);
        eventually(() -> assertThat(copied(restarted)).containsExactly(1L, 2L));
    }

    private ConfigurableApplicationContext start(Servers.Tenant where) {
        var replica =
                ServiceApplication.of(CopyingService.class, "copier").run(where.arguments("--swmi.schema=copier"));
        replicas.add(replica);
        return replica;
    }

    private static void send(ConfigurableApplicationContext service, long version) {
        service.getBean(TransactionTemplate.class).executeWithoutResult(status -> append(service, version));
    }

    private static void append(ConfigurableApplicationContext service, long version) {
        service.getBean(Outbox.class).append(Topic.SUBSCRIBERS, new Profile.Deleted(Tsi.of("901-1-1"), version));
    }

    private static List<Long> copied(ConfigurableApplicationContext service) {
        return service.getBean(JdbcClient.class)
                .sql("SELECT version FROM copy ORDER BY id")
                .query(Long.class)
                .list();
    }
}
