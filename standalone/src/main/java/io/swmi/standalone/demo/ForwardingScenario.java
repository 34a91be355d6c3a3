package io.swmi.standalone.demo;

import java.util.Map;
import tools.jackson.databind.JsonNode;

final class ForwardingScenario implements Scenario {
    private static final String CELL = "demo-centre";

    @Override
    public String title() {
        return "A forwarded call keeps its CRV";
    }

    @Override
    public void play(Stage stage) {
        stage.cell(CELL, 1);
        int caller = stage.user(9031, "Ambulance", CELL, Stage.crt(2, 2));
        int night = stage.user(9032, "Night desk", CELL, Map.of());
        int day = stage.subscriber(9033, "Day desk", Map.of("forwarding", Map.of("notReachable", night)));

        stage.say("  The day desk's radio is switched off:");
        JsonNode call = stage.setUp(caller, day, Map.of());
        stage.trace(call, "FORWARDING");
        Stage.expect(stage.act(call, "answer", Map.of("by", night)), "/crv", 2);
    }
}
