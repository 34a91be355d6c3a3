package io.swmi.emergency.api;

import static io.swmi.emergency.RunningService.square;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.emergency.RunningService;
import io.swmi.testing.Http;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestApiTest {
    private static final String BOW_TIE =
            "{'type':'Polygon','coordinates':[[[20,20],[21,21],[21,20],[20,21],[20,20]]]}";

    private final RunningService service = RunningService.shared();
    private final Http api = service.api();

    @Test
    void aPsapIsInForceWhenItsPutAnswersAndWhatIsReadCanBePutBack() {
        String there = "'location':{'latitude':10.5,'longitude':10.5}";
        Http.Reply created = service.psap("crud", "'area':" + square(10, 10) + ",'tetra':77,'overflow':'later'")
                .expect(201);
        assertThat(created.at("/services") + created.at("/available") + created.at("/default"))
                .isEqualTo("[\"urn:service:sos\"]truefalse");
        assertThat(created.at("/warnings/0")).contains("later does not exist");
        assertThat(service.route(there).at("/psap")).isEqualTo("crud");
        assertThat(api.get("psaps/crud").body()).isEqualTo(created.body());
        api.with("If-Match", created.header("ETag"))
                .put("psaps/crud", created.body())
                .expect(200);
        api.with("If-Match", created.header("ETag")).delete("psaps/crud").problem(412, "has changed");

        api.post("psaps/crud/availability", "{'available':false}").ok();
        Http.Reply passed = service.route(there);
        assertThat(List.of(passed.at("/psap"), passed.at("/overflowFrom"), passed.at("/incidentId")))
                .containsExactly("national", "crud", "");
        assertThat(api.get("psaps?limit=1&cursor=east").each("id")).hasSize(1).doesNotContain("east");
        api.delete("psaps/crud").expect(204);
        api.get("psaps/crud").problem(404, "no PSAP crud");
        assertThat(service.route(there).at("/overflowFrom")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            psaps/bad | {'uri':'sip:a@b'} | name: is required
            psaps/bad | {'name':'a','uri':'sip:a@b>\\r\\nX: y'} | uri: must be
            psaps/bad | {'name':'a','uri':'sip:a@b','services':['urn:service:taxi']} | services[0]
            psaps/bad | {'name':'a','uri':'sip:a@b','overflow':'bad'} | another PSAP
            psaps/bad | {'name':'a','uri':'sip:a@b','civic':[{'A1':'x'}]} | needs its country
            psaps/bad | {'name':'a','uri':'sip:a@b','area':{'type':'Point'}} | area.type
            psaps/bad | {'name':'a','uri':'sip:a@b','area':{'type':'Polygon','coordinates':[[[0,0],[1,1],[2,2],[0,0]]]}} | encloses nothing
            psaps/bad | {'name':'a','uri':'sip:a@b','area':{'type':'Polygon','coordinates':[[[150000,170000]]]}} | longitude first
            mobile-cells/206-01-1 | {'latitude':1,'longitude':1} | MCC-MNC-AREA-CELL
            mobile-cells/206-01-1-1 | {'latitude':1} | longitude: is required
            wlan-nodes/ffffffffffff | {'latitude':1,'longitude':1} | MAC address
            emergency-numbers/2060 | {} | three digits
            emergency-numbers/002 | {'numbers':[{'number':'11a'}]} | numbers[0].number
            emergency-numbers/002 | {'numbers':[{'number':'11'},{'number':'11'}]} | 11 twice
            """)
    void badInputIsRefusedWithItsCause(String path, String body, String cause) {
        api.put(path, body).problem(400, cause);
    }

    @Test
    void aRouteSaysWhyAndTakesAServiceACategoryANumberOrNothing() {
        Http.Reply byCell = service.route("'dialled':'101','cell':'206-1-7-2'").ok();
        assertThat(Stream.of("/psap", "/basis", "/service", "/categoryBits", "/next/0")
                        .map(byCell::at))
                .containsExactly("east", "CELL", "urn:service:sos.police", "1", "national");
        assertThat(byCell.at("/reason")).contains("cell is in the area of east");
        assertThat(service.route("'categoryBits':4").at("/service")).isEqualTo("urn:service:sos.fire");
        assertThat(service.route("'location':{'latitude':0,'longitude':0},'cell':'206-1-7-2'")
                        .at("/basis"))
                .isEqualTo("CELL");
        assertThat(service.route("").at("/basis")).isEqualTo("DEFAULT");
        assertThat(service.route("'dialled':'17','mcc':'208'").at("/service")).isEqualTo("urn:service:sos.police");
        service.route("'dialled':'91123456'").problem(404, "not an emergency number");
        service.route("'location':{'latitude':50}").problem(400, "location.longitude");
        Http.Reply overWlan = service.route("'wlan':true,'address':{'country':'BE','A3':'LIEGE'}");
        assertThat(overWlan.at("/psap") + " " + overWlan.at("/locationTrusted")).isEqualTo("west false");
        api.anonymous().post("routes", "{}").problem(401, "Bearer");
        assertThat(api.get("/v3/api-docs").ok().body()).contains("/api/v1/mobile-cells/import", "text/csv");
    }

    @Test
    void aCallLeavesAnIncidentAndAZeroRatedRecordThatExportsAsText() {
        List<String> ids = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            ids.add(api.post(
                            "routes",
                            "{'caller':'+32499000111','dialled':'112','location':{'latitude':50.5,'longitude':4.5}}")
                    .ok()
                    .at("/incidentId"));
        }
        Http.Reply formula = service.awaitIncident(
                api.post("routes", "{'caller':'=1+1,\\u0000x'}").at("/incidentId"));
        assertThat(service.awaitIncident(ids.get(0)).at("/position/latitude")).isEqualTo("50.5");

        Http.Reply first = api.get("incidents?limit=2&caller=%2B32499000111");
        Http.Reply rest = api.get("incidents?caller=+32499000111&cursor=" + first.at("/next"));
        assertThat(Stream.concat(first.each("id").stream(), rest.each("id").stream()))
                .containsExactlyInAnyOrderElementsOf(ids);
        assertThat(api.get("call-records?caller=%2B32499000111&psap=west").each("charge"))
                .containsExactly("0", "0", "0");
        assertThat(api.get("call-records?to=2001-01-01T00:00:00Z").each("charge"))
                .isEmpty();
        api.get("call-records?from=yesterday").problem(400, "from");
        assertThat(api.get("call-records/export?from=2001-01-01T00:00:00Z").ok().body())
                .startsWith("incidentId,at,channel,caller,dialled,service,psap,charge,test,id\r\n")
                .contains(
                        ",REST,+32499000111,112,urn:service:sos,west,0,false,",
                        formula.at("/at") + ",REST,\"'=1+1,?x\",");
    }

    @Test
    void aCollectionIsImportedWholeOrNotAtAllAndRepairsAreReported() {
        String path = "psaps/import?idProperty=code&uriTemplate=sip:%7Bid%7D@psap.example";
        String good = feature("{'code':701,'name':'Sud','population':5}", square(30, 30)) + ","
                + feature("{'code':'tie','tetra':'5'}", BOW_TIE);
        importAreas(
                        path,
                        good + "," + feature("{'code':'flat'}", "{'type':'LineString'}") + "," + feature("{}", BOW_TIE)
                                + "," + feature("{'code':701}", BOW_TIE))
                .problem(
                        400,
                        "feature 3 'flat': area.type",
                        "feature 4: has no property 'code'",
                        "feature 5 '701': an earlier feature");
        Http.Reply dry = importAreas(path + "&dryRun=true", good).ok();
        assertThat(dry.at("/created") + " " + dry.at("/warnings"))
                .contains("2 ", "tie: the area was repaired: self-intersection at [20.5, 20.5]");
        api.get("psaps/701").expect(404);

        importAreas(path, good).ok();
        for (double longitude : new double[] {20.1, 20.9}) {
            Http.Reply lobe = service.route("'location':{'latitude':20.5,'longitude':" + longitude + "}");
            assertThat(lobe.at("/uri") + " " + lobe.at("/basis")).isEqualTo("sip:tie@psap.example LOCATION");
        }
        api.post("psaps/701/availability", "{'available':false}").ok();
        assertThat(importAreas("psaps/import", feature("{'id':'701'}", square(31, 30)))
                        .at("/replaced"))
                .isEqualTo("1");
        assertThat(Stream.of("/name", "/available", "/area/coordinates/0/0").map(api.get("psaps/701")::at))
                .containsExactly("Sud", "false", "[31.0,30.0]");
    }

    @Test
    void cellsAreImportedListedAndDeleted() {
        byte[] file = "GSM,888,1,1,1,0,4.5,50.5\nLTE,888,1,1,2,0,5.5,50.5\n".getBytes(UTF_8);
        assertThat(service.upload("mobile-cells/import?dryRun=true", "text/csv", file)
                        .at("/created"))
                .isEqualTo("2");
        api.get("mobile-cells/888-01-1-1").expect(404);
        service.upload("mobile-cells/import", "application/x-www-form-urlencoded", file)
                .problem(400, "not as a form");
        service.upload("mobile-cells/import", "text/csv", file).ok();
        assertThat(service.upload("mobile-cells/import", "text/csv", file).at("/replaced"))
                .isEqualTo("2");
        assertThat(service.route("'cell':'888-01-1-1'").at("/psap")).isEqualTo("west");
        api.put("mobile-cells/888-1-1-2", api.get("mobile-cells/888-1-1-2").body())
                .expect(200);
        api.delete("mobile-cells/888-01-1-1").expect(204);
        assertThat(service.route("'cell':'888-01-1-1'").at("/psap")).isEqualTo("national");
        assertThat(api.get("mobile-cells?cursor=887-01-1-1").each("id")).containsExactly("888-01-1-2");
    }

    @Test
    void anImportAddsToTheOperatorsNumbers() {
        api.put(
                        "emergency-numbers/003",
                        "{'numbers':[{'number':'15','categories':['POLICE','FIRE'],'ueDetectable':true}]}")
                .expect(201);
        assertThat(api.get("emergency-numbers/003/nas").at("/list")).isEqualTo("3403020551");
        byte[] file = "MCC,Emergency number,Type\n003,15,Ambulance\n003,17,Police\n".getBytes(UTF_8);
        assertThat(service.upload("emergency-numbers/import?dryRun=true", "text/csv", file)
                        .body())
                .contains("\"created\":1,\"replaced\":1");
        assertThat(api.post("emergency-numbers/003/classification", "{'dialled':'17'}")
                        .body())
                .isEqualTo(Http.json("{'emergency':false,'ueDetectable':false}"));
        service.upload("emergency-numbers/import", "text/csv", file).ok();
        assertThat(api.post("emergency-numbers/003/classification", "{'dialled':'17'}")
                        .at("/source"))
                .isEqualTo("LOCAL");
        assertThat(api.get("emergency-numbers/003/nas").at("/list")).isEqualTo("3403020251");
        api.put("emergency-numbers/003", api.get("emergency-numbers/003").body())
                .expect(200);
        assertThat(api.get("emergency-numbers").each("mcc")).contains("003");
        api.delete("emergency-numbers/003").expect(204);
        assertThat(api.get("emergency-numbers/003").json().path("inForce").findValuesAsString("number"))
                .containsExactly("112", "911");
    }

    private Http.Reply importAreas(String path, String features) {
        return service.upload(
                path,
                "application/geo+json",
                Http.json("{'type':'FeatureCollection','features':[" + features + "]}")
                        .getBytes(UTF_8));
    }

    private static String feature(String properties, String geometry) {
        return "{'type':'Feature','properties':" + properties + ",'geometry':" + geometry + "}";
    }
}
