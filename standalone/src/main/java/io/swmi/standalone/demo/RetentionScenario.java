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
    public void play(Stage stage) {
        stage.cell(CELL, 1);
        int diver = stage.user(9011, "Diver", CELL, Stage.crt(0, 1));
        int boat = stage.user(9012, "Boat", CELL, Stage.crt(0, 3));
        int sergeant = stage.user(9013, "Sergeant", CELL, Map.of("maxPriority", 14));
        int desk = stage.user(9014, "Desk", CELL, Map.of());

        stage.say(
                "  The caller asks for CRV 3, which is more than it is granted. The called user asks for 2 as it answers:");
        JsonNode call = stage.setUp(diver, boat, Map.of("crv", 3));
        Stage.expect(call, "/crv", 1);
        Stage.expect(stage.act(call, "answer", Map.of("by", boat, "crv", 2)), "/crv", 2);
        stage.trace(call, "CRV");

        stage.say("  Priority 13 would have taken CRV 1, but not 2:");
        JsonNode refused = stage.setUp(sergeant, desk, Map.of("priority", 13));
        Stage.expect(refused, "/cause/code", 5);
        stage.trace(refused, "PREEMPTION");
        Stage.expect(stage.look(call), "/state", "CONNECTED");
    }
}
