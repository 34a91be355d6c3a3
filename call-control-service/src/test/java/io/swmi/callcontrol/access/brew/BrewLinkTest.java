package io.swmi.callcontrol.access.brew;

import static io.swmi.callcontrol.access.brew.BrewProbe.discover;
import static io.swmi.callcontrol.access.brew.BrewProbe.pathIn;
import static io.swmi.callcontrol.access.brew.BrewProbe.proof;
import static io.swmi.callcontrol.access.brew.BrewProbe.word;
import static io.swmi.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.PausedWriter;
import io.swmi.callcontrol.RunningService;
import io.swmi.callcontrol.runtime.Job;
import io.swmi.callcontrol.runtime.Lane;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.Json;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import io.swmi.testing.SiteProbe;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The Brew server on real sockets, with a standby beside it. */
class BrewLinkTest {
    private static final String ID = Samples.ID;
    private static final String SPEECH = "2001" + "5a".repeat(36);
    private static final AtomicInteger USERS = new AtomicInteger(4000);
    private static RunningService service;
    private static RunningService standby;
    private static Http api;

    @BeforeAll
    static void start() {
        // The probes answer no ping.
        service = new RunningService(Servers.newTenant(), "--swmi.site.ping-interval=10m");
        standby = new RunningService(service.tenant);
        api = service.api;
    }

    @AfterAll
    static void stop() {
        standby.close();
        service.close();
    }

    @Test
    void theLoginGivesAPathThatOpensOneLinkForAMoment() throws IOException {
        int user = site();
        String proof = proof(api.port(), user, BrewProbe.PASSWORD) + "X-Brew-Version: 1\r\n";
        String reply = discover(api.port(), proof);
        assertThat(reply).contains("Content-Length: " + pathIn(reply).length()).doesNotContain("chunked");
        assertThat(discover(api.port(), proof)).as("the same answer again").startsWith("HTTP/1.1 401");
        try (BrewProbe first = new BrewProbe(api.port(), pathIn(reply));
                BrewProbe second = new BrewProbe(api.port(), pathIn(reply))) {
            assertThat(first.upgrade).contains(" 101", "Sec-WebSocket-Protocol: brew", "X-Brew-Version: 1");
            assertThat(second.upgrade).startsWith("HTTP/1.1 404");
            first.send(0x89, Samples.bytes("0000000000000007"));
            assertThat(first.next(0x8A)).isEqualTo(Samples.bytes("0000000000000007"));
        }

        String path = path(api.port(), user);
        service.jdbc()
                .sql("UPDATE brew_ticket SET issued_at = issued_at - interval '31 s'")
                .update();
        try (BrewProbe late = new BrewProbe(api.port(), path)) {
            assertThat(late.upgrade).startsWith("HTTP/1.1 404");
        }
        assertThat(discover(api.port(), proof("1000000000-ab", user, BrewProbe.PASSWORD)))
                .as("an old nonce")
                .startsWith("HTTP/1.1 401");
        assertThat(discover(api.port(), "X-Brew-Version: 2\r\n")).startsWith("HTTP/1.1 426");
    }

    @Test
    void aWrongPasswordIsTracedAndLocksOutOnlyItsOwnSite() throws IOException {
        int user = site();
        for (int i = 0; i < 10; i++) {
            assertThat(discover(api.port(), proof(api.port(), user, "guess")))
                    .contains(" 401", "WWW-Authenticate: Digest");
        }

        assertThat(discover(api.port(), proof(api.port(), user, BrewProbe.PASSWORD)))
                .startsWith("HTTP/1.1 429");
        assertThat(path(api.port(), site())).startsWith("/brew/");
        assertThat(api.get("sites/s" + user + "/trace").each("reason"))
                .hasSize(10)
                .containsOnly("WRONG_PASSWORD");
    }

