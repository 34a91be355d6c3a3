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
    public void run(DemoContext demo) {
        demo.cell(CELL, 1);
        int caller = demo.user(9031, "Ambulance", CELL, DemoContext.crt(2, 2));
        int night = demo.user(9032, "Night desk", CELL, Map.of());
        int day = demo.subscriber(9033, "Day desk", Map.of("forwarding", Map.of("notReachable", night)));

        demo.print("  The day desk's radio is switched off:");
        JsonNode call = demo.setUp(caller, day, Map.of());
        demo.trace(call, "FORWARDING");
        DemoContext.expect(demo.act(call, "answer", Map.of("by", night)), "/crv", 2);
    }
}
