package io.swmi.standalone.demo;

import io.swmi.standalone.run.Part;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

final class CcbsScenario implements Scenario {
    private static final String CELL = "demo-east";

    @Override
    public String title() {
        return "A busy user is called back (CCBS)";
    }

    @Override
    public void play(Stage stage) {
        stage.cell(CELL, 3);
        int medic = stage.subscriber(9041, "Medic", Map.of("ccbs", true, "crt", List.of(Map.of("max", 2))));
        int doctor = stage.user(9042, "Doctor", CELL, Map.of());
        int ward = stage.user(9043, "Ward", CELL, Map.of());
        stage.api(Part.CCBS).delete("ccbs-requests?user=" + medic);
        JsonNode other = stage.connect(doctor, ward);
        DemoSite site = stage.site(CELL);
        site.register(medic);

        stage.say("  The doctor is busy. The medic's radio is offered CCBS, and asks for it:");
        site.send("U-SETUP", medic, Map.of("to", doctor, "crtF", 2, "priority", 7));
        JsonNode busy = site.await("D-RELEASE");
        Stage.expect(busy, "/ccbsOffered", true);
        site.send("U-FACILITY", medic, Map.of("ccbs", "REQUEST", "callId", busy.path("callId")));
        JsonNode accepted = site.await("D-FACILITY");
        Stage.expect(accepted, "/ccbs", "ACCEPTED");

        stage.say("  The doctor hangs up. After the idle guard the medic is recalled, and accepts:");
        stage.act(other, "release", Map.of("by", doctor));
        Stage.expect(site.await("D-FACILITY"), "/ccbs", "RECALL");
        site.send("U-FACILITY", medic, Map.of("ccbs", "ACCEPT", "requestId", accepted.path("requestId")));
        JsonNode call = site.await("D-SETUP");
        Stage.expect(call, "/crv", 2);
        site.send("U-ALERT", doctor, Map.of("callIdentifier", call.path("callIdentifier")));
        Stage.expect(site.await("D-FACILITY"), "/ccbs", "COMPLETED");
        for (JsonNode step : stage.api(Part.CCBS)
                .get("ccbs-requests/" + accepted.path("requestId").asString() + "/trace")
                .path("items")) {
            stage.say("      trace: " + stage.named(step.path("text").asString()));
        }
    }
}
