package io.swmi.emergency.location;

import static io.swmi.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.emergency.Phone;
import io.swmi.emergency.RunningService;
import io.swmi.emergency.Samples;
import io.swmi.emergency.SipPeer;
import io.swmi.emergency.domain.encoding.Septets;
import io.swmi.emergency.domain.place.Location;
import io.swmi.emergency.store.PurgeWorker;
import io.swmi.emergency.xml.Pidf;
import io.swmi.testing.Http;
import io.swmi.testing.TopicProbe;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class LocationTest {
    private final RunningService service = RunningService.shared();
    private final Http api = service.api();
    private final Phone phone = Phone.belgian();

    @Test
    void anSmsSharpensItsCallsCellLocationAndSaysWhoseAreaThatIs() {
        String id = phone.invite("tel:112", "").incident();
        assertThat(service.awaitIncident(id).at("/position/source")).isEqualTo("CELL");
        Phone national = new Phone(service, "0" + phone.number().substring(3));
        assertThat(national.sms(Samples.VERSION_1).ok().at("/incidentId")).isEqualTo(id);
        String packed = HexFormat.of().formatHex(Samples.join(Samples.PORT_HEADER, Septets.pack(Samples.VERSION_1)));
        assertThat(phone.sms(Map.of("userData", packed, "udh", true)).ok().at("/report/text"))
                .isEqualTo(Samples.VERSION_1);

        Http.Reply incident = new Phone(service, "00" + phone.number().substring(1)).incident();
        assertThat(Stream.of(
                                "/psap",
                                "/positionInAreaOf",
                                "/roamer",
                                "/revision",
                                "/position/source",
                                "/position/latitude",
                                "/position/radiusMeters",
                                "/position/trusted",
                                "/position/at",
                                "/reports/0/raw",
                                "/reports/1")
                        .map(incident::at))
                .containsExactly(
                        "east",
                        "west",
                        "true",
                        "2",
                        "AML",
                        "50.51234",
                        "17",
                        "true",
                        "2026-03-01T10:15:00Z",
                        Samples.VERSION_1,
                        "");
        Http.Reply records = api.get("call-records?caller=" + phone.number());
        assertThat(records.each("channel")).containsExactly("AML_SMS", "SIP");
        assertThat(records.each("charge")).containsOnly("0");
        assertThat(api.get("incidents?psap=west&caller=" + phone.number()).each("id"))
                .isEmpty();
        try (TopicProbe events = new TopicProbe(service.tenant(), "incidents")) {
            eventually(() -> assertThat(events.records(id))
                    .extracting(seen -> seen.json().path("change").asString())
                    .containsExactly("OPENED", "REPORT_ADDED"));
            assertThat(events.records(id).get(1).value())
                    .contains("\"positionInAreaOf\":\"west\"")
                    .doesNotContain("50.5", phone.number());
        }
    }

    @Test
    void aCallThatComesLastJoinsUnderBothIdsAndANamelessFormIsMerged() {
        String imei = "35" + phone.number().substring(1) + "1";
        phone.post(Samples.FORM + "&device_imei=" + imei).expect(200);
        String nameless = api.get("incidents?limit=1&psap=west").at("/items/0/id");
        String first = phone.sms(Phone.aml(50.5, 4.5)).at("/incidentId");
        String call = phone.invite("tel:112", "").incident();
        assertThat(service.awaitIncident(call).at("/id")).isEqualTo(first);

        phone.sms(Phone.aml(50.6, 4.5) + ";ei=" + imei).ok();
        assertThat(api.get("incidents/" + nameless).at("/id")).isEqualTo(first);
        assertThat(phone.incident().at("/psap")).isEqualTo("east");
        assertThat(phone.incident().json().path("reports").findValuesAsString("channel"))
                .containsExactly("AML_HTTPS", "AML_SMS", "AML_SMS");
    }

    @Test
    void aRoamerMaySendOnlyToAnEmergencyNumber() {
        Phone visitor = Phone.german();
        String text = Phone.aml(50.5, 4.5);
        visitor.sms(Map.of("text", text, "to", "+32470123456"))
                .problem(400, "to: a roamer's SMS is taken only for an emergency number");
        phone.sms(Map.of("text", text, "to", "4444", "smsc", "+32112")).problem(400, "roamer");
        assertThat(visitor.incidents().each("id")).isEmpty();
        for (String to : List.of("101", "911", "+32112", "8112")) {
            assertThat(visitor.sms(Map.of("text", text, "to", to, "smsc", "+32112"))
                            .ok()
                            .at("/report/roamer"))
                    .isEqualTo("true");
        }
        assertThat(visitor.incident().at("/service")).isEqualTo("urn:service:sos.police");
        assertThat(phone.sms(Map.of("text", text, "to", "4444")).ok().at("/report/roamer"))
                .isEqualTo("false");
    }

    @Test
    void aTestIsAnsweredAndOpensNothing() {
        assertThat(phone.sms(" testreg\n").ok().body()).isEqualTo("{\"reply\":\"TEST SMS OK\"}");
        assertThat(phone.incidents().each("id")).isEmpty();
        assertThat(api.get("call-records?caller=" + phone.number()).each("test"))
                .containsExactly("true");
    }

    @Test
    void whatIsNotAmlIsKeptAsItCameAndABadRequestNamesItsField() {
        String text = "Help \0 <b>\u00e9\ud83d\ude91\ud83d";
        phone.sms(text).ok();
        assertThat(Stream.of("/reports/0/raw", "/reports/0/faults/0", "/reports/0/hasLocation", "/position")
                        .map(phone.incident()::at))
                .containsExactly(text, "not an AML message", "false", "");
        api.get("incidents/" + phone.incident().at("/id") + "/pidf").problem(404, "no location");
        phone.sms(Map.of()).problem(400, "either text or userData");
        phone.sms(Map.of("userData", "4G")).problem(400, "userData: must be");
        phone.sms("x".repeat(3000)).problem(400, "text: may have at most");
    }

    @Test
    void aFormIsTrustedOnlyIfItIsSignedAndItsAnswerRevealsNothing() {
        List<Http.Reply> answers = Stream.of(
                        signed(phone.form()).replace("50.51234", "50.6"),
                        signed(phone.form()),
                        signed(phone.form()),
                        "%%=&v")
                .map(phone::post)
                .toList();
        assertThat(answers)
                .extracting(answer -> answer.status() + answer.body())
                .containsOnly("200");
        Http.Reply incident = phone.incident();
        assertThat(incident.json().path("reports").findValuesAsString("trusted"))
                .containsExactly("false", "true");
        assertThat(Stream.of("/position/latitude", "/reports/0/faults/0", "/reports/1/floor")
                        .map(incident::at))
                .containsExactly("50.51234", "hmac is missing or wrong", "2½");
        assertThat(api.anonymous().get("/aml").expect(405).body()).isEmpty();
        api.anonymous().get("incidents").expect(401);
        assertThat(phone.post("v=" + "1".repeat(16 << 10)).expect(413).body()).isEmpty();
        assertThat(api.get("/actuator/prometheus").body())
                .doesNotContain(phone.number().substring(1), "50.51234");
    }

    @Test
    void formsThatAreSentSlowlyStarveNeitherRoutingNorOtherForms() throws IOException {
        List<Socket> slow = new ArrayList<>();
        String cutOffs = "swmi_http_cutoffs_total{reason=\"too_many_slow_requests\"";
        double before = api.metric(cutOffs);
        try {
            for (int i = 0; i < 300; i++) {
                slow.add(new Socket("127.0.0.1", api.port()));
                slow.get(i)
                        .getOutputStream()
                        .write("POST /aml HTTP/1.1\r\nHost: a\r\nContent-Length: 99\r\n\r\nv=".getBytes(UTF_8));
            }
            eventually(() -> assertThat(api.metric(cutOffs) - before).isEqualTo(200));
            assertThat(service.route("'cell':'206-01-7-2'").at("/psap")).isEqualTo("east");
            phone.sms(Phone.aml(50.5, 4.5)).ok();
            assertThat(api.metric("swmi_http_slow_requests")).isEqualTo(100);
            phone.post(phone.form()).ok();
        } finally {
            for (Socket socket : slow) {
                socket.close();
            }
        }
        eventually(() -> assertThat(api.metric("swmi_http_slow_requests")).isZero());
        assertThat(api.metric("swmi_aml_forms_active")).isZero();
    }

    @Test
    void aDryRunOfAFormStoresNothing() {
        api.anonymous()
                .send("POST", "/aml?dryRun=true", HttpRequest.BodyPublishers.ofString(phone.form()))
                .expect(200);
        assertThat(api.get("incidents?caller=" + phone.number()).each("id")).isEmpty();
        assertThat(api.metric("swmi_aml_forms_total{outcome=\"dry_run\"")).isEqualTo(1);
    }

    @Test
    void anIncidentCanBeReadAsGeoJsonAndAsPidfLo() {
        String id = phone.invite(
                        "urn:service:sos",
                        SipPeer.multipart(SipPeer.pidfPart(
                                "a", "<civicAddress><country>BE</country><A3>Liege &amp; co</A3></civicAddress>")),
                        "Content-Type: multipart/mixed;boundary=b")
                .incident();
        service.awaitIncident(id);
        phone.sms(Phone.aml(50.5, 0.00001)).ok();
        Http.Reply map = api.get("incidents/" + id + "/geojson").ok();
        assertThat(map.header("Content-Type")).startsWith("application/geo+json");
        assertThat(map.json().findValuesAsString("kind")).containsExactly("incident", "report");
        assertThat(map.json().at("/features/0/geometry/coordinates/1").asDouble())
                .isEqualTo(50.5);
        assertThat(api.get("incidents/geojson?caller=" + phone.number()).at("/features/0/id"))
                .isEqualTo(id);

        String pidf = api.get("incidents/" + id + "/pidf").ok().body();
        assertThat(pidf).contains("<gml:pos>50.5 0.00001</gml:pos>", ">68</confidence>", "retention-expiry");
        Location read = Pidf.read(pidf.getBytes(UTF_8));
        assertThat(Math.round(read.shape().radiusMeters())).isEqualTo(10);
        assertThat(read.address().elements()).containsEntry("A3", "Liege & co");
    }

    @Test
    void anIncidentIsPurgedWhenItsTimeIsUpAndItsRecordsStay() {
        String old = phone.sms(Phone.aml(50.5, 4.5)).at("/incidentId");
        String call = phone.invite("tel:112", "").incident();
        service.awaitIncident(call);
        String young = Phone.belgian().sms(Phone.aml(50.5, 4.5)).at("/incidentId");
        JdbcClient jdbc = service.context().getBean(JdbcClient.class);
        jdbc.sql("UPDATE incident SET at = at - interval '29 days' WHERE id = ?::uuid")
                .param(young)
                .update();
        jdbc.sql("UPDATE incident SET at = at - interval '31 days' WHERE id = ?::uuid")
                .param(old)
                .update();
        service.context().getBean(PurgeWorker.class).wake();
        eventually(() -> api.get("incidents/" + old).expect(404));
        api.get("incidents/" + call).expect(404);
        api.get("incidents/" + young).expect(200);
        assertThat(api.get("call-records?caller=" + phone.number()).each("id")).hasSize(2);
    }

    @Test
    void aRadiosStatusAndPositionsJoinItsCall() {
        String lip = "{'from':'901-8-%d','cell':'hill','data':'%s','at':'%s'}";
        Instant now = Instant.now();
        UUID call = UUID.randomUUID();
        try (TopicProbe emergencies = new TopicProbe(service.tenant(), "emergencies");
                TopicProbe locations = new TopicProbe(service.tenant(), "locations")) {
            locations.send(
                    1,
                    "io.swmi.location-report",
                    Http.json(lip, 1, HexFormat.of().formatHex(Samples.lip(50.5, 4.5, 129)), now));
            locations.send(2, "io.swmi.location-report", "{}");
            locations.send(
                    2,
                    "io.swmi.location-report",
                    Http.json(lip, 2, HexFormat.of().formatHex(Samples.lip(50.5, 5.5, 2)), now));
            eventually(() ->
                    assertThat(api.get("incidents?caller=901-8-2").each("psap")).containsExactly("east"));
            assertThat(api.get("incidents?caller=901-8-1").each("id")).isEmpty();

            emergencies.send(1, "io.swmi.emergency-call", "{}");
            emergencies.send(
                    1,
                    "io.swmi.emergency-status",
                    Http.json("{'from':'901-8-1','cell':'hill','at':'%s'}", now.plusSeconds(1)));
            emergencies.send(
                    call,
                    "io.swmi.emergency-call",
                    Http.json(
                            "{'callId':'%s','calling':'901-8-1','cell':'hill','service':'urn:service:sos','psap':'east','at':'%s'}",
                            call, now.plusSeconds(2)));
        }
        Http.Reply incident = service.awaitIncident(call.toString());
        assertThat(incident.json().findValuesAsString("channel")).containsExactly("TETRA", "LIP", "STATUS");
        assertThat(Stream.of("/psap", "/positionInAreaOf", "/position/source").map(incident::at))
                .containsExactly("east", "west", "LIP");
    }

    private static String signed(String form) {
        return form + "&hmac="
                + HexFormat.of()
                        .formatHex(Hmac.of("HmacSHA1", RunningService.HMAC_KEY.getBytes(UTF_8), form.getBytes(UTF_8)));
    }
}
