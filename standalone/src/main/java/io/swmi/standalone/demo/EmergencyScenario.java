package io.swmi.standalone.demo;

import io.swmi.standalone.client.Api;
import io.swmi.standalone.client.SipPhone;
import io.swmi.standalone.run.Part;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

final class EmergencyScenario implements Scenario {
    private static final String CELL = "demo-coast";
    private static final int MOBILE_AREA = 9000;

    private final InetSocketAddress sip;

    EmergencyScenario(InetSocketAddress sip) {
        this.sip = sip;
    }

    @Override
    public String title() {
        return "A phone's and a radio's emergency call find their PSAP";
    }

    @Override
    public void play(Stage stage) {
        Api emergency = stage.api(Part.EMERGENCY);
        stage.api(Part.CALL_CONTROL)
                .put("cells/" + CELL + "?force=true", Map.of("channels", 2, "latitude", 51.2, "longitude", 2.9));
        int desk = stage.user(9061, "Coast desk", CELL, Map.of());
        int lifeguard = stage.user(9062, "Lifeguard", CELL, Map.of());
        emergency.put("psaps/demo-coast", DemoPsap.at("coast", 2.5, Map.of("tetra", desk)));
        emergency.put("psaps/demo-inland", DemoPsap.at("inland", 3.1, Map.of("overflow", "demo-coast")));
        emergency.put("mobile-cells/206-01-" + MOBILE_AREA + "-1", Map.of("latitude", 51.2, "longitude", 3.0));

        try (SipPhone phone = new SipPhone(sip)) {
            stage.say("  A phone dials 112. The mobile core asks over SIP, and knows only the cell:");
            call(stage, phone, "tel:112", null, "302 <sip:coast@");
            stage.say("  Another in the same cell sends its own position:");
            call(stage, phone, "urn:service:sos", "51.2 3.15", "302 <sip:inland@");
            dialThePolice(stage, phone);
            stage.say("  The inland PSAP is evacuated:");
            emergency.post("psaps/demo-inland/availability", Map.of("available", false));
            call(stage, phone, "urn:service:sos.fire", "51.2 3.15", "302 <sip:coast@");
            emergency.post("psaps/demo-inland/availability", Map.of("available", true));
        }

        stage.say("  A radio dials 112. Call control has its cell's destinations already, and asks nobody:");
        Api calls = stage.api(Part.CALL_CONTROL);
        // The cell is only moments old, so its destinations may still be on their way.
        JsonNode call = stage.look(Api.await(
                "the cell's destinations at call control",
                Api.PATIENCE,
                () -> Optional.of(calls.post("calls", Map.of("calling", lifeguard, "dialled", "112")))
                        .filter(tried -> !tried.hasNonNull("cause"))));
        Stage.expect(call, "/priority", 15);
        Stage.expect(stage.act(call, "answer", Map.of("by", desk)), "/state", "CONNECTED");
        stage.act(call, "release", Map.of("by", desk));

        stage.say("  Each call has opened an incident and left a record:");
        Api.await(
                "the radio's incident",
                Api.PATIENCE,
                () -> emergency.find("incidents/" + call.path("id").asString()));
        for (JsonNode record : emergency.get("call-records?limit=4").path("items")) {
            stage.say("    %-5s %-13s %-21s %-12s charge %s"
                    .formatted(
                            record.path("channel").asString(),
                            stage.named(record.path("caller").asString()),
                            record.path("service").asString(),
                            record.path("psap").asString(),
                            record.path("charge")));
            Stage.expect(record, "/charge", 0);
        }
    }

    private static void dialThePolice(Stage stage, SipPhone phone) {
        if (stage.api(Part.EMERGENCY)
                        .get("emergency-numbers/206")
                        .path("version")
                        .asLong()
                != 0) {
            stage.say("  Belgium's 101 is not tried, since the operator has a table of its own for that country.");
            return;
        }
        stage.say("  Belgium's 101 is not known to the handset, which is told to make an emergency call of it:");
        call(stage, phone, "tel:101", null, "380 <urn:service:sos.police>");
    }

    private static void call(Stage stage, SipPhone phone, String uri, @Nullable String position, String wanted) {
        phone.invite(ThreadLocalRandom.current().nextInt(1_000_000), uri, MOBILE_AREA, 1, position);
        SipPhone.Answer answer = phone.receive().orElseThrow(() -> new Api.Unexpected("the SIP server did not answer"));
        String got = answer.status() + " " + answer.header("Contact");
        stage.say("    INVITE %-21s %s".formatted(uri, got));
        if (!got.startsWith(wanted)) {
            throw new Api.Unexpected("expected " + wanted + " in " + answer.text());
        }
        if (answer.status() == 302) {
            stage.say("      because " + answer.header("Swmi-Route").replaceAll(".*reason=|\"", ""));
        }
    }
}
