package io.swmi.isi;

import static io.swmi.testing.Eventually.eventually;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.common.platform.Json;
import io.swmi.embedded.KafkaBroker;
import io.swmi.embedded.Ports;
import io.swmi.testing.Certificate;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import io.swmi.testing.TopicProbe;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.ConfigurableApplicationContext;

/** Gateways on real brokers. The test plays call control at both ends, and a peer that misbehaves. */
class GatewayTest {
    private static final String TYPE = "io.swmi.isi";
    private static final String PASSWORD = "s3cret \\ \" ; phrase";

    private static Gateway west;
    private static Gateway east;
    private static final AtomicLong SEQUENCE = new AtomicLong();

    /** A gateway with its call control's two topics. */
    private record Gateway(
            Servers.Tenant tenant, ConfigurableApplicationContext context, Http api, TopicProbe out, TopicProbe in)
            implements AutoCloseable {
        static Gateway start(Servers.Tenant tenant) {
            ConfigurableApplicationContext context = IsiApplication.builder().run(tenant.arguments());
            Http.admin(context).awaitReady();
            return new Gateway(
                    tenant,
                    context,
                    Http.admin(context),
                    new TopicProbe(tenant, "isi-out"),
                    new TopicProbe(tenant, "isi-in"));
        }

        String network() {
            return tenant.network();
        }

        List<String> received(String pointer) {
            return in.records().stream()
                    .map(seen -> seen.json().at("/flow" + pointer).asString(""))
                    .filter(value -> !value.isEmpty())
                    .toList();
        }

        @Override
        public void close() {
            out.close();
            in.close();
            context.close();
        }
    }

    @BeforeAll
    static void start() {
        west = Gateway.start(Servers.newTenant());
        east = Gateway.start(Servers.newTenant());
        west.api.put("peers/" + east.network(), "{'crvOut':[0,2,2,3]}").expect(201);
        east.api
                .put("peers/" + west.network(), "{'reaches':['262-1'],'maxPriority':13,'messagesPerSecond':50}")
                .expect(201);
        awaitLink(west, east);
    }

    @Test
    void speechCrossesUnchangedUnlessItIsMalformedOrOfAnotherLink() {
        String speech =
                "{'from':'%s','to':'%s','frame':{'callId':'%s','talker':'901-1-1','kind':'SPEECH','bits':24,'data':'%s'}}";
        UUID call = UUID.randomUUID();
        try (TopicProbe out = new TopicProbe(west.tenant, "speech-out");
                TopicProbe in = new TopicProbe(east.tenant, "speech-in");
                TopicProbe link = new TopicProbe(
                        east.tenant.kafka(), "isi." + west.network() + "." + east.network() + ".speech")) {
            // What is sent before the relays have connected is lost, as it is meant to be.
            eventually(() -> {
                out.send(east.network(), TYPE, Http.json(speech, west.network(), east.network(), call, "AAEC"));
                assertThat(in.records()).isNotEmpty();
            });
            link.send("", TYPE, "no JSON");
            link.send("", TYPE, Http.json(speech, "262-9", east.network(), call, "////"));
            link.send("", TYPE, Http.json(speech, west.network(), east.network(), call, "A".repeat(400)));
            link.send("", TYPE, Http.json(speech, west.network(), east.network(), call, "BBBB"));

            eventually(() -> assertThat(in.records().stream()
                            .map(seen -> seen.json().at("/frame/data").asString())
                            .distinct())
                    .containsExactly("AAEC", "BBBB"));
        }
    }

    @AfterAll
    static void stop() {
        west.close();
        east.close();
    }

    @Test
    void aFlowCrossesASharedClusterMappedByBothGatewaysAndCanBeSeenOnTheLinksTopic() {
        west.out.send(east.network(), TYPE, message(west, east, setup(west.network(), 1, 15, 71)));
        eventually(() -> assertThat(east.in.records())
                .extracting(seen -> seen.json().at("/flow/call"))
                .anySatisfy(call -> assertThat(
                                call.path("called").asString("") + " " + call.path("crv") + " " + call.path("priority"))
                        .isEqualTo(east.network() + "-71 2 13")));
        try (TopicProbe link = link(west.network(), east)) {
            eventually(() -> assertThat(link.records())
                    .anyMatch(seen -> seen.value().contains("\"type\":\"ISI-SETUP\"")
                            && seen.value().contains("\"priority\":15")));
        }
    }

