package io.swmi.subscriber;

import static io.swmi.subscriber.RunningService.tsi;
import static io.swmi.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import io.swmi.testing.TopicProbe;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubscriberServiceTest {
    private static final Servers.Tenant TENANT = RunningService.TENANT;

    private final Http api = RunningService.API;

    @Test
    void putCreatesWithDefaultsThenReplacesWholeAndWhatIsReadCanBePutBack() {
        Http.Reply created = api.put("subscribers/1", "{}").expect(201);
        assertThat(created.body())
                .isEqualTo(Http.json(
                        "{'itsi':'%s','version':%s,'name':'','maxPriority':11,'emergency':true,'barred':false,'ccbs':false,'crt':[],'forwarding':{},"
                                + "'disabled':false,'services':['INDIVIDUAL_SPEECH','GROUP_SPEECH','INDIVIDUAL_DATA','GROUP_DATA'],'duplex':true,'broadcast':true}",
                        tsi(1), created.at("/version")));

        Http.Reply replaced = api.put(
                        "subscribers/" + tsi(1),
                        "{'name':'Liège <4>','ccbs':true,'crt':[{'default':2}],'forwarding':{'busy':2}}")
                .expect(200);
        assertThat(replaced.at("/crt"))
                .isEqualTo(Http.json("[{'services':[],'min':0,'max':2,'default':2,'forward':true,'backward':true}]"));
        assertThat(replaced.at("/forwarding/busy")).isEqualTo(tsi(2));
        assertThat(version(replaced)).isGreaterThan(version(created));
        assertThat(api.get("subscribers/1").body()).isEqualTo(replaced.body());
        assertThat(api.put("subscribers/1", replaced.body()).ok().at("/name")).isEqualTo("Liège <4>");
        assertThat(api.put("subscribers/1", "{}").at("/ccbs")).isEqualTo("false");
        assertThat(api.metric("swmi_identity_changes_total{change=\"replaced\",kind=\"subscriber\""))
                .isGreaterThanOrEqualTo(3);
    }

    @Test
    void changesAndDeletionsReachACompactedTopicWithRisingVersions() throws Exception {
        api.put("subscribers/10", "{'name':'not for other services','maxPriority':14}")
                .ok();
        api.delete("subscribers/10").expect(204);
        api.get("subscribers/10").problem(404, "no subscriber " + tsi(10));
        api.put("groups/10", "{'members':[11]}").expect(201);

        try (TopicProbe topic = new TopicProbe(TENANT, "subscribers")) {
            eventually(() -> assertThat(topic.records(tsi(10)))
                    .extracting(TopicProbe.Received::type)
                    .containsExactly("io.swmi.subscriber", "io.swmi.identity.deleted", "io.swmi.group"));
            assertThat(topic.records(tsi(10)))
                    .extracting(seen -> seen.json().path("version").asLong())
                    .isSorted()
                    .doesNotHaveDuplicates();
            assertThat(topic.records(tsi(10)).get(0).value())
                    .contains("\"maxPriority\":14")
                    .doesNotContain("other services");
            assertThat(topic.cleanupPolicy()).isEqualTo("compact");
        }
    }

    @Test
    void ofManyWritersWithOneETagOneWins() {
        String tag = api.put("subscribers/20", "{}").header("ETag");
        List<Integer> statuses = inParallel(i -> api.with("If-Match", tag).put("subscribers/20", "{'name':'%d'}", i));
        assertThat(statuses).containsOnlyOnce(200).containsOnly(200, 412);
        api.with("If-Match", tag).delete("subscribers/20").problem(412, "has changed");
        api.with("If-Match", "*").put("subscribers/21", "{}").problem(412, "does not exist");
        api.with("If-Match", api.get("subscribers/20").header("ETag"))
                .delete("subscribers/20")
                .expect(204);
    }

    @Test
    void anIdentityIsASubscriberOrAGroupEvenInARace() {
        assertThat(inParallel(i -> api.put((i % 2 == 0 ? "groups/" : "subscribers/") + 30, "{}")))
                .containsExactlyInAnyOrder(201, 200, 200, 200, 409, 409, 409, 409);
        api.put("groups/31", "{}").ok();
        api.put("subscribers/31", "{}").problem(409, "is a group");
        api.delete("subscribers/31").problem(404, "no subscriber");
        api.put("groups/32", "{'members':[1,31]}").problem(409, tsi(31) + " is a group");
        api.put("subscribers/32", "{'forwarding':{'noReply':31}}").problem(409, tsi(31) + " is a group");
    }

    @Test
    void listsArePagedAndSearchedAndTheSearchTextIsOnlyText() {
        IntStream.range(40, 45)
                .forEach(ssi -> api.put("subscribers/" + ssi, "{'name':'Harbour %d%%'}", ssi)
                        .ok());
        Http.Reply first = api.get("subscribers?q=hARBOUR&limit=3");
        Http.Reply second = api.get("subscribers?q=hARBOUR&limit=3&cursor=" + first.at("/next"));
        assertThat(first.each("itsi")).containsExactly(tsi(40), tsi(41), tsi(42));
        assertThat(second.each("itsi")).containsExactly(tsi(43), tsi(44));
        assertThat(second.json().get("next").isNull()).isTrue();
        assertThat(api.get("subscribers?q=" + tsi(43)).each("itsi")).containsExactly(tsi(43));
        assertThat(api.get("subscribers?q=H%25").each("itsi")).isEmpty();
        assertThat(api.get("groups?q=Harbour").each("gtsi")).isEmpty();
        api.get("subscribers?limit=1001").problem(400, "limit: must be 1 to 1000");
        api.get("subscribers?cursor=x").problem(400, "cursor: an identity");
        api.get("subscribers?q=%00").problem(400, "q: must not hold control");
    }

    @Test
    void interrogationGivesTheRangeOrTheReason() {
        api.put(
                        "subscribers/50",
                        "{'crt':[{'services':['INDIVIDUAL_SPEECH','GROUP_DATA'],'max':2,'default':1,'backward':false}]}")
                .ok();
        api.put("subscribers/51", "{}").ok();
        api.put("groups/52", "{'crt':[{'services':['GROUP_SPEECH'],'default':2}]}")
                .ok();
        assertThat(api.get("subscribers/50/crt").body())
                .isEqualTo(
                        Http.json(
                                "{'provided':true,'service':'INDIVIDUAL_SPEECH','min':0,'max':2,'default':1,"
                                        + "'forward':true,'backward':false,'generallyAvailable':false,'services':['INDIVIDUAL_SPEECH','GROUP_DATA']}"));
        assertThat(api.get("subscribers/50/crt?service=GROUP_SPEECH").at("/reason"))
                .isEqualTo("BASIC_SERVICE_NOT_SUBSCRIBED");
        assertThat(api.get("subscribers/51/crt").at("/reason")).isEqualTo("NOT_SUBSCRIBED");
        assertThat(api.get("groups/52/crt").at("/default")).isEqualTo("2");
        api.get("subscribers/53/crt").problem(404, "no subscriber");
        api.get("subscribers/50/crt?service=FAX").problem(400, "service: must be one of [INDIVIDUAL_SPEECH");

        try (TopicProbe policy = new TopicProbe(TENANT, "policy")) {
            policy.send("crt", "io.swmi.crt.generally-available", Http.json("{'crt':[{'default':1}]}"));
        }
        eventually(() -> assertThat(api.get("subscribers/51/crt").at("/generallyAvailable"))
                .isEqualTo("true"));
        assertThat(api.get("groups/52/crt?service=GROUP_DATA").at("/provided")).isEqualTo("false");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'nmae':'x'}                              | nmae: unknown field; the fields here are [barred,
            {'crt':[{'dflt':1}]}                      | crt[0].dflt: unknown field
            {'crt':[{'max':4}]}                       | crt[0].max: a CRV is 0 to 3, not 4
            {'crt':[{'min':3,'max':2}]}               | crt[0].min: 3 is above max 2
            {'crt':[{'max':1,'default':2}]}           | crt[0].default: 2 is outside the range 0 to 1
            {'crt':[{},{}]}                           | crt: only one grant may be without services
            {'crt':[{'services':['GROUP_DATA']},{'services':['GROUP_DATA']}]} | crt: GROUP_DATA is named by two grants
            {'crt':[{'services':['FAX']}]}            | crt[0].services[0]: must be one of [INDIVIDUAL_SPEECH
            {'crt':[null]}                            | must not hold null
            {'crt':{}}                                | crt: must be a list
            {'maxPriority':16}                        | maxPriority: a priority is 0 to 15, not 16
            {'maxPriority':1.5}                       | maxPriority: must be a whole number
            {'maxPriority':'3'}                       | maxPriority: must be a whole number
            {'maxPriority':99999999999}               | maxPriority: must be a whole number
            {'services':['FAX']}                      | must be one of [INDIVIDUAL_SPEECH
            {'services':[null]}                       | services[0]: must be one of
            {'barred':'yes'}                          | barred: must be true or false
            {'name':'a\\u0000b'}                      | name: must not hold control characters
            {'forwarding':{'busy':60}}                | forwarding: must not name
            {'forwarding':{'busy':16777216}}          | forwarding.busy: an SSI has 24 bits
            {'ccbs':true,'ccbs':false}                | Duplicate
            {                                         | not valid JSON
            {} {}                                     | must be one JSON object
            []                                        | must be one JSON object
            null                                      | needs a JSON object
            """)
    void aBadBodyGetsAProblemThatNamesTheCauseAndChangesNothing(String body, String cause) {
        String before = api.put("subscribers/60", "{'name':'kept'}").body();
        assertThat(api.put("subscribers/60", body).problem(400, cause).body())
                .doesNotContain("java.", "io.swmi", "Source:");
        assertThat(api.get("subscribers/60").body()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"16777216,24 bits", "16777215,reserved", "0,reserved", "262-9-1,not of this network", "x,MCC-MNC-SSI"})
    void aBadIdentityIsRefused(String identity, String cause) {
        api.put("subscribers/" + identity, "{}").problem(400, cause);
    }

    @Test
    void aBodyOverTheLimitIsRefusedWithOrWithoutALength() {
        byte[] body = (" ".repeat(1 << 20) + "{}").getBytes(UTF_8);
        api.send("PUT", "subscribers/70", HttpRequest.BodyPublishers.ofByteArray(body))
                .problem(413, "1 MiB");
        api.send(
                        "PUT",
                        "subscribers/70",
                        HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))
                .problem(413, "1 MiB");
    }

    @Test
    void onlyTheProbesAndTheOpenApiDocumentNeedNoToken() {
        Http anonymous = api.anonymous();
        anonymous.put("subscribers/80", "{}").problem(401, "Authorization: Bearer");
        anonymous.with("Authorization", "Bearer wrong").get("subscribers").problem(401, "not valid");
        anonymous.get("/actuator/prometheus").problem(401, "Authorization");
        anonymous.get("/livez").expect(200);
        assertThat(anonymous.get("/v3/api-docs").ok().json().path("paths").propertyNames())
                .contains("/api/v1/groups/{tsi}/crt");
        api.get("nothing").problem(404, "no such route");
        api.post("subscribers/80", "{}").problem(405, "POST");
    }

    private static List<Integer> inParallel(IntFunction<Http.Reply> request) {
        return IntStream.range(0, 8)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> request.apply(i).status(), task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
    }

    private static long version(Http.Reply reply) {
        return reply.json().path("version").asLong();
    }
}
