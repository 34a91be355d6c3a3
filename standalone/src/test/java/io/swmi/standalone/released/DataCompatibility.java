package io.swmi.standalone.released;

import static io.swmi.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.testing.Http;
import io.swmi.testing.SiteProbe;
import io.swmi.testing.TopicProbe;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.util.DigestUtils;
import tools.jackson.databind.JsonNode;

/**
 * Today's services take over from each release in the middle of the {@link Scenario}, and all of it goes on. The tests use
 * only what is released: routes, topics and the site link. Each has radios of its own.
 */
@ParameterizedClass
@MethodSource("io.swmi.standalone.released.Release#all")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DataCompatibility {
    private static final int FIRST = 0;
    private static final int LAST = Integer.MAX_VALUE;

    private static CallCentre callCentre;
    private static Upgraded swmi;
    private static SiteProbe site;

    private final Release release;
    private final Apis apis = swmi.apis;
    private final Http calls = apis.calls();

    DataCompatibility(Release release) {
        this.release = release;
    }

    @BeforeParameterizedClassInvocation
    static void upgrade(Release release, @TempDir Path temp) throws Exception {
        callCentre = new CallCentre();
        swmi = new Upgraded(release, temp, callCentre.url());
        swmi.awaitStart();
        site = new SiteProbe(swmi.apis.calls(), name("site token"));
        site.await("SYNC-END");
    }

    @AfterParameterizedClassInvocation(injectArguments = false)
    static void stop() throws Exception {
        for (AutoCloseable each : new AutoCloseable[] {site, swmi, callCentre}) {
            if (each != null) {
                each.close();
            }
        }
    }

    @Test
    @Order(FIRST)
    void allFiveServicesAnswerAsTheReleaseDid() {
        List<Answer> answers = swmi.releasedAnswers();

        assertThat(answers).extracting(Answer::service).containsAll(Apis.SERVICES);
        assertThat(answers.stream()
                        .flatMap(answer ->
                                answer
                                        .differencesFrom(apis.of(answer.service())
                                                .get(answer.path())
                                                .json())
                                        .stream()))
                .isEmpty();
    }

    @Test
    void theSiteFindsItsGroupCallAndTheFloorPassesToTheRadioThatWaited() {
        assertThat(site.history())
                .filteredOn(message -> message.path("type").asString().equals("D-CALL RESTORE"))
                .extracting(message -> message.at("/call/id").asString())
                .contains(name("group call"));

        site.send("{'type':'U-TX CEASED','from':11,'callIdentifier':%s}", name("call identifier"));

        JsonNode granted = site.await("D-TX GRANTED");
        assertThat(granted.path("callIdentifier").asString()).isEqualTo(name("call identifier"));
        assertThat(call("group call").at("/talker")).isEqualTo("901-1-12");
    }

    @Test
    void callsThatRangAreAnswered() {
        assertThat(act("offered call", "answer", 8).at("/state")).isEqualTo("CONNECTED");
        assertThat(act("alerting call", "answer", 10).at("/state")).isEqualTo("CONNECTED");
    }

    @Test
    void theQueuedCallGetsTheChannelThatComesFree() {
        act("call on the quay", "release", 21);

        assertThat(call("queued call").at("/state")).isEqualTo("OFFERED");
    }

    @Test
    void thePreemptingCallGetsTheChannelOfTheCallThatItWarned() {
        act("warned call", "release", 25);

        assertThat(call("preempting call").at("/state")).isEqualTo("OFFERED");
    }

    @Test
    void aRepeatedSetUpFindsItsFirstCall() {
        Http.Reply again = calls.with("Idempotency-Key", "first").post("calls", Scenario.REPEATED_SETUP);

        assertThat(again.ok().at("/id")).isEqualTo(name("released call"));
    }

    @Test
    void barringAndForwardingStillApply() {
        assertThat(calls.post("calls", "{'calling':51,'called':18}").at("/cause/code"))
                .isEqualTo("6");
        assertThat(calls.post("calls", "{'calling':18,'called':50}").at("/called"))
                .isEqualTo("901-1-17");
    }

    @Test
    void storedTimersRunOut() {
        eventually(() -> assertThat(call("call that expires").at("/cause/code")).isEqualTo("5"));
        eventually(
                () -> assertThat(request("request that expires").at("/reason")).isEqualTo("DURATION_EXPIRED"));
    }

    @Test
    void theCcbsRequestIsRecalledAndCompleted() {
        act("connected call", "release", 1);
        eventually(() -> assertThat(request("waiting request").at("/state")).isEqualTo("RECALLING"));

        apis.ccbs()
                .post("ccbs-requests/" + name("waiting request") + "/accept", "{'by':3}")
                .ok();
        eventually(() -> assertThat(request("waiting request").at("/state")).isEqualTo("CALLING"));
        calls.post("calls/" + request("waiting request").at("/ccbsCallId") + "/answer", "{'by':2}")
                .ok();

        eventually(() -> assertThat(request("waiting request").at("/state")).isEqualTo("COMPLETED"));
    }

    @Test
    void theVisitorMakesACall() {
        assertThat(calls.post("calls", "{'calling':'901-2-7','called':16}").at("/state"))
                .isEqualTo("OFFERED");
    }

    @Test
    void ourUserAbroadIsCalledThere() {
        String heartbeat = "{'from':'901-2','to':'901-1','sequence':%d,'flow':"
                + "{'type':'ISI-HEARTBEAT','stamp':'%s','echo':'%<s','up':true,'circuits':[]}}";
        try (TopicProbe fromPeer = swmi.topic("isi.901-2.901-1")) {
            eventually(() -> {
                Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
                fromPeer.send("901-1", "io.swmi.isi", Http.json(heartbeat, now.toEpochMilli() * 1000, now));
                assertThat(apis.isi().get("peers/901-2").at("/link")).isEqualTo("UP");
            });
        }

        calls.post("calls", "{'calling':19,'called':30}").ok();

        awaitRecord("isi.901-1.901-2", "ISI-SETUP", "901-1-19", "901-1-30");
    }

    @Test
    void aRadioStillReachesItsPsapAndAReportFindsItsIncident() {
        assertThat(calls.post("calls", "{'calling':5,'dialled':'112'}").at("/called"))
                .isEqualTo("901-1-20");

        Scenario.sendAml(apis, "51.30000");

        eventually(() -> assertThat(incident("phone's incident").at("/reports")).contains("51.21734", "51.30000"));
    }

    @Test
    void theWaitingPushReachesItsPsapUnderTheSameSecret() {
        eventually(() -> assertThat(callCentre.pushes).anySatisfy(push -> {
            assertThat(push.headers().getFirst("webhook-id")).startsWith(name("unsent incident"));
            assertThat(push.isSignedWith(name("webhook secret"))).isTrue();
        }));
    }

    @Test
    void theBrewStationLogsInWithItsPassword() {
        String challenge = calls.anonymous().get("/brew/").expect(401).header("WWW-Authenticate");
        String nonce = challenge.replaceAll(".*nonce=\"([^\"]*)\".*", "$1");
        String verifier = md5(Scenario.BREW_USER + ":swmi:" + Scenario.BREW_PASSWORD);
        String answer = Http.json(
                "Digest username='%d', realm='swmi', nonce='%s', uri='/brew/', response='%s'",
                Scenario.BREW_USER, nonce, md5(verifier + ":" + nonce + ":" + md5("GET:/brew/")));

        calls.with("Authorization", answer).get("/brew/").ok();
    }

    @Test
    void versionsAndTheAuditLogGoOn() {
        Http subscribers = apis.subscribers();

        subscribers.put("subscribers/29", "{'maxPriority':3}").ok();

        eventually(() -> assertThat(calls.get("profiles/29").at("/maxPriority")).isEqualTo("3"));
        assertThat(subscribers.get("audit?target=901-1-29").each("action")).containsExactly("UPDATE", "CREATE");
    }

    @Test
    void whatWasUnreadInKafkaIsActedOn() {
        eventually(() -> assertThat(calls.get("profiles/60").at("/maxPriority")).isEqualTo("6"));
        eventually(() -> assertThat(request("unread request").at("/reason")).isEqualTo("CANCELLED_BY_USER"));
        eventually(() -> assertThat(incident("unread incident").at("/caller")).isEqualTo("901-1-6"));
        awaitRecord("isi.901-1.901-2", "ISI-SDS", "32770");
    }

    @Test
    void whatWasUnsentInEachOutboxArrives() {
        awaitRecord("swmi.901-1.calls", name("preempting call"), "PREEMPTING");
        eventually(() -> assertThat(apis.subscribers().get("subscribers/50/crt").at("/generallyAvailable"))
                .isEqualTo("true"));
        eventually(() -> assertThat(calls.get("profiles/61").at("/maxPriority")).isEqualTo("7"));
        awaitRecord("swmi.901-1.ccbs-commands", name("unsent request"), "CANCELLED_BY_OPERATOR");
        awaitRecord("swmi.901-1.incidents", name("unsent incident"));
        eventually(() -> assertThat(calls.metric("swmi_isi_circuits_provisioned{peer=\"901-5\""))
                .isEqualTo(9));
    }

    @Test
    @Order(LAST)
    void nothingWasSetAsideOrSentAnewAndNoMetricIsLost() {
        for (String service : Apis.SERVICES) {
            Http api = apis.of(service);
            eventually(
                    () -> assertThat(api.metric("swmi_outbox_rows")).as(service).isZero());
            eventually(
                    () -> assertThat(api.metric("swmi_inbox_lag")).as(service).isZero());
            assertThat(api.metric("swmi_inbox_dead_letters_total")).as(service).isZero();
            assertThat(api.metric("swmi_topic_refills_total")).as(service).isZero();
        }
        assertThat(Listing.breaks(release.lines(Metrics.FILE), Metrics.of(apis)))
                .isEmpty();
    }

    private Http.Reply call(String name) {
        return calls.get("calls/" + name(name)).ok();
    }

    private Http.Reply act(String call, String action, int by) {
        return calls.post("calls/" + name(call) + "/" + action, "{'by':%d}", by).ok();
    }

    private Http.Reply request(String name) {
        return apis.ccbs().get("ccbs-requests/" + name(name)).ok();
    }

    private Http.Reply incident(String name) {
        return apis.emergency().get("incidents/" + name(name)).ok();
    }

    private static void awaitRecord(String topic, String... words) {
        try (TopicProbe probe = swmi.topic(topic)) {
            eventually(() -> assertThat(probe.records())
                    .anySatisfy(record -> assertThat(record.value()).contains(words)));
        }
    }

    private static String name(String name) {
        return swmi.notes.name(name);
    }

    private static String md5(String text) {
        return DigestUtils.md5DigestAsHex(text.getBytes(UTF_8));
    }
}