    @Test
    void aPeersViolationsAreRefusedAndCountedWhileItsValidMessagesPass() {
        List<String> offences = List.of("malformed", "foreign_claim", "loop", "wrong_link", "clock");
        Map<String, Double> before =
                offences.stream().collect(toMap(offence -> offence, offence -> refused(offence, west.network())));
        try (TopicProbe link = link(west.network(), east)) {
            link.send("k", TYPE, "{not json");
            link.send("k", TYPE, message(west, east, setup(west.network(), 9, 0, 81)));
            link.send("k", TYPE, message(west, east, "{'type':'ISI-SETUP'}"));
            link.send("k", TYPE, message(west, east, setup("208-5", 0, 0, 82)));
            link.send("k", TYPE, message(west, east, setup(east.network(), 0, 0, 83)));
            link.send("k", TYPE, message(east, east, setup(west.network(), 0, 0, 84)));
            link.send(
                    "k",
                    TYPE,
                    message(west, east, setup(west.network(), 0, 0, 85))
                            .replaceFirst("\"sequence\":\\d+", "\"sequence\":" + Long.MAX_VALUE));
            link.send("k", TYPE, message(west, east, setup("262-1", 0, 0, 86)));
        }
        eventually(() -> assertThat(east.received("/call/called"))
                .filteredOn(called -> called.matches(".*-8\\d"))
                .containsExactly(east.network() + "-86"));
        assertThat(offences.stream().map(offence -> refused(offence, west.network()) - before.get(offence)))
                .containsExactly(3.0, 1.0, 1.0, 1.0, 1.0);
    }

    @Test
    void aFloodIsRefusedAndAPeerWhoseClusterIsDeadHoldsUpNoOtherLink() {
        east.api
                .put("peers/208-8", "{'bootstrapServers':'127.0.0.1:%d'}", Ports.freeRange(1))
                .ok();
        east.api.put("peers/208-9", "{'messagesPerSecond':1}").ok();
        try (TopicProbe flood = link("208-9", east)) {
            eventually(() -> {
                flood.send(
                        "k",
                        TYPE,
                        message(west, east, setup("208-9", 0, 0, 91))
                                .replace("\"from\":\"" + west.network(), "\"from\":\"208-9"));
                assertThat(refused("flood", "208-9")).isGreaterThan(5);
            });
        }
        awaitLink(west, east);
        awaitLink(east, west);
        assertThat(refused("flood", west.network())).isZero();
        east.api.delete("peers/208-8").expect(204);
    }

    @Test
    void aLinkRunsOnThePeersOwnClusterWithTlsAndSaslAndThePasswordIsNeverShown(@TempDir Path folder) throws Exception {
        int port = Ports.freeRange(3);
        Certificate certificate = Certificate.createIn(folder);
        try (KafkaBroker theirs = KafkaBroker.start(folder.resolve("kafka"), port, secureListener(certificate, port));
                Gateway far = Gateway.start(Servers.newTenant().withKafka(theirs.bootstrapServers()))) {
            far.api.put("peers/" + west.network(), "{}").ok();
            String body = Json.text(Map.of(
                    "bootstrapServers",
                    "127.0.0.1:" + (port + 2),
                    "caCertificate",
                    Files.readString(certificate.pem()),
                    "sasl",
                    Map.of("mechanism", "PLAIN", "username", "west", "password", PASSWORD)));
            Http.Reply created = west.api
                    .send("PUT", "peers/" + far.network(), HttpRequest.BodyPublishers.ofString(body))
                    .expect(201);

            awaitLink(west, far);
            awaitLink(far, west);
            assertThat(created.at("/sasl")).isEqualTo(Http.json("{'mechanism':'PLAIN','username':'west'}"));
            try (TopicProbe peers = new TopicProbe(west.tenant, "peers")) {
                eventually(() -> assertThat(peers.records(far.network())).hasSize(1));
                assertThat(created.body() + west.api.get("peers").body() + peers.records())
                        .doesNotContain("s3cret");
            }
            west.api.delete("peers/" + far.network()).expect(204);
        }
    }

    @Test
    void aSecondReplicaTakesTheLinksOver() {
        Servers.Tenant tenant = Servers.newTenant();
        west.api.put("peers/" + tenant.network(), "{}").ok();
        Gateway first = Gateway.start(tenant);
        first.api.put("peers/" + west.network(), "{}").ok();
        awaitLink(west, first);
        try (Gateway second = Gateway.start(tenant)) {
            first.close();
            west.out.send(tenant.network(), TYPE, message(west, second, setup(west.network(), 0, 0, 61)));
            eventually(() -> assertThat(second.received("/call/called")).isNotEmpty());
        }
    }

