package io.swmi.emergency.messaging;

import static io.swmi.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.emergency.RunningService;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.domain.psap.TetraDestinations;
import io.swmi.emergency.store.RoutingCache;
import io.swmi.testing.Http;
import io.swmi.testing.TopicProbe;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class TetraTest {
    private final RunningService service = RunningService.shared();

    @Test
    void aCellsDestinationsFollowItsPositionAndThePsaps() throws Exception {
        service.psap("desk", "'area':" + RunningService.square(80, 10) + ",'tetra':1,'overflow':'no-radio'");
        service.psap("no-radio", "'overflow':'backup'");
        service.psap("backup", "'tetra':2");
        service.psap(
                "boats",
                "'area':" + RunningService.square(80, 10) + ",'tetra':3,'services':['urn:service:sos.marine']");
        try (TopicProbe cells = new TopicProbe(service.tenant(), "cells");
                TopicProbe routes = new TopicProbe(service.tenant(), "emergency-routes")) {
            cells.send("pier", "io.swmi.cell", Http.json("{'cell':'pier','latitude':10.5,'longitude':80.5}"));
            eventually(() -> assertThat(line(routes, "urn:service:sos")).containsExactly("desk", "backup"));
            assertThat(line(routes, "urn:service:sos.marine")).containsExactly("boats");

            service.psap("unrelated", "'available':true");
            service.api().post("psaps/desk/availability", "{'available':false}").ok();
            eventually(() -> assertThat(line(routes, "urn:service:sos")).containsExactly("backup", "desk"));

            cells.send("pier", "io.swmi.cell", Http.json("{'cell':'pier','deleted':true}"));
            eventually(() -> assertThat(line(routes, "urn:service:sos")).isEmpty());
            assertThat(routes.records("cell/pier").stream()
                            .map(seen -> seen.json().path("version").asLong()))
                    .hasSize(3)
                    .isSorted()
                    .doesNotHaveDuplicates();
            assertThat(routes.records("default")).isNotEmpty();
            assertThat(routes.cleanupPolicy()).isEqualTo("compact");
        }
    }

    @Test
    void aChangeThatLeavesACellWithoutADestinationIsAnsweredWithAWarning() {
        String area = "'area':" + RunningService.square(84, 10);
        String warning = "without a destination in these cells: reef";
        service.psap("island", area + ",'tetra':'262-9-1'");
        try (TopicProbe cells = new TopicProbe(service.tenant(), "cells");
                TopicProbe routes = new TopicProbe(service.tenant(), "emergency-routes")) {
            cells.send("reef", "io.swmi.cell", Http.json("{'cell':'reef','latitude':10.5,'longitude':84.5}"));
            eventually(() -> assertThat(routes.records("cell/reef"))
                    .anyMatch(seen -> seen.value().contains("262-9-1")));
        }
        assertThat(service.psap("island", area + ",'tetra':4,'available':false").at("/warnings"))
                .isEqualTo("[]");

        byte[] moved = Http.json(
                        "{'type':'FeatureCollection','features':[{'type':'Feature','properties':{'id':'island','name':'Island','uri':'sip:i@psap.example'},'geometry':%s}]}",
                        RunningService.square(86, 10))
                .getBytes(UTF_8);
        for (String path : List.of("psaps/import?dryRun=true", "psaps/import")) {
            assertThat(service.upload(path, "application/geo+json", moved).ok().at("/warnings"))
                    .contains(warning);
        }
        service.psap("island", area + ",'tetra':4");
        assertThat(service.psap("island", area).at("/warnings")).contains(warning);
        service.psap("island", area + ",'tetra':4");
        assertThat(service.api().delete("psaps/island").expect(204).header("Swmi-Warning"))
                .contains(warning);
    }

    @Test
    void anUnavailablePsapComesAfterThoseOfTheParentService() {
        String area = "'area':" + RunningService.square(88, 10);
        service.psap("closed", area + ",'tetra':5,'available':false,'services':['urn:service:sos.marine']");
        service.psap("open", area + ",'tetra':6");

        assertThat(TetraDestinations.at(
                                service.context().getBean(RoutingCache.class).directory(), new Position(10.5, 88.5))
                        .get("urn:service:sos.marine"))
                .extracting(EmergencyRoutes.Destination::psap)
                .containsExactly("open", "closed");
    }

    @Test
    void theCountrysNumbersArePublished() {
        service.api()
                .put("emergency-numbers/206", "{'numbers':[{'number':'1722','service':'urn:service:sos.fire'}]}")
                .ok();
        try (TopicProbe routes = new TopicProbe(service.tenant(), "emergency-routes")) {
            eventually(
                    () -> assertThat(routes.records("numbers"))
                            .extracting(seen -> seen.json().path("services").toString())
                            .contains(
                                    Http.json(
                                            "{'100':'urn:service:sos','101':'urn:service:sos.police','112':'urn:service:sos','1722':'urn:service:sos.fire','911':'urn:service:sos'}")));
        }
    }

    @Test
    void aRadiosCallOpensOneIncidentHoweverOftenItIsTold() {
        String call =
                "{'callId':'%s','calling':'901-9-5','cell':'hill','service':'urn:service:sos','at':'2030-01-01T00:00:00Z'%s}";
        UUID routed = UUID.randomUUID();
        UUID unrouted = UUID.randomUUID();
        try (TopicProbe calls = new TopicProbe(service.tenant(), "emergencies")) {
            for (int i = 0; i < 2; i++) {
                calls.send(
                        routed,
                        "io.swmi.emergency-call",
                        Http.json(call, routed, ",'dialled':'112','psap':'desk','destination':'901-9-1'"));
            }
            calls.send(unrouted, "io.swmi.emergency-call", Http.json(call, unrouted, ""));
        }
        assertThat(service.awaitIncident(unrouted.toString()).at("/reason")).contains("no destination");
        assertThat(service.awaitIncident(routed.toString()).at("/destination")).isEqualTo("901-9-1");
        assertThat(service.api().get("call-records?caller=901-9-5").each("charge"))
                .containsExactly("0", "0");
    }

    private static List<String> line(TopicProbe routes, String service) {
        List<TopicProbe.Received> seen = routes.records("cell/pier");
        assertThat(seen).isNotEmpty();
        return seen.get(seen.size() - 1).json().path("byService").path(service).findValuesAsString("psap");
    }
}
