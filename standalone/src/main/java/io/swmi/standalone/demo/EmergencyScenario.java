package io.swmi.standalone.demo;

import io.swmi.standalone.client.Api;
import io.swmi.standalone.client.SipPhone;
import io.swmi.standalone.services.Service;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

final class EmergencyScenario implements Scenario {
    private static final String CELL = "demo-coast";
    private static final int MOBILE_AREA = 9000;

    @Override
    public String title() {
        return "A phone's and a radio's emergency call find their PSAP";
    }

    @Override
    public void run(DemoContext demo) {
        Api emergency = demo.api(Service.EMERGENCY);
        demo.api(Service.CALL_CONTROL)
                .put("cells/" + CELL + "?force=true", Map.of("channels", 2, "latitude", 51.2, "longitude", 2.9));
        int desk = demo.user(9061, "Coast desk", CELL, Map.of());
        int lifeguard = demo.user(9062, "Lifeguard", CELL, Map.of());
        emergency.put("psaps/demo-coast", DemoPsap.at("coast", 2.5, Map.of("tetra", desk)));
        emergency.put("psaps/demo-inland", DemoPsap.at("inland", 3.1, Map.of("overflow", "demo-coast")));
        emergency.put("mobile-cells/206-01-" + MOBILE_AREA + "-1", Map.of("latitude", 51.2, "longitude", 3.0));

        try (SipPhone phone = new SipPhone(demo.client().sip())) {
            demo.print("  A phone dials 112. The mobile core asks over SIP, and knows only the cell:");
            call(demo, phone, "tel:112", null, "302 <sip:coast@");
            demo.print("  Another in the same cell sends its own position:");
            call(demo, phone, "urn:service:sos", "51.2 3.15", "302 <sip:inland@");
            dialThePolice(demo, phone);
            demo.print("  The inland PSAP is evacuated:");
            emergency.post("psaps/demo-inland/availability", Map.of("available", false));
            call(demo, phone, "urn:service:sos.fire", "51.2 3.15", "302 <sip:coast@");
            emergency.post("psaps/demo-inland/availability", Map.of("available", true));
        }

        demo.print("  A radio dials 112. Call control has its cell's destinations already, and asks nobody:");
        Api calls = demo.api(Service.CALL_CONTROL);
        // The cell is only moments old, so its destinations may still be on their way.
        JsonNode call = demo.showCurrent(Api.await(
                "the cell's destinations at call control",
                Api.TIMEOUT,
                () -> Optional.of(calls.post("calls", Map.of("calling", lifeguard, "dialled", "112")))
                        .filter(tried -> !tried.hasNonNull("cause"))));
        DemoContext.expect(call, "/priority", 15);
        DemoContext.expect(demo.act(call, "answer", Map.of("by", desk)), "/state", "CONNECTED");
        demo.act(call, "release", Map.of("by", desk));

        demo.print("  Each call has opened an incident and left a record:");
        Api.await(
                "the radio's incident",
                Api.TIMEOUT,
                () -> emergency.find("incidents/" + call.path("id").asString()));
        for (JsonNode record : emergency.get("call-records?limit=4").path("items")) {
            demo.print("    %-5s %-13s %-21s %-12s charge %s"
                    .formatted(
                            record.path("channel").asString(),
                            demo.withNames(record.path("caller").asString()),
                            record.path("service").asString(),
                            record.path("psap").asString(),
                            record.path("charge")));
            DemoContext.expect(record, "/charge", 0);
        }
    }

    private static void dialThePolice(DemoContext demo, SipPhone phone) {
        if (demo.api(Service.EMERGENCY)
                        .get("emergency-numbers/206")
                        .path("version")
                        .asLong()
                != 0) {
            demo.print("  Belgium's 101 is not tried, since the operator has a table of its own for that country.");
            return;
        }
        demo.print("  Belgium's 101 is not known to the handset, which is told to make an emergency call of it:");
        call(demo, phone, "tel:101", null, "380 <urn:service:sos.police>");
    }

    private static void call(DemoContext demo, SipPhone phone, String uri, @Nullable String position, String wanted) {
        phone.invite(ThreadLocalRandom.current().nextInt(1_000_000), uri, MOBILE_AREA, 1, position);
        SipPhone.Answer answer = phone.receive().orElseThrow(() -> new Api.Unexpected("the SIP server did not answer"));
        String got = answer.status() + " " + answer.header("Contact");
        demo.print("    INVITE %-21s %s".formatted(uri, got));
        if (!got.startsWith(wanted)) {
            throw new Api.Unexpected("expected " + wanted + " in " + answer.text());
        }
        if (answer.status() == 302) {
            demo.print("      because " + answer.header("Swmi-Route").replaceAll(".*reason=|\"", ""));
        }
    }
}
