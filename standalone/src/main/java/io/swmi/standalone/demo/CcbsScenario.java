package io.swmi.standalone.demo;

import io.swmi.standalone.services.Service;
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
    public void run(DemoContext demo) {
        demo.cell(CELL, 3);
        int medic = demo.subscriber(9041, "Medic", Map.of("ccbs", true, "crt", List.of(Map.of("max", 2))));
        int doctor = demo.user(9042, "Doctor", CELL, Map.of());
        int ward = demo.user(9043, "Ward", CELL, Map.of());
        demo.api(Service.CCBS).delete("ccbs-requests?user=" + medic);
        JsonNode other = demo.connect(doctor, ward);
        DemoSite site = demo.site(CELL);
        site.register(medic);

        demo.print("  The doctor is busy. The medic's radio is offered CCBS, and asks for it:");
        site.send("U-SETUP", medic, Map.of("to", doctor, "crtF", 2, "priority", 7));
        JsonNode busy = site.await("D-RELEASE");
        DemoContext.expect(busy, "/ccbsOffered", true);
        site.send("U-FACILITY", medic, Map.of("ccbs", "REQUEST", "callId", busy.path("callId")));
        JsonNode accepted = site.await("D-FACILITY");
        DemoContext.expect(accepted, "/ccbs", "ACCEPTED");

        demo.print("  The doctor hangs up. After the idle guard the medic is recalled, and accepts:");
        demo.act(other, "release", Map.of("by", doctor));
        DemoContext.expect(site.await("D-FACILITY"), "/ccbs", "RECALL");
        site.send("U-FACILITY", medic, Map.of("ccbs", "ACCEPT", "requestId", accepted.path("requestId")));
        JsonNode call = site.await("D-SETUP");
        DemoContext.expect(call, "/crv", 2);
        site.send("U-ALERT", doctor, Map.of("callIdentifier", call.path("callIdentifier")));
        DemoContext.expect(site.await("D-FACILITY"), "/ccbs", "COMPLETED");
        for (JsonNode step : demo.api(Service.CCBS)
                .get("ccbs-requests/" + accepted.path("requestId").asString() + "/trace")
                .path("items")) {
            demo.print("      trace: " + demo.withNames(step.path("text").asString()));
        }
    }
}
