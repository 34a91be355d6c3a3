package io.swmi.callcontrol.api;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.RunningService;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.isi.IsiFlow;
import io.swmi.common.messages.isi.IsiMessage;
import io.swmi.common.messages.isi.PeerRoute;
import io.swmi.common.platform.Json;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import io.swmi.testing.TopicProbe;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RestApiTest {
    private static RunningService swmi;
    private static Http api;

    @BeforeAll
    static void start() {
        swmi = new RunningService(Servers.newTenant());
        api = swmi.api;
    }

    @AfterAll
    static void stop() {
        swmi.close();
    }

    @AfterEach
    void restorePolicy() {
        api.delete("policy").expect(204);
    }

    /** The test plays the gateway, and a peer that only answers heartbeats. */
    @Test
    void aRegistrationWhosePreconditionFailsDoesNotMoveAVisitorFromItsHome() {
        Mni peer = new Mni(905, 5);
        String place = Http.json("{'cell':'%s'}", swmi.cell(1));
        try (TopicProbe peers = new TopicProbe(swmi.tenant, "peers");
                TopicProbe in = new TopicProbe(swmi.tenant, "isi-in");
                TopicProbe out = new TopicProbe(swmi.tenant, "isi-out")) {
            peers.send(peer, "io.swmi.peer", Json.text(new PeerRoute(peer, 1, 1, List.of(), false, false)));
            eventually(() -> {
                for (TopicProbe.Received record : out.records(peer)) {
                    IsiMessage sent = Json.read(record.value(), IsiMessage.class);
                    if (sent.flow() instanceof IsiFlow.Heartbeat beat) {
                        IsiFlow echo = new IsiFlow.Heartbeat(beat.stamp(), beat.stamp(), true, List.of());
                        in.send(
                                peer,
                                "io.swmi.isi",
                                Json.text(new IsiMessage(peer, sent.from(), sent.sequence(), echo)));
                    }
                }
                assertThat(api.metric("swmi_isi_link_up")).isEqualTo(1);
            });

            api.with("If-Match", "*").put("registrations/905-5-1", place).problem(412, "does not exist");
            api.with("If-None-Match", "*").put("registrations/905-5-2", place);

            eventually(() -> assertThat(out.records(peer).toString()).contains("905-5-2"));
            assertThat(out.records(peer).toString()).doesNotContain("905-5-1");
        }
    }

    @Test
    void cellsAreImportedAllOrNoneAndCutNoCallUnlessForced() {
        String busy = swmi.cell(1);
        Http.Reply call = swmi.occupy(busy, "");
        String file = "Cell;Channels;Lat;Lon\nquay;5;50,85;-4,35\n" + busy + ";0;;\n";

        api.post("cells/import", file + "quay;1;;\nhill;4001;;\ndale;1;50;\nTotal;4007;;\n")
                .problem(
                        400,
                        "line 3: channels: 1 are in use",
                        "line 4: cell: line 2 has",
                        "line 5: channels: must be",
                        "line 6: longitude",
                        "line 7: cell: looks like");
        assertThat(api.post("cells/import?force=true&dryRun=true", file).ok().at("/changes/1/values"))
                .isEqualTo(Http.json("{'channels':{'before':'1','after':'0'}}"));
        api.get("cells/quay").expect(404);
        assertThat(swmi.now(call).at("/state")).isEqualTo("CONNECTED");

        api.post("cells/import?force=true", file).ok();
        assertThat(api.get("audit?target=quay").each("action")).containsExactly("CREATE");
        assertThat(swmi.now(call).at("/state")).isEqualTo("RELEASED");
        assertThat(api.post("cells/import", "id,queue_seconds\nquay,30\n" + busy + ",0\n")
                        .at("/unchanged"))
                .isEqualTo("1");
        assertThat(Stream.of("/channels", "/queueSeconds", "/longitude").map(api.get("cells/quay")::at))
                .containsExactly("5", "30", "-4.35");
    }

    @Test
    void aPreemptionShowsInTheCallsTheirTracesKafkaAndTheMetrics() {
        double before = api.metric("swmi_preemptions_total{victim_crv=\"1\"");
        String cell = swmi.cell(1);
        Http.Reply victim = swmi.occupy(cell, "'crv':1");
        Http.Reply call = swmi.setUp(swmi.user(cell), swmi.user(cell), "'priority':13");

        assertThat(call.at("/state") + call.at("/cells")).isEqualTo("OFFERED[\"" + cell + "\"]");
        assertThat(call.header("Location")).endsWith("/calls/" + call.at("/id"));
        assertThat(swmi.now(victim).at("/cause")).isEqualTo(Http.json("{'code':9,'name':'PRE_EMPTED'}"));
        assertThat(swmi.now(victim).at("/preemptedBy")).isEqualTo(call.at("/id"));
        assertThat(api.get("calls/" + victim.at("/id") + "/trace").each("event"))
                .containsExactly("SETUP", "CRV", "CHANNELS", "CONNECT", "CRV", "FLOOR", "RELEASE");
        assertThat(api.get("calls/" + call.at("/id") + "/trace").each("text"))
                .anyMatch(text -> text.contains(victim.at("/id")) && text.contains("is chosen"));
        assertThat(api.get("cells/" + cell).at("/busyChannels")).isEqualTo("1");
        assertThat(api.metric("swmi_preemptions_total{victim_crv=\"1\"")).isEqualTo(before + 1);
        assertThat(api.metric("swmi_call_setups_total{outcome=\"admitted\",priority=\"preemptive\""))
                .isPositive();
        assertThat(api.metric("swmi_channels_busy"))
                .isEqualTo(api.get("cells?limit=1000").each("busyChannels").stream()
                        .mapToInt(Integer::parseInt)
                        .sum());
        try (TopicProbe events = new TopicProbe(swmi.tenant, "calls")) {
            eventually(() -> assertThat(events.records(victim.at("/id")))
                    .extracting(seen -> seen.json().path("revision") + " "
                            + seen.json().path("state").asString())
                    .containsExactly("1 OFFERED", "2 CONNECTED", "3 RELEASED"));
            assertThat(events.records(victim.at("/id")).get(0).headers().get("traceparent"))
                    .contains(victim.at("/id").replace("-", ""));
        }
    }

    @Test
    void aTimerFiresOnTheRealClock() {
        api.put("policy", "{'ringingSeconds':1}").ok();
        String cell = swmi.cell(1);
        Http.Reply call = swmi.setUp(swmi.user(cell), swmi.user(cell), "");
        eventually(() -> assertThat(swmi.now(call).at("/cause/code")).isEqualTo("13"));
    }

    @Test
    void theFloorOfASimplexCallWorksOverRest() {
        Http.Reply call = swmi.occupy(swmi.cell(1), "");
        assertThat(swmi.act(call, "demand", call.at("/called")).at("/floorQueue/0"))
                .isEqualTo(call.at("/called"));
        assertThat(swmi.act(call, "cease", call.at("/calling")).at("/talker")).isEqualTo(call.at("/called"));
        Http.Reply raised = api.post(
                "calls/" + call.at("/id") + "/demand", "{'by':'%s','priority':'EMERGENCY'}", call.at("/calling"));
        assertThat(List.of(raised.at("/talker"), raised.at("/priority"))).containsExactly(call.at("/calling"), "15");
        assertThat(api.metric("swmi_floor_events_total{event=\"interrupted\"")).isPositive();
    }

    @Test
    void aBadActionNamesItsCauseAndChangesNothing() {
        String cell = swmi.cell(1);
        Http.Reply call = swmi.occupy(cell, "");
        String path = "calls/" + call.at("/id");
        assertThat(swmi.act(call, "release", swmi.user(cell))
                        .problem(409, "takes no part")
                        .at("/reason"))
                .isEqualTo("NOT_A_PARTY");
        assertThat(api.post(path + "/crv", "{'by':'%s','crv':4}", call.at("/calling"))
                        .problem(400, "a CRV is 0 to 3, not 4")
                        .at("/field"))
                .isEqualTo("crv");
        api.post(path + "/release", "{}").problem(400, "by: is required");
        api.post("calls", "{'calling':1,'called':16777216}").problem(400, "called: an SSI has 24 bits");
        api.post("calls", "{'calling':1,'called':2,'prio':1}").problem(400, "prio: unknown field");
        api.get("calls/42").problem(400, "id: a call id is a UUID");
        api.post("calls/" + UUID.randomUUID() + "/alert", "{'by':1}").problem(404, "no call");
        assertThat(swmi.now(call).body()).isEqualTo(call.body());

        assertThat(api.post(path + "/clear", "").at("/cause/code")).isEqualTo("14");
        swmi.act(call, "release", call.at("/calling")).problem(409, "was released with cause 14");
    }

    @Test
    void oneKeyMakesOneCallInARaceAndAfterTheRelease() {
        String cell = swmi.cell(1);
        String body = "{'calling':'%s','called':'%s'}".formatted(swmi.user(cell), swmi.user(cell));
        Http keyed = api.with("Idempotency-Key", "'; DROP TABLE setup_key");
        List<Http.Reply> replies = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> keyed.post("calls", body).expect(201), task -> new Thread(task).start()))
                .limit(8)
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        Http.Reply call = replies.get(0);
        assertThat(replies)
                .extracting(reply -> reply.at("/id") + reply.at("/state"))
                .containsOnly(call.at("/id") + "OFFERED");

        Http.Reply released = swmi.act(call, "release", call.at("/calling"));
        assertThat(keyed.post("calls", body).body()).isEqualTo(released.body());
        keyed.post("calls", "{'calling':1,'called':2}").problem(409, "another set-up");
        api.with("Idempotency-Key", "k".repeat(256)).post("calls", body).problem(400, "Idempotency-Key: must be");
    }

    @Test
    void callsAreListedNewestFirstLiveAndReleasedAlike() {
        String cell = swmi.cell(1);
        String user = swmi.user(cell);
        String first = swmi.setUp(user, user, "").at("/id");
        String live = swmi.setUp(swmi.user(cell), user, "").at("/id");
        String last = swmi.setUp(swmi.user(cell), user, "").at("/id");
        Http.Reply page = api.get("calls?limit=2&party=" + user);
        assertThat(page.each("id")).containsExactly(last, live);
        assertThat(api.get("calls?limit=2&party=" + user + "&cursor=" + page.at("/next"))
                        .each("id"))
                .containsExactly(first);
        assertThat(api.get("calls?live=true&party=" + user).each("id")).containsExactly(live);
        assertThat(api.get("calls?live=false&party=" + user).each("id")).containsExactly(last, first);
        assertThat(api.get("calls?limit=2&cursor=" + last).each("id")).containsExactly(live, first);
    }

    @Test
    void cellsHaveDefaultsTagsAndPages() {
        Http.Reply created = api.put("cells/z1", "{}").expect(201);
        assertThat(created.body())
                .isEqualTo(
                        Http.json(
                                "{'id':'z1','channels':3,'queueSeconds':10,'latitude':null,'longitude':null,'busyChannels':0,'waitingCalls':0}"));
        api.put("cells/z2", created.body()).expect(201);
        api.with("If-Match", created.header("ETag"))
                .put("cells/z1", "{'channels':4,'latitude':50.85,'longitude':4}")
                .expect(200);
        api.with("If-Match", created.header("ETag")).delete("cells/z1").problem(412, "has changed");
        assertThat(api.get("cells?cursor=z&limit=1").at("/next")).isEqualTo("z1");
        api.put("cells/z1", "{'channels':-1}").problem(400, "channels: must be 0 to 4000");
        api.put("cells/z1", "{'latitude':91,'longitude':0}").problem(400, "latitude: must be -90 to 90");
        api.put("cells/a%20b", "{}").problem(400, "id: a cell id is");
        api.delete("cells/z2").expect(204);
        api.get("cells/z2").problem(404, "no cell z2");
    }

    @Test
    void aCellInUseShrinksOrGoesOnlyByForce() {
        String cell = swmi.cell(1);
        Http.Reply call = swmi.occupy(cell, "");
        api.put("cells/" + cell, "{'channels':0}").problem(409, "force=true");
        api.delete("cells/" + cell).problem(409, "force=true");
        assertThat(api.put("cells/" + cell + "?force=true", "{'channels':0}").at("/busyChannels"))
                .isEqualTo("0");
        assertThat(swmi.now(call).at("/cause/code")).isEqualTo("14");
    }

    @Test
    void aRegistrationNeedsItsSubscriberCellAndGroups() {
        String cell = swmi.cell(1);
        String group = swmi.group();
        String user = swmi.user(cell, group);
        api.put("registrations/999999", "{'cell':'%s'}", cell).problem(404, "no subscriber");
        api.put("registrations/" + user, "{'cell':'nowhere'}").problem(409, "cell: there is no cell nowhere");
        api.put("registrations/" + user, "{'cell':'%s','groups':[999999]}", cell)
                .problem(409, "groups: there is no group");
        assertThat(api.get("registrations/" + user).at("/groups/0")).isEqualTo(group);
        assertThat(api.post("messages", "{'from':'%s','to':'%s','data':'02ff'}", user, group)
                        .ok()
                        .at("/cells"))
                .isEqualTo("1");
        api.delete("registrations/" + user).expect(204);
        api.get("registrations/" + user).problem(404, "no registration");
    }

    @Test
    void thePolicyIsReplacedWholeAndItsGeneralGrantsArePublished() {
        Http.Reply changed =
                api.put("policy", "{'warningSeconds':2,'crt':[{'default':1}]}").expect(200);
        assertThat(api.with("If-Match", changed.header("ETag"))
                        .put("policy", changed.body())
                        .body())
                .isEqualTo(changed.body());
        api.put("policy", "{'capabilities':{'12':4}}").problem(400, "capabilities.12: must be 0 to 3");
        api.put("policy", "{'belowRange':'NEVER'}").problem(400, "belowRange: must be one of [GRANT, CLAMP]");
        assertThat(api.put("policy", "{}").at("/warningSeconds")).isEqualTo("0");
        api.with("If-Match", changed.header("ETag")).put("policy", "{}").problem(412, "has changed");
        try (TopicProbe policy = new TopicProbe(swmi.tenant, "policy")) {
            eventually(() -> assertThat(policy.records())
                    .anyMatch(seen -> seen.json().at("/crt/0/default").asInt(0) == 1));
        }
    }

    @Test
    void theEventStreamFollowsCallsAndIsLimited() throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + api.port() + "/api/v1/events"))
                .header("Authorization", "Bearer " + Servers.TOKEN)
                .header("Accept", "text/event-stream")
                .build();
        HttpClient client = HttpClient.newHttpClient();
        List<Stream<String>> streams = new ArrayList<>();
        for (int i = 0; i < EventApi.STREAMS_MAX; i++) {
            streams.add(
                    client.send(request, HttpResponse.BodyHandlers.ofLines()).body());
        }
        api.with("Accept", "text/event-stream").get("events").problem(503, "32 event streams");

        Http.Reply call = swmi.occupy(swmi.cell(1), "");
        api.post("messages", "{'from':'%s','status':0}", call.at("/calling")).ok();
        List<String> lines =
                streams.get(0).filter(line -> line.length() > 1).limit(8).toList();
        assertThat(lines)
                .filteredOn(line -> line.startsWith("event"))
                .containsExactly(
                        "event: io.swmi.call",
                        "event: io.swmi.call",
                        "event: io.swmi.emergency-status",
                        "event: io.swmi.alarm");
        assertThat(lines.get(3)).startsWith("data: {\"id\":\"" + call.at("/id")).contains("CONNECTED");
        streams.forEach(Stream::close);
    }

    @Test
    void everyRouteIsDescribedAndTakesTheToken() {
        JsonNode paths = api.anonymous().get("/v3/api-docs").ok().json().path("paths");
        assertThat(paths.size()).isGreaterThan(20);
        paths.forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
            assertThat(operation.path("summary").asString("")).as(path).isNotEmpty();
            api.anonymous()
                    .send(
                            method.toUpperCase(Locale.ROOT),
                            path.replaceAll("\\{\\w+}", "1"),
                            HttpRequest.BodyPublishers.noBody())
                    .expect(401);
        }));
    }
}
