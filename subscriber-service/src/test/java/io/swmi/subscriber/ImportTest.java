package io.swmi.subscriber;

import static io.swmi.subscriber.RunningService.counts;
import static io.swmi.subscriber.RunningService.download;
import static io.swmi.subscriber.RunningService.faults;
import static io.swmi.subscriber.RunningService.tsi;
import static io.swmi.subscriber.RunningService.upload;
import static io.swmi.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.subscriber.store.BulkChanges;
import io.swmi.testing.Eventually;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import io.swmi.testing.TopicProbe;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ImportTest {
    private static final String SUBSCRIBERS = "subscribers/import";
    private static final String MEMBERSHIPS = "memberships/import";

    private final Http api = RunningService.API;

    @Test
    void aDryRunShowsWhatTheImportThenDoesAndUnchangedRowsAreNotTouched() {
        String kept = api.put("subscribers/1001", "{'name':'Kept'}").body();
        String old = api.put("subscribers/1002", "{'name':'Old'}").body();
        String file = "itsi,name,ccbs,colour\n1001,Kept,no,red\n1002,New,yes,\n1003,Third,no,\n";
        double created = api.metric("swmi_identity_changes_total{change=\"created\",kind=\"subscriber\"");

        Http.Reply dry = upload(SUBSCRIBERS + "?dryRun=true", file);
        assertThat(counts(dry)).isEqualTo("1 1 0 1");
        assertThat(dry.at("/changes/0"))
                .isEqualTo(Http.json(
                        "{'line':3,'id':'%s','effect':'CHANGED','values':{'name':{'before':'Old','after':'New'},'ccbs':{'before':'no','after':'yes'}}}",
                        tsi(1002)));
        assertThat(dry.at("/warnings")).contains("'colour'");
        upload(SUBSCRIBERS + "?dry_run=true", file).problem(400, "dryRun: is written");
        upload(SUBSCRIBERS + "?dryRun", file).problem(400, "dryRun: is written");
        assertThat(api.get("subscribers/1002").body()).isEqualTo(old);
        api.get("subscribers/1003").expect(404);

        assertThat(upload(SUBSCRIBERS, file).at("/changes")).isEqualTo(dry.at("/changes"));
        assertThat(api.get("subscribers/1001").body()).isEqualTo(kept);
        assertThat(Stream.of("/actor", "/before/name", "/after/name")
                        .map(field -> api.get("audit?target=" + tsi(1002)).at("/items/0" + field)))
                .containsExactly("admin", "Old", "New");
        assertThat(api.metric("swmi_identity_changes_total{change=\"created\",kind=\"subscriber\""))
                .isEqualTo(created + 1);
        assertThat(api.metric("swmi_imports_total{outcome=\"dry_run\"")).isPositive();
        try (TopicProbe topic = new TopicProbe(RunningService.TENANT, "subscribers")) {
            eventually(() -> assertThat(topic.records(tsi(1003))).hasSize(1));
            assertThat(topic.records(tsi(1001))).hasSize(1);
            assertThat(topic.records(tsi(1002)))
                    .extracting(seen -> seen.json().path("ccbs").asBoolean())
                    .containsExactly(false, true);
            assertThat(topic.records(tsi(1002)).get(1).json().path("version").asString())
                    .isEqualTo(api.get("subscribers/1002").at("/version"));
        }
    }

    @Test
    void aFaultAfterManyGoodRowsStoresAndSendsNothingAndEveryFaultIsListed() {
        api.put("groups/1100", "{}").ok();
        String good = IntStream.range(100_000, 101_200)
                .mapToObj(ssi -> ssi + ",,,,,,\n")
                .collect(Collectors.joining());
        String faulty = """
                1101,,16,,,,
                1102,,,7,,,
                1103,,,1,2,,
                100000,,,,,,
                1100,,,,,,
                262-9-1,,,,,,
                16777215,,,,,,
                1104,,,,,1100,
                1105,,,,,1105,
                1106,,,,,,FAX default=1
                1107,,,,,,GROUP_DATA | GROUP_DATA
                1108,"two
                lines",,,,,
                """;

        Http.Reply refused = upload(
                SUBSCRIBERS,
                "itsi,name,max_priority,crv_max,crv_default,forward_busy,crv_by_service\n" + good + faulty);

        assertThat(faults(refused))
                .containsExactly(
                        "1202 max_priority",
                        "1203 crv_max",
                        "1204 crv_default",
                        "1205 itsi",
                        "1206 itsi",
                        "1207 itsi",
                        "1208 itsi",
                        "1209 forward_busy",
                        "1210 forward_busy",
                        "1211 crv_by_service",
                        "1212 crv_by_service",
                        "1213 name");
        refused.problem(
                400,
                "a CRV is 0 to 3, not 7",
                "an earlier row has",
                "is a group",
                "not of this network",
                "is reserved");
        api.get("subscribers/100000").expect(404);
        api.put("subscribers/1109", "{}").ok();
        try (TopicProbe topic = new TopicProbe(RunningService.TENANT, "subscribers")) {
            eventually(() -> assertThat(topic.records(tsi(1109))).isNotEmpty());
            assertThat(topic.records(tsi(100_000))).isEmpty();
        }
    }

    @Test
    void aColumnThatTheFileLacksLeavesItsValueAndAnEmptyCellEmptiesOnlyWhatCanBeEmpty() {
        api.put(
                        "subscribers/1200",
                        "{'name':'A','barred':true,'maxPriority':3,'forwarding':{'busy':2,'noReply':4},"
                                + "'crt':[{'min':1,'max':2,'default':1,'backward':false},{'services':['GROUP_DATA'],'default':3}]}")
                .ok();

        upload(SUBSCRIBERS, "itsi,crv_max\n1200,3\n").ok();
        assertThat(row("subscribers", 1200))
                .isEqualTo(
                        "A,3,no,1,3,1,yes,no,GROUP_DATA min=0 max=3 default=3,,yes,yes,,%s,%s,,no,all,yes,yes",
                        tsi(2), tsi(4));
        assertThat(counts(upload(SUBSCRIBERS, "itsi,crv_max,barred,max_priority\n1200,,,\n")))
                .isEqualTo("0 0 0 1");

        upload(SUBSCRIBERS, "itsi,name,crv_min,crv_max,crv_default,forward_busy\n1200,,,,,\n")
                .ok();
        assertThat(row("subscribers", 1200))
                .isEqualTo(",3,no,,,,,,GROUP_DATA min=0 max=3 default=3,,yes,yes,,,%s,,no,all,yes,yes", tsi(4));
    }

    @Test
    void membersAreAddedTakenOutAndReplacedAndAGroupsFileLeavesThemAlone() {
        upload("groups/import", "GSSI;Name;Open;CRV default\n1300;Fire;no;2\n1301;All;yes;\n")
                .ok();
        assertThat(api.get("groups/1300").at("/members")
                        + api.get("groups/1301").at("/members"))
                .isEqualTo("[]");
        assertThat(faults(upload(
                        MEMBERSHIPS,
                        "gtsi,itsi,member\n1399,1,\n1300,1301,\n1300,1,yes\n1301,1,no\n1300,1,no\n1300,x,\n")))
                .containsExactly("2 gtsi", "3 itsi", "5 member", "6 member", "7 itsi");

        Http.Reply added = upload(MEMBERSHIPS, "gtsi,itsi\n1300,3\n1301,1\n1300,2\n1300,262-9-5\n1300,3\n");
        assertThat(counts(added)).isEqualTo("4 0 0 1");
        assertThat(added.at("/warnings")).contains("were open to all", tsi(1301));
        assertThat(counts(upload(MEMBERSHIPS, "gtsi,itsi,member\n1300,2,no\n1300,9,no\n")))
                .isEqualTo("0 0 1 1");
        upload("groups/import", "gtsi,name,open\n1300,Fire 1,\n").ok();
        assertThat(api.get("groups/1300").at("/members")).isEqualTo(Http.json("['%s','262-9-5']", tsi(3)));

        assertThat(counts(upload(MEMBERSHIPS + "?replace=true&dryRun=true", "gtsi,itsi\n1300,7\n")))
                .isEqualTo("1 0 2 0");
        assertThat(counts(upload(MEMBERSHIPS + "?replace=true", "gtsi,itsi\n1300,3\n1300,4\n")))
                .isEqualTo("1 0 1 1");
        assertThat(api.get("groups/1300").at("/members")).isEqualTo(Http.json("['%s','%s']", tsi(3), tsi(4)));
        assertThat(api.get("groups/1301").at("/members")).isEqualTo(Http.json("['%s']", tsi(1)));

        String tooMany = IntStream.range(200_000, 219_999)
                .mapToObj(ssi -> "1300," + ssi + "\n")
                .collect(Collectors.joining());
        upload(MEMBERSHIPS, "gtsi,itsi\n" + tooMany).problem(400, "at most 20000 members");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void anExportChangesNothingAndRestoresAnEmptySwmi(String format) {
        api.put("service-profiles/007", "{'ccbs':true,'crt':[{'services':['GROUP_DATA'],'default':1}]}")
                .ok();
        api.put(
                        "subscribers/1400",
                        "{'name':' =cmd|x;+1 ','serviceProfile':'007','barred':true,'disabled':true,'services':[],'duplex':false}")
                .ok();
        api.put(
                        "subscribers/1401",
                        "{'name':'\\u0027-Liège, \\\"4\\\"','maxPriority':14,'emergency':false,'forwarding':{'unconditional':'262-9-1','notReachable':1400},"
                                + "'crt':[{'services':['GROUP_DATA','INDIVIDUAL_SPEECH'],'min':1,'default':1,'max':3,'forward':false},{'backward':false},"
                                + "{'services':['GROUP_SPEECH']}]}")
                .ok();
        api.put(
                        "groups/1402",
                        "{'name':'0042','members':[1401,'262-9-1',1400],'membersMayRaiseCrv':true,'crt':[{'default':2}]}")
                .ok();
        api.put("groups/1403", "{'members':[]}").ok();
        api.put("groups/1404", "{}").ok();
        List<JsonNode> before = everything();
        Map<String, byte[]> files = new LinkedHashMap<>();
        Stream.of("service-profiles", "subscribers", "groups", "memberships")
                .forEach(table -> files.put(table + "/import", download(table + "/export?format=" + format)));

        files.forEach(
                (path, file) -> assertThat(counts(upload(path, file))).as(path).matches("0 0 0 [1-9]\\d*"));
        RunningService.CONTEXT
                .getBean(JdbcClient.class)
                .sql("DELETE FROM identity; DELETE FROM service_profile")
                .update();
        files.forEach((path, file) -> upload(path, file).ok());

        assertThat(everything()).isEqualTo(before);
        assertThat(row("subscribers", 1400)).startsWith("'=cmd|x;'+1,");
        api.get("groups/export?format=pdf").problem(400, "format: must be csv or xlsx");
    }

    @Test
    void duringABulkChangeAnotherChangeIsRefusedAndReadsGoOn() {
        api.put("subscribers/1500", "{}").ok();
        RunningService.CONTEXT.getBean(BulkChanges.class).run(false, change -> {
            api.get("subscribers/1500").ok();
            upload(SUBSCRIBERS + "?dryRun=true", "itsi\n1501\n").ok();
            return api.put("subscribers/1500", "{'barred':true}").problem(503, "try again");
        });
        api.put("subscribers/1500", "{'barred':true}").ok();
    }

    @Test
    void aFileThatIsTooLargeIsRefusedUnreadAndASlowOneHoldsUpNothing() throws IOException {
        try (Socket large = sendHeaders((256 << 20) + 1)) {
            assertThat(status(large)).contains("413");
        }
        upload(SUBSCRIBERS, "itsi\n" + "1\n".repeat(2_000_100)).problem(413, "2,000,000 rows");

        try (Socket slow = sendHeaders("itsi\n1600\n".length())) {
            eventually(() -> assertThat(api.metric("swmi_http_slow_requests")).isEqualTo(1));
            assertThat(api.get("import-progress").at("/running")).isEqualTo("false");
            upload(SUBSCRIBERS, "itsi\n1601\n").ok();
            api.put("subscribers/1602", "{}").expect(201);
            slow.getOutputStream().write("itsi\n1600\n".getBytes(UTF_8));
            assertThat(status(slow)).contains("200");
        }
        try (Socket cut = sendHeaders(1000)) {
            cut.getOutputStream().write("itsi\n1603\n".getBytes(UTF_8));
            cut.shutdownOutput();
            assertThat(status(cut)).contains("400");
        }
        eventually(() -> assertThat(api.get("import-progress").at("/running")).isEqualTo("false"));
        api.get("subscribers/1603").expect(404);
    }

    /** Sends a request's head alone. */
    private Socket sendHeaders(int length) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), api.port());
        socket.setSoTimeout((int) Eventually.TIMEOUT.toMillis());
        socket.getOutputStream()
                .write(("POST /api/v1/subscribers/import HTTP/1.1\r\nHost: localhost\r\nContent-Type: text/csv\r\n"
                                + "Authorization: Bearer " + Servers.TOKEN + "\r\nContent-Length: " + length
                                + "\r\n\r\n")
                        .getBytes(UTF_8));
        return socket;
    }

    private static String status(Socket socket) throws IOException {
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    }

    /** As it is exported, without its identity. */
    private String row(String table, int ssi) {
        return api.get(table + "/export")
                .body()
                .lines()
                .filter(line -> line.startsWith(tsi(ssi) + ","))
                .findFirst()
                .orElseThrow()
                .split(",", 2)[1];
    }

    private List<JsonNode> everything() {
        return Stream.of("service-profiles", "subscribers", "groups")
                .flatMap(table ->
                        api.get(table + "?limit=1000").ok().json().path("items").valueStream())
                .<JsonNode>map(item -> ((ObjectNode) item).without("version"))
                .toList();
    }
}
