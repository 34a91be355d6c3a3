package io.swmi.emergency.routing;

import static io.swmi.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.read.ListAppender;
import io.swmi.embedded.KafkaBroker;
import io.swmi.embedded.Ports;
import io.swmi.embedded.PostgresServer;
import io.swmi.emergency.Phone;
import io.swmi.emergency.RunningService;
import io.swmi.emergency.SipPeer;
import io.swmi.emergency.smpp.Smsc;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

class OutageTest {
    private static final String WEST = "'location':{'latitude':50.54321,'longitude':4.5}";

    @Test
    @Tag("slow")
    void callsAreRoutedWhilePostgresAndKafkaAreDownAndStoredAfterwards(@TempDir Path folder) throws IOException {
        int port = Ports.freeRange(3);
        PostgresServer postgres = PostgresServer.start(folder.resolve("postgres"), port, "secret");
        KafkaBroker kafka = KafkaBroker.start(folder.resolve("kafka"), port + 1);
        Servers.Tenant tenant = new Servers.Tenant("206-99", postgres.url(), kafka.bootstrapServers());
        try (Smsc smsc = new Smsc();
                RunningService service = RunningService.start(
                        tenant,
                        smsc.settings(
                                "--swmi.emergency.incident-buffer=2",
                                "--spring.datasource.hikari.connection-timeout=500"));
                SipPeer core = new SipPeer(service.sipPort())) {
            service.route("").problem(503, "no PSAP is the default");
            assertThat(service.lost(findService()).body()).contains("<notFound");
            service.provision();
            ListAppender<ILoggingEvent> log = new ListAppender<>();
            log.start();
            ((Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME)).addAppender(log);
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
            Phone phone = new Phone(service, "+32470000008");
            byte[] aml = Phone.aml(50.54321, 4.5).getBytes(UTF_8);
            assertThat(smsc.deliver(phone.number(), "112", 0, 0, aml, ""))
                    .as("a temporary error")
                    .isEqualTo(0x64);
            phone.sms(Phone.aml(50.54321, 4.5)).problem(503, "database");
            phone.post(phone.form()).expect(503);
            ((Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME)).detachAppender(log);
            assertThat(log.list.stream()
                            .map(event -> event + ThrowableProxyUtil.asString(event.getThrowableProxy()))
                            .toList()
                            .toString())
                    .contains(beyondTheBuffer.at("/incidentId"), "+32470000009")
                    .doesNotContain("50.54321", "50.51234", phone.number());

            postgres = PostgresServer.start(folder.resolve("postgres"), port, "secret");
            assertThat(service.awaitIncident(redirect.incident()).at("/psap")).isEqualTo("east");
            assertThat(service.awaitIncident(kept.at("/incidentId")).at("/psap"))
                    .isEqualTo("west");
            eventually(() -> assertThat(smsc.deliver(phone.number(), "112", 0, 0, aml, ""))
                    .isZero());
            assertThat(phone.incident().at("/position/latitude")).isEqualTo("50.54321");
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
                        "--swmi.emergency.trusted-sources=192.0.2.0/24",
                        "--swmi.aml.forms-per-second=1",
                        "--swmi.aml.hmac-key=other",
                        "--swmi.aml.hmac-required=true");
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

            joinsWhatComesToEither(first, second);
            Phone unsigned = Phone.belgian().at(second);
            unsigned.post(unsigned.form()).expect(200);
            assertThat(unsigned.incidents().each("id")).isEmpty();
            eventually(
                    () -> assertThat(unsigned.post(unsigned.form()).expect(429).header("Retry-After"))
                            .isEqualTo("1"));
        }
    }

    private static void joinsWhatComesToEither(RunningService first, RunningService second) {
        List<Phone> phones = Stream.generate(Phone::belgian).limit(20).toList();
        ExecutorService threads = Executors.newFixedThreadPool(6);
        phones.stream()
                .flatMap(phone -> Stream.<Runnable>of(
                        () -> phone.at(first).sms(Phone.aml(50.5, 4.5)).ok(),
                        () -> phone.at(second).sms(Phone.aml(50.5, 4.5)).ok(),
                        () -> phone.at(second).sms(Phone.aml(50.6, 4.5)).ok(),
                        () -> second.api()
                                .post("routes", "{'caller':'%s','cell':'206-01-7-2'}", phone.number())
                                .ok()))
                .map(request -> CompletableFuture.runAsync(request, threads))
                .toList()
                .forEach(CompletableFuture::join);
        threads.shutdown();
        for (Phone phone : phones) {
            eventually(() -> assertThat(Stream.of("/psap", "/revision").map(phone.incident()::at))
                    .containsExactly("east", "3"));
        }
    }

    private static String findService() {
        return "<findService xmlns='urn:ietf:params:xml:ns:lost1'><location id='a'>"
                + RunningService.point(RunningService.IN_THE_WEST)
                + "</location><service>urn:service:sos</service></findService>";
    }
}
