package io.swmi.emergency.routing;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import io.swmi.embedded.KafkaBroker;
import io.swmi.embedded.Ports;
import io.swmi.embedded.PostgresServer;
import io.swmi.emergency.RunningService;
import io.swmi.emergency.SipPeer;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

class OutageTest {
    private static final String WEST = "'location':{'latitude':50.54321,'longitude':4.5}";

    @Test
    void callsAreRoutedWhilePostgresAndKafkaAreDownAndStoredAfterwards(@TempDir Path folder) throws IOException {
        int port = Ports.freeRange(3);
        PostgresServer postgres = PostgresServer.start(folder.resolve("postgres"), port, "secret");
        KafkaBroker kafka = KafkaBroker.start(folder.resolve("kafka"), port + 1);
        Servers.Tenant tenant = new Servers.Tenant("206-99", postgres.url(), kafka.bootstrapServers());
        try (RunningService service = RunningService.start(
                        tenant,
                        "--swmi.emergency.incident-buffer=2",
                        "--spring.datasource.hikari.connection-timeout=500");
                SipPeer core = new SipPeer(service.sipPort())) {
            service.route("").problem(503, "no PSAP is the default");
            assertThat(service.lost(findService()).body()).contains("<notFound");
            service.provision();
            ListAppender<ILoggingEvent> log = new ListAppender<>();
            log.start();
            ((Logger) LoggerFactory.getLogger(IncidentWriter.class)).addAppender(log);
            kafka.close();
            postgres.close();

            SipPeer.Sip redirect = core.invite("tel:112", "", RunningService.LTE_IN_THE_EAST);
            assertThat(redirect.psap()).isEqualTo("east");
            Http.Reply kept = service.api().post("routes", "{" + WEST + "}").ok();
            Http.Reply beyondTheBuffer = service.api()
                    .post("routes", "{'caller':'+32470000009'," + WEST + "}")
                    .ok();
            assertThat(beyondTheBuffer.at("/psap")).isEqualTo("west");
            assertThat(service.lost(findService()).body()).contains("sip:west@psap.example");
            service.api().get("/readyz").expect(200);
            service.api().delete("psaps/west").problem(503, "database");
            assertThat(Arrays.toString(log.list.toArray()))
                    .contains(beyondTheBuffer.at("/incidentId"), "+32470000009")
                    .doesNotContain("50.54321");

            postgres = PostgresServer.start(folder.resolve("postgres"), port, "secret");
            assertThat(service.awaitIncident(redirect.incident()).at("/psap")).isEqualTo("east");
            assertThat(service.awaitIncident(kept.at("/incidentId")).at("/psap"))
                    .isEqualTo("west");
            assertThat(service.api().metric("swmi_emergency_incidents_lost_total"))
                    .isEqualTo(1);
        } finally {
            postgres.close();
        }
    }

    @Test
    void aSecondReplicaLoadsEverythingFollowsChangesAndAnswersOnlyItsTrustedSources() throws IOException {
        RunningService first = RunningService.shared();
        try (RunningService second = RunningService.start(
                        first.tenant(),
                        "--swmi.emergency.country=206",
                        "--swmi.emergency.trusted-sources=192.0.2.0/24");
                SipPeer stranger = new SipPeer(second.sipPort());
                Socket connection = new Socket("127.0.0.1", second.sipPort())) {
            assertThat(second.route("'cell':'206-01-7-2'").at("/psap")).isEqualTo("east");
            String there = "'location':{'latitude':-9.5,'longitude':-9.5}";
            first.psap("replicated", "'area':" + RunningService.square(-10, -10));
            eventually(() -> assertThat(second.route(there).at("/psap")).isEqualTo("replicated"));
            second.api().delete("psaps/replicated").expect(204);
            eventually(() -> assertThat(first.route(there).at("/psap")).isEqualTo("national"));

            assertThat(second.lost(findService()).body()).contains("<forbidden");
            assertThat(connection.getInputStream().read()).isEqualTo(-1);
            stranger.send(stranger.request("INVITE", "tel:112", ""));
            eventually(() -> assertThat(second.api().metric("swmi_sip_dropped_total{cause=\"untrusted\""))
                    .isEqualTo(2));
            assertThat(second.api().metric("swmi_sip_responses_total")).isZero();
        }
    }

    private static String findService() {
        return "<findService xmlns='urn:ietf:params:xml:ns:lost1'><location id='a'>"
                + RunningService.point(RunningService.IN_THE_WEST)
                + "</location><service>urn:service:sos</service></findService>";
    }
}