    @Test
    void aSiteCanBePutBackWithoutItsPasswordAndANewOneClosesItsLink() throws IOException {
        int user = site();
        Http.Reply site = api.get("sites/s" + user);
        assertThat(site.at("/brew")).isEqualTo("{\"user\":" + user + "}");
        api.put("sites/s" + user, site.body()).expect(200);
        api.put("sites/twin", "{'cell':'%s','brew':{'user':%d,'password':'x'}}", site.at("/cell"), user)
                .problem(409, "has this user");
        api.put("sites/twin", "{'cell':'%s','brew':{'user':1}}", site.at("/cell"))
                .problem(400, "brew.password");
        try (BrewProbe station = station(api.port(), user)) {
            assertThat(station.upgrade).doesNotContain("X-Brew-Version");
            String radio = radio(station, service.group());
            api.put("sites/s" + user, "{'cell':'%s','brew':{'user':%d,'password':'new'}}", site.at("/cell"), user)
                    .expect(200);
            assertThat(new String(station.next(0x88), UTF_8)).endsWith("REVOKED");
            eventually(() -> api.get("registrations/" + radio).expect(404));
        }
        assertThat(api.get("audit?target=s" + user).body()).doesNotContain(Digest.verifier(user, "new"));
    }

    @Test
    void aStationOnTheStandbyAndASiteLinkHearEachOther() throws Exception {
        String group = service.group();
        String listener = service.subscriber();
        try (BrewProbe station = new BrewProbe(standby.api.port(), path(standby.api.port(), site()));
                SiteProbe site = new SiteProbe(standby.api, SiteProbe.provision(api, service.cell(3)), "?speech=true");
                SiteProbe deaf = SiteProbe.connect(api, service.cell(3))) {
            String talker = radio(station, group);
            site.send("{'type':'REGISTER','from':'%s','groups':['%s']}", listener, group)
                    .await("REGISTERED");
            deaf.send("{'type':'REGISTER','from':'%s','groups':['%s']}", service.subscriber(), group)
                    .await("REGISTERED");

            // All at once, so that the frame is there before the commit.
            station.send("f102" + ID + word(talker) + word(group) + "00000000");
            station.send("f200" + ID + SPEECH);
            station.send("f103" + ID + "00");
            JsonNode call = site.await("D-SETUP");
            String header = "00" + call.path("callId").asString().replace("-", "");
            assertThat(HexFormat.of().formatHex(site.awaitBinary()))
                    .isEqualTo(header + bits(talker) + "0120" + "5a".repeat(36));

            site.await("D-TX CEASED");
            site.sendBinary(Samples.bytes(header + bits(listener) + "0120" + "01".repeat(36)));
            site.send("{'type':'U-TX DEMAND','from':'%s','callIdentifier':%s}", listener, call.path("callIdentifier"))
                    .await("D-TX GRANTED");
            site.sendBinary(Samples.bytes(header + bits(listener) + "0120" + "02".repeat(36)));
            String burst = station.await("f102").substring(4, 36);
            assertThat(station.await("f200"))
                    .as("only what came with the floor")
                    .isEqualTo("f200" + burst + "2001" + "02".repeat(36));
            deaf.await("D-TX GRANTED");
            assertThat(deaf.hasBinary()).isFalse();
        }
    }

    @Test
    void aStationThatLogsInAgainStartsAnewAndItsCallIsReleased() throws IOException {
        int user = site();
        try (BrewProbe old = station(api.port(), user)) {
            String radio = radio(old, service.group());
            Http.Reply call = service.setUp(service.user(service.cell(1)), radio, "");
            old.await("f104");
            try (BrewProbe again = station(api.port(), user)) {
                assertThat(new String(old.next(0x88), UTF_8)).endsWith("REPLACED");
                assertThat(service.now(call).at("/cause/code")).isEqualTo("3");
                again.send("f002" + word(radio) + "00".repeat(12));
                eventually(() -> api.get("registrations/" + radio).expect(200));
            }
        }
    }

    @Test
    void anEmergencyStatusBehindAFloodTakesItsStationsMessagesAlongAndIsReportedAfterItsCommit() throws IOException {
        try (BrewProbe station = station(api.port(), site())) {
            radio(station, service.group());
            String radio = service.subscriber();
            CompletableFuture<Boolean> registeredBefore;
            try (PausedWriter writer = new PausedWriter(service)) {
                registeredBefore = service.context
                        .getBean(Writer.class)
                        .submit(new Job.Query<>(
                                Lane.ONGOING, state -> state.registrations().of(Tsi.of(radio)) != null));
                for (int i = 0; i < 3000; i++) {
                    station.send("f000" + "07000000" + "00".repeat(12));
                }
                station.send("f001" + word(radio) + "00".repeat(12));
                station.send("f10b" + ID + word(radio) + "00000000" + Samples.NO_NUMBER);
                station.send("f201" + ID + "1000" + "0000");
                writer.awaitBacklog(1 + 3000 + 3);
            }

            assertThat(station.await("f202")).startsWith("f202" + ID);
            assertThat(registeredBefore.join())
                    .as("the station has overtaken an earlier job")
                    .isTrue();
        }
    }

