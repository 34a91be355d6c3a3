package io.swmi.emergency.messaging;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.emergency.RunningService;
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
            eventually(() -> assertThat(line(routes, "urn:service:sos")).containsExactly("backup"));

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
