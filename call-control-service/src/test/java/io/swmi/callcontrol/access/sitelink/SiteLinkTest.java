package io.swmi.callcontrol.access.sitelink;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.callcontrol.PausedWriter;
import io.swmi.callcontrol.RunningService;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import io.swmi.testing.SiteProbe;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The site link on real sockets. What is said on it is {@link SignallingTest}'s subject. */
class SiteLinkTest {
    private static RunningService swmi;
    private static Http api;

    private final String x = swmi.cell(2);
    private final String y = swmi.cell(2);

    @BeforeAll
    static void start() {
        // Pings have a test of their own, and must not end the link that the test of slowness means to.
        swmi = new RunningService(Servers.newTenant(), "--swmi.site.ping-interval=1h");
        api = swmi.api;
    }

    @AfterAll
    static void stop() {
        swmi.close();
    }

    @Test
    void aCallRunsBetweenTwoSitesAndOneThatReconnectsFindsIt() {
        String token = SiteProbe.provision(api, x);
        try (SiteProbe west = new SiteProbe(api, token);
                SiteProbe east = SiteProbe.connect(api, y)) {
            String a = radio(west);
            String b = radio(east);
            west.send("{'type':'U-SETUP','from':'%s','to':'%s','crtF':1}", a, b);
            JsonNode setup = east.await("D-SETUP");
            east.send(
                    "[{'type':'U-ALERT','from':'%1$s','callIdentifier':%2$s},{'type':'U-CONNECT','from':'%1$s','callIdentifier':%2$s,'crtB':2}]",
                    b, setup.get("callIdentifier"));
            assertThat(west.await("D-CONNECT").path("crv").asInt()).isEqualTo(2);

            west.abort();
            assertThat(east.await("D-TX CEASED").path("reason").asString()).isEqualTo("UNREACHABLE");
            assertThat(api.get("sites/" + x).at("/link")).isEqualTo("LOST");
            try (SiteProbe again = new SiteProbe(api, token)) {
                JsonNode restored = again.await("D-CALL RESTORE");
                assertThat(restored.at("/call/id")).isEqualTo(setup.get("callId"));
                again.send(
                        "{'type':'U-DISCONNECT','from':'%s','callIdentifier':%s}", a, restored.get("callIdentifier"));
                assertThat(east.await("D-RELEASE").at("/cause/code").asInt()).isEqualTo(1);
            }
        }
    }

    @Test
    void onlyTheSitesOwnCurrentTokenOpensTheLinkAndOnlyItsHashIsStored() {
        String old = SiteProbe.provision(api, x);
        String token = SiteProbe.provision(api, x);
        String other = SiteProbe.provision(api, y);
        for (String wrong : List.of(old, Servers.TOKEN, "", x + other.substring(y.length()), "nosuchsite~00")) {
            assertThatThrownBy(() -> new SiteProbe(api, wrong))
                    .cause()
                    .isInstanceOfSatisfying(
                            WebSocketHandshakeException.class,
                            refusal -> assertThat(refusal.getResponse().statusCode())
                                    .isEqualTo(401));
        }
        api.with("Authorization", "Bearer " + token).get("cells").expect(401);
        assertThat(swmi.jdbc()
                                .sql("SELECT document FROM site WHERE id = ?")
                                .param(x)
                                .query(String.class)
                                .single()
                        + api.get("sites/" + x).body())
                .doesNotContain(token.substring(x.length() + 1));

        try (SiteProbe site = new SiteProbe(api, token)) {
            site.await("SYNC-END");
            api.delete("sites/" + x + "/credential").expect(204);
            assertThat(site.awaitClose()).isEqualTo("REVOKED");
        }
        assertThatThrownBy(() -> new SiteProbe(api, token)).hasCauseInstanceOf(WebSocketHandshakeException.class);
    }

    @Test
    void aSecondLoginReplacesTheFirstWhoseEndDoesNotLoseTheSite() {
        String token = SiteProbe.provision(api, x);
        try (SiteProbe first = new SiteProbe(api, token)) {
            first.await("SYNC-END");
            try (SiteProbe second = new SiteProbe(api, token)) {
                assertThat(first.awaitClose()).isEqualTo("REPLACED");
                String radio = radio(second);
                assertThat(api.get("sites/" + x).at("/link")).isEqualTo("UP");

                api.delete("sites/" + x).expect(204);
                assertThat(second.awaitClose()).isEqualTo("REVOKED");
                api.get("registrations/" + radio).expect(404);
            }
        }
    }

