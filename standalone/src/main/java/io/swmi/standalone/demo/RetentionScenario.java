package io.swmi.standalone.demo;

import java.util.Map;
import tools.jackson.databind.JsonNode;

final class RetentionScenario implements Scenario {
    private static final String CELL = "demo-tunnel";

    @Override
    public String title() {
        return "The called user raises the CRV and saves the call";
    }

    @Override
    public void run(DemoContext demo) {
        demo.cell(CELL, 1);
        int diver = demo.user(9011, "Diver", CELL, DemoContext.crt(0, 1));
        int boat = demo.user(9012, "Boat", CELL, DemoContext.crt(0, 3));
        int sergeant = demo.user(9013, "Sergeant", CELL, Map.of("maxPriority", 14));
        int desk = demo.user(9014, "Desk", CELL, Map.of());

        demo.print(
                "  The caller asks for CRV 3, which is more than it is granted. The called user asks for 2 as it answers:");
        JsonNode call = demo.setUp(diver, boat, Map.of("crv", 3));
        DemoContext.expect(call, "/crv", 1);
        DemoContext.expect(demo.act(call, "answer", Map.of("by", boat, "crv", 2)), "/crv", 2);
        demo.trace(call, "CRV");

        demo.print("  Priority 13 would have taken CRV 1, but not 2:");
        JsonNode refused = demo.setUp(sergeant, desk, Map.of("priority", 13));
        DemoContext.expect(refused, "/cause/code", 5);
        demo.trace(refused, "PREEMPTION");
        DemoContext.expect(demo.showCurrent(call), "/state", "CONNECTED");
    }
}