    @Test
    void aLinkIsUpOnlyByARecentReportOfCallControlOnTheCurrentSettings() {
        String version = west.api.put("peers/244-1", "{}").at("/version");
        String report = "{'network':'244-1','peerVersion':%s,'up':true,'busyCircuits':2,'at':'%s'}";
        assertThat(west.api.get("peers/244-1").at("/link")).isEqualTo("DOWN");
        try (TopicProbe links = new TopicProbe(west.tenant, "links")) {
            links.send(
                    "244-1",
                    "io.swmi.link",
                    Http.json(report, version, Instant.now().plusSeconds(3600)));
            eventually(() -> assertThat(west.api.get("peers/244-1").at("/link")
                            + west.api.get("peers/244-1").at("/busyCircuits"))
                    .isEqualTo("UP2"));
            links.send(
                    "244-1",
                    "io.swmi.link",
                    Http.json(report, version, Instant.now().minusSeconds(11)));
            eventually(() -> assertThat(west.api.get("peers/244-1").at("/link")).isEqualTo("DOWN"));
        }
        west.api.put("peers/244-1", west.api.get("peers/244-1").body()).expect(200);
        west.api.with("If-Match", "\"" + version + "\"").delete("peers/244-1").problem(412, "has changed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'circuits':1001}                                     | 400 | circuits: must be 0 to 1000
            {'crvIn':[0,2,1,3]}                                   | 400 | crvIn: must be four CRVs that do not fall
            {'maxCrv':9}                                          | 400 | maxCrv: a CRV is 0 to 3
            {'priorityOut':{'16':1}}                              | 400 | priorityOut: must be 0 to 15
            {'bootstrapServers':'no port'}                        | 400 | bootstrapServers: must be HOST:PORT
            {'tls':true}                                          | 400 | bootstrapServers: is required
            {'bootstrapServers':'127.0.0.1:1','caCertificate':'x'} | 400 | caCertificate: must be
            {'bootstrapServers':'127.0.0.1:1','tls':false,'sasl':{'mechanism':'PLAIN','username':'u','password':'p'}} | 400 | tls: must be true
            {'sasl':{'mechanism':'GSSAPI'}}                       | 400 | sasl.mechanism: must be one of
            {'reaches':['262-1']}                                 | 409 | reaches: 262-1 is reached through
            """)
    void aBadPeerIsRefusedWithItsCause(String body, int status, String cause) {
        east.api.put("peers/222-2", body).problem(status, cause);
        east.api.get("peers/222-2").problem(404, "no peer");
    }

    /** A new link starts at the end of its topics, so heartbeats are sent until one has crossed. */
    private static void awaitLink(Gateway from, Gateway to) {
        String stamp = Instant.ofEpochSecond(SEQUENCE.incrementAndGet()).toString();
        eventually(() -> {
            from.out.send(to.network(), TYPE, message(from, to, "{'type':'ISI-HEARTBEAT','stamp':'" + stamp + "'}"));
            assertThat(to.received("/stamp")).contains(stamp);
        });
    }

    private static TopicProbe link(String from, Gateway to) {
        return new TopicProbe(to.tenant.kafka(), "isi." + from + "." + to.network());
    }

    private static double refused(String offence, String peer) {
        return east.api.metric("swmi_isi_refused_total{offence=\"" + offence + "\",peer=\"" + peer + "\"");
    }

    private static String message(Gateway from, Gateway to, String flow) {
        return Http.json(
                "{'from':'%s','to':'%s','sequence':%d,'flow':%s}",
                from.network(), to.network(), SEQUENCE.incrementAndGet(), flow);
    }

    private static String setup(String origin, int crv, int priority, int calledSsi) {
        return ("{'type':'ISI-SETUP','circuit':{'callId':'%s','seizure':1},'route':{'origin':'%s','destination':'%s','hops':8},'expiresAt':'2030-01-01T00:00:00Z',"
                        + "'call':{'calling':'%2$s-1','called':'%3$s-%d','service':'INDIVIDUAL_SPEECH','priority':%d,'crv':%d}}")
                .formatted(new UUID(1, 1), origin, east.network(), calledSsi, priority, crv);
    }

    private static Map<String, String> secureListener(Certificate certificate, int port) {
        String clients = "PLAINTEXT://127.0.0.1:" + port + ",PEERS://127.0.0.1:" + (port + 2);
        return Map.of(
                "listeners",
                clients + ",CONTROLLER://127.0.0.1:" + (port + 1),
                "advertised.listeners",
                clients,
                "listener.security.protocol.map",
                "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,PEERS:SASL_SSL",
                "sasl.enabled.mechanisms",
                "PLAIN",
                "listener.name.peers.plain.sasl.jaas.config",
                "org.apache.kafka.common.security.plain.PlainLoginModule required user_west=" + Json.text(PASSWORD)
                        + ";",
                "ssl.keystore.location",
                certificate.store().toString(),
                "ssl.keystore.type",
                "PKCS12",
                "ssl.keystore.password",
                Certificate.STORE_PASSWORD);
    }
}