    @Test
    void badInputGetsAnErrorAndACountAndHarmsNoCall() {
        try (SiteProbe west = SiteProbe.connect(api, x);
                SiteProbe east = SiteProbe.connect(api, y)) {
            String a = radio(west);
            String b = radio(east);
            west.send("{'type':'U-SETUP','from':'%s','to':'%s'}", a, b);
            String id = west.await("D-CALL PROCEEDING").path("callId").asString();
            double before = api.metric("swmi_site_errors_total");

            assertThat(error(west.send("{not json"))).startsWith("INVALID not valid JSON");
            assertThat(error(west.send("42"))).contains("an object with a type");
            assertThat(error(west.send("[".repeat(2000)))).contains("nested too deeply");
            assertThat(error(west.send("{'type':'U-NOPE'}"))).contains("unknown type 'U-NOPE'");
            assertThat(error(west.send("{'type':'U-SETUP','from':1,'to':2,'crtF':4}")))
                    .contains("crtF: a CRV is 0 to 3");
            assertThat(error(west.send("{'type':'U-TX DEMAND','from':'%s','callIdentifier':1}", a)))
                    .startsWith("WRONG_STATE");
            assertThat(error(west.send("{'type':'U-DISCONNECT','from':'%s','callIdentifier':1}", b)))
                    .startsWith("NOT_YOUR_RADIO");
            assertThat(error(west.send("{'type':'U-DISCONNECT','from':'%s','callIdentifier':9}", a)))
                    .startsWith("UNKNOWN_CALL");
            assertThat(error(west.send("{'type':'" + "x".repeat(300_000) + "'}")))
                    .startsWith("TOO_LARGE");
            west.sendBinary(new byte[20_000]);
            assertThat(error(west)).contains("frames are text");

            west.send("[{'type':'U-ALERT','ref':'r7'},{'type':'U-STATUS','from':'%s','to':'%s','status':40000}]", a, b);
            assertThat(west.await("ERROR").path("ref").asString()).isEqualTo("r7");
            assertThat(east.await("D-STATUS").path("status").asInt()).isEqualTo(40_000);
            assertThat(api.metric("swmi_site_errors_total")).isEqualTo(before + 11);
            assertThat(api.get("calls/" + id).at("/revision")).isEqualTo("1");
        }
    }

    @Test
    void anEmergencyCallDoesNotOvertakeItsRadiosRegistration() {
        try (SiteProbe site = SiteProbe.connect(api, x)) {
            site.send(
                    "[{'type':'REGISTER','from':'%1$s'},{'type':'U-SETUP','from':'%1$s','to':'%2$s','priority':15}]",
                    swmi.subscriber(), swmi.user(y));
            assertThat(site.await("D-CALL PROCEEDING").path("crv").asInt()).isEqualTo(3);
        }
    }

    @Test
    void anEmergencyCallOvertakesNeitherTheLoginNorARegistrationThatAsksAnotherSwmi() {
        try (SiteProbe site = new SiteProbe(api, SiteProbe.provision(api, x))) {
            site.send(
                    "[{'type':'REGISTER','from':'%1$s','groups':['902-1-7']},{'type':'U-SETUP','from':'%1$s','to':'%2$s','priority':15}]",
                    swmi.subscriber(), swmi.user(y));
            assertThat(site.await("D-CALL PROCEEDING").path("crv").asInt()).isEqualTo(3);
        }
    }

    @Test
    void anEmergencyDemandBehindAFloodTakesItsRadiosCeaseAlongAndOvertakesTheRest() {
        try (SiteProbe site = SiteProbe.connect(api, x)) {
            String caller = radio(site);
            String called = radio(site);
            site.send("{'type':'U-SETUP','from':'%s','to':'%s'}", caller, called)
                    .await("D-SETUP");
            site.send("{'type':'U-CONNECT','from':'%s','callIdentifier':1}", called)
                    .await("D-CONNECT ACKNOWLEDGE");

            try (PausedWriter writer = new PausedWriter(swmi)) {
                for (int frame = 0; frame < 30; frame++) {
                    site.send("[" + "{'type':'DEREGISTER','from':7},".repeat(99) + "{'type':'DEREGISTER','from':7}]");
                }
                site.send("{'type':'U-TX CEASED','from':'%s','callIdentifier':1}", caller);
                site.send("{'type':'U-TX DEMAND','from':'%s','callIdentifier':1,'priority':'EMERGENCY'}", caller);
                site.send("{'type':'U-STATUS','from':'%s','status':0,'ref':'s1'}", caller);
                writer.awaitBacklog(1024 + 3);
            }

            site.await("D-TX CEASED");
            assertThat(site.await("D-TX GRANTED").path("talker").asString()).isEqualTo(caller);
            assertThat(site.await("D-STATUS").path("ref").asString()).isEqualTo("s1");
            IntStream.range(0, 3000).forEach(i -> site.await("DEREGISTERED"));
        }
    }

