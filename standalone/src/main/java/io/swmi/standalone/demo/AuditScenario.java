package io.swmi.standalone.demo;

import io.swmi.standalone.services.Service;
import tools.jackson.databind.JsonNode;

final class AuditScenario implements Scenario {
    private static final String CELL = "demo-depot";

    @Override
    public String title() {
        return "The audit log says who changed what";
    }

    @Override
    public void run(DemoContext demo) {
        demo.cell(CELL, 4);
        demo.cell(CELL, 2);
        demo.print("  A cell has lost two of its channels:");
        JsonNode entry = demo.api(Service.CALL_CONTROL)
                .get("audit?limit=1&target=" + CELL)
                .at("/items/0");
        demo.print("    %s  %s  %s %s %s: channels %s -> %s"
                .formatted(
                        entry.path("at").asString(),
                        entry.path("actor").asString(),
                        entry.path("action").asString(),
                        entry.path("kind").asString(),
                        entry.path("target").asString(),
                        entry.at("/before/channels"),
                        entry.at("/after/channels")));
        DemoContext.expect(entry, "/before/channels", 4);
        DemoContext.expect(entry, "/after/channels", 2);
    }
}
