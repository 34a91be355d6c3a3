package io.swmi.callcontrol.runtime;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.RunningService;
import io.swmi.callcontrol.domain.model.Cell;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.standby.ActiveReplica;
import io.swmi.common.messages.CellId;
import io.swmi.embedded.Ports;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import io.swmi.testing.SiteProbe;
import io.swmi.testing.TopicProbe;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DurabilityTest {
    private final Servers.Tenant tenant = Servers.newTenant();

    @Test
    void aRestartFindsEverythingWithItsDeadlinesAndNeedsNoKafka() {
        Http.Reply connected;
        Http.Reply ringing;
        String cell;
        try (RunningService first = new RunningService(tenant)) {
            cell = first.cell(2);
            connected = first.occupy(cell, "'crv':2,'priority':3");
            first.api.put("policy", "{'ringingSeconds':2}").ok();
            ringing = first.setUp(first.user(cell), first.user(cell), "");
            first.api.put("policy", "{'ringingSeconds':300}").ok();
        }
        Http.Reply offline;
        try (RunningService cutOff = new RunningService(tenant.withKafka("127.0.0.1:" + Ports.freeRange(1)))) {
            assertThat(cutOff.now(connected).body()).isEqualTo(connected.body());
            eventually(() -> assertThat(cutOff.now(ringing).at("/cause/code")).isEqualTo("13"));
            offline = cutOff.setUp(ringing.at("/calling"), ringing.at("/called"), "");
            assertThat(cutOff.api.get("cells/" + cell).at("/busyChannels")).isEqualTo("2");
        }
        try (RunningService back = new RunningService(tenant);
                TopicProbe events = new TopicProbe(tenant, "calls")) {
            eventually(() -> assertThat(events.records(offline.at("/id"))).isNotEmpty());
            assertThat(back.now(offline).at("/state")).isEqualTo("OFFERED");
        }
    }

    @Test
    void aStandbyPassesItsClientsOnUntilItTakesOver() {
        RunningService active = new RunningService(tenant, "--swmi.writer.lease=1m");
        String cell = active.cell(2);
        Http.Reply call = active.occupy(cell, "");
        try (RunningService standby = new RunningService(tenant);
                SiteProbe site = SiteProbe.connect(standby.api, cell)) {
            assertThat(List.of(
                            active.api.get("status").at("/role"),
                            standby.api.get("status").at("/role")))
                    .containsExactly("ACTIVE", "STANDBY");
            assertThat(standby.now(call).body()).isEqualTo(call.body());
            standby.api.with("If-Match", "\"old\"").put("cells/" + cell, "{}").problem(412, "If-Match");
            standby.api.with(ActiveReplica.FORWARDED, "1").get("cells").problem(503, "not active");
            String radio = standby.subscriber();
            String gone = standby.user(cell);
            standby.api.delete("registrations/" + gone).expect(204);
            assertThat(site.await("DEREGISTERED").path("to").asString()).isEqualTo(gone);
            site.send("{'type':'REGISTER','from':'%s'}", radio);
            assertThat(site.await("REGISTERED").path("to").asString()).isEqualTo(radio);

            active.close();

            assertThat(site.awaitClose()).isEqualTo("NOT_ACTIVE");
            eventually(() -> assertThat(standby.now(call).body()).isEqualTo(call.body()));
            assertThat(standby.api.get("registrations").each("itsi"))
                    .contains(radio)
                    .doesNotContain(gone);
            standby.api.get("profiles/" + gone).ok();
        }
    }

    @Test
    void aReplicaThatHasLostItsEpochWritesNothing() {
        try (RunningService swmi = new RunningService(tenant, "--swmi.writer.lease=1h")) {
            swmi.jdbc()
                    .sql("UPDATE lease SET epoch = epoch + 1, holder = gen_random_uuid()")
                    .update();
            swmi.api.put("cells/late", "{}").problem(503, "did not confirm the commit");
            eventually(() -> assertThat(swmi.api.get("status").at("/role")).isEqualTo("STANDBY"));
            assertThat(swmi.jdbc()
                            .sql("SELECT count(*) FROM cell")
                            .query(Integer.class)
                            .single())
                    .isZero();
        }
    }

    @Test
    void aDecisionWhoseCommitFailsIsForgottenAndNeverHeardOf() {
        try (RunningService swmi = new RunningService(tenant);
                TopicProbe events = new TopicProbe(tenant, "calls")) {
            String cell = swmi.cell(1);
            Http.Reply victim = swmi.occupy(cell, "");
            String body = "{'calling':'%s','called':'%s','priority':14}".formatted(swmi.user(cell), swmi.user(cell));
            swmi.jdbc()
                    .sql("ALTER TABLE released_call ADD CONSTRAINT broken CHECK (false)")
                    .update();
            swmi.api.post("calls", body).problem(503, "did not confirm the commit");
            eventually(() -> assertThat(swmi.now(victim).body()).isEqualTo(victim.body()));

            swmi.jdbc().sql("ALTER TABLE released_call DROP CONSTRAINT broken").update();
            String second = swmi.api.post("calls", body).expect(201).at("/id");
            eventually(() -> assertThat(events.records())
                    .extracting(TopicProbe.Received::key)
                    .containsExactly(victim.at("/id"), victim.at("/id"), victim.at("/id"), second));
        }
    }

    @Test
    void aDatabaseThatHangsIsRefusedForAndUsesUpNoTimer() throws SQLException {
        try (RunningService swmi = new RunningService(tenant, "--swmi.writer.lease=3s");
                Connection blocker = DriverManager.getConnection(tenant.postgresUrl())) {
            String cell = swmi.cell(1);
            swmi.api.put("policy", "{'ringingSeconds':6}").ok();
            Http.Reply ringing = swmi.setUp(swmi.user(cell), swmi.user(cell), "");
            blocker.setAutoCommit(false);
            blocker.createStatement().execute("SELECT * FROM call_control.lease FOR UPDATE");
            Instant overdue = Instant.now().plusSeconds(7);
            eventually(() -> assertThat(Instant.now()).isAfter(overdue));
            swmi.now(ringing).problem(503, "has not confirmed a commit");

            blocker.commit();

            eventually(() -> assertThat(swmi.api
                            .get("calls/" + ringing.at("/id") + "/trace")
                            .each("event"))
                    .contains("OUTAGE"));
        }
    }

    @Test
    void whileACommitIsHeldUpDecidingGoesOnNothingLeavesAndTheRestShareOneCommit() throws SQLException {
        try (RunningService swmi = new RunningService(tenant, "--swmi.writer.lease=1h");
                Connection blocker = DriverManager.getConnection(tenant.postgresUrl())) {
            Writer writer = swmi.context.getBean(Writer.class);
            double commits = swmi.api.metric("swmi_writer_commits_seconds_count");
            blocker.setAutoCommit(false);
            blocker.createStatement().execute("SELECT * FROM call_control.lease FOR UPDATE");

            AtomicInteger decided = new AtomicInteger();
            List<CompletableFuture<?>> answers = IntStream.rangeClosed(0, 50)
                    .<CompletableFuture<?>>mapToObj(i -> i < 50
                            ? writer.submit(new Job.One<>(
                                    Lane.ORDINARY,
                                    new Command.PutCell(new CellId("c" + i), new Cell(1, 0, null, null, null), false)))
                            : writer.submit(new Job.Query<>(
                                    Lane.ORDINARY,
                                    state -> decided.addAndGet(state.cells().size() + 1))))
                    .toList();
            eventually(() -> assertThat(decided).hasValue(51));
            assertThat(answers).noneMatch(CompletableFuture::isDone);

            blocker.commit();
            answers.forEach(Writer::await);
            assertThat(swmi.api.metric("swmi_writer_commits_seconds_count") - commits)
                    .isBetween(1.0, 2.0);
        }
    }
}