    @Test
    void aSiteThatStopsReadingIsCutOffWhileAnotherIsServed() {
        try (SiteProbe stuck = SiteProbe.connect(api, x);
                SiteProbe healthy = SiteProbe.connect(api, y)) {
            String deaf = radio(stuck);
            String sender = radio(healthy);
            stuck.stopReading();
            String burst = "{'type':'U-SDS-DATA','from':'%s','to':'%s','data':'%s'},"
                    .formatted(sender, deaf, "ab".repeat(255))
                    .repeat(100);
            for (int round = 0;
                    round < 2000 && api.get("sites/" + x).at("/link").equals("UP");
                    round++) {
                healthy.send("[" + burst + "{'type':'U-STATUS','from':'%1$s','to':'%1$s','status':1}]", sender)
                        .await("D-STATUS");
            }
            assertThat(api.metric("swmi_site_link_ends_total{reason=\"too_slow\""))
                    .isEqualTo(1);
            assertThat(api.get("sites/" + y).at("/link")).isEqualTo("UP");
        }
    }

    @Test
    void aSiteThatAnswersNoPingIsCutOffAndItsCallsEndAfterTheGrace() {
        try (RunningService quick = new RunningService(Servers.newTenant(), "--swmi.site.ping-interval=500ms")) {
            quick.api.put("policy", "{'siteGraceSeconds':1}").ok();
            String cell = quick.cell(1);
            try (SiteProbe gone = SiteProbe.connect(quick.api, cell);
                    SiteProbe alive = SiteProbe.connect(quick.api, quick.cell(1))) {
                String radio = quick.subscriber();
                gone.send("{'type':'REGISTER','from':'%s'}", radio).await("REGISTERED");
                Http.Reply call = quick.act(quick.setUp(quick.user(cell), radio, ""), "answer", radio);
                gone.stopReading();
                eventually(() -> assertThat(quick.now(call).at("/cause/code")).isEqualTo("13"));
                alive.send("{'type':'DEREGISTER','from':1}").await("DEREGISTERED");
                assertThat(quick.api.metric("swmi_site_link_ends_total{reason=\"silent\""))
                        .isEqualTo(1);
            }
        }
    }

    @Test
    void afterARestartASiteKeepsItsTokenAndAnnouncesItsRadiosAgain() {
        Servers.Tenant tenant = Servers.newTenant();
        String token;
        String group;
        String register;
        SiteProbe before;
        try (RunningService first = new RunningService(tenant)) {
            token = SiteProbe.provision(first.api, first.cell(1));
            group = first.group();
            register = "{'type':'REGISTER','from':'%s','groups':['%s']}".formatted(first.subscriber(), group);
            before = new SiteProbe(first.api, token);
            before.send(register).await("REGISTERED");
        }
        before.awaitClose();
        try (RunningService second = new RunningService(tenant);
                SiteProbe after = new SiteProbe(second.api, token)) {
            assertThat(after.await("SYNC-END").path("radios").asInt()).isEqualTo(1);
            assertThat(after.send(register).await("REGISTERED").at("/groups/0").asString())
                    .isEqualTo(group);
        }
    }

    @Test
    void aLinkOpensOnAConnectionThatHasServedManyRequests() throws Exception {
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        String address = "://127.0.0.1:" + swmi.api.port();
        HttpRequest ready =
                HttpRequest.newBuilder(URI.create("http" + address + "/readyz")).build();
        // By default Tomcat closes a connection with its hundredth answer.
        for (int i = 0; i < 99; i++) {
            client.send(ready, HttpResponse.BodyHandlers.ofString());
        }
        WebSocket link = client.newWebSocketBuilder()
                .header("Authorization", "Bearer " + SiteProbe.provision(swmi.api, swmi.cell(1)))
                .buildAsync(URI.create("ws" + address + "/site"), new WebSocket.Listener() {})
                .join();
        assertThat(link.isInputClosed()).isFalse();
        link.abort();
    }

    private static String radio(SiteProbe site) {
        String itsi = swmi.subscriber();
        site.send("{'type':'REGISTER','from':'%s'}", itsi).await("REGISTERED");
        return itsi;
    }

    private static String error(SiteProbe site) {
        JsonNode error = site.await("ERROR");
        return error.path("reason").asString() + " " + error.path("detail").asString();
    }
}