    @Test
    void badMessagesAreCountedAndCloseNoLink() throws IOException {
        int user = site();
        String group = service.group();
        try (BrewProbe bad = station(api.port(), user);
                BrewProbe good = station(api.port(), site())) {
            String other = radio(good, group);
            String own = radio(bad, group);
            Map<String, Double> before = Stream.of("malformed", "oversized", "unknown", "foreign")
                    .collect(Collectors.toMap(fault -> fault, BrewLinkTest::dropped));
            bad.send("f102" + ID);
            bad.send(0x81, "hello".getBytes(UTF_8));
            bad.send("f200" + ID + "00".repeat(30_000));
            bad.send("f10e" + ID);
            bad.send("f200" + ID + SPEECH);
            bad.send("f104" + ID + word(other) + word(own) + Samples.NO_NUMBER + "00".repeat(11));
            assertThat(bad.await("f106")).endsWith(ID + "06");

            assertThat(before.keySet().stream()
                            .sorted()
                            .map(fault -> fault + " " + (dropped(fault) - before.get(fault))))
                    .containsExactly("foreign 2.0", "malformed 2.0", "oversized 1.0", "unknown 1.0");
            assertThat(api.get("sites/s" + user + "/trace").each("reason"))
                    .containsExactly("SHORT_MESSAGE", "INVALID", "TOO_LARGE", "UNKNOWN_MESSAGE", "NOT_YOUR_RADIO");
            bad.send("f102" + ID + word(own) + word(group) + "00000000");
            assertThat(good.await("f102")).contains(word(own));
        }
    }

    @Test
    void aStationThatDoesNotReadLosesFramesAndHoldsNobodyUp() throws IOException {
        String group = service.group();
        try (BrewProbe talking = station(api.port(), site());
                BrewProbe quick = station(api.port(), site());
                BrewProbe stuck = station(api.port(), site())) {
            String talker = radio(talking, group);
            radio(quick, group);
            String unheard = radio(stuck, group);
            talking.send("f102" + ID + word(talker) + word(group) + "00000000");
            quick.await("f102");
            double lost = api.metric("swmi_speech_frames_total{outcome=\"lost\"");

            for (int round = 0; api.metric("swmi_speech_frames_total{outcome=\"lost\"") == lost; round++) {
                assertThat(round).isLessThan(1000);
                for (int frame = 0; frame < 500; frame++) {
                    talking.send("f200" + ID + "0008" + "5a".repeat(256));
                }
                talking.send("f200" + ID + "2001" + "ff".repeat(36));
                assertThat(Stream.generate(() -> awaitFrame(quick)).takeWhile(frame -> !frame.endsWith("ff")))
                        .hasSize(500);
            }
            api.get("registrations/" + unheard).expect(200);
        }
    }

    private static String awaitFrame(BrewProbe station) {
        try {
            return station.await("f200");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double dropped(String fault) {
        return api.metric("swmi_brew_dropped_total{fault=\"" + fault);
    }

    private static String bits(String tsi) {
        return "%012x".formatted(Tsi.of(tsi).bits());
    }

    private static int site() {
        int user = USERS.incrementAndGet();
        api.put(
                        "sites/s" + user,
                        "{'cell':'%s','brew':{'user':%d,'password':%s}}",
                        service.cell(3),
                        user,
                        Json.text(BrewProbe.PASSWORD))
                .expect(201);
        return user;
    }

    private static String path(int port, int user) throws IOException {
        return pathIn(discover(port, proof(api.port(), user, BrewProbe.PASSWORD)));
    }

    private static BrewProbe station(int port, int user) throws IOException {
        return new BrewProbe(port, path(port, user));
    }

    private static String radio(BrewProbe station, String group) throws IOException {
        String radio = service.subscriber();
        station.send("f001" + word(radio) + "00".repeat(12));
        station.send("f008" + word(radio) + "00".repeat(12) + word(group));
        eventually(() ->
                assertThat(api.get("registrations/" + radio).at("/groups/0")).isEqualTo(group));
        return radio;
    }
}
