package io.swmi.standalone.demo;

import io.swmi.standalone.run.Part;
import tools.jackson.databind.JsonNode;

final class AuditScenario implements Scenario {
    private static final String CELL = "demo-depot";

    @Override
    public String title() {
        return "The audit log says who changed what";
    }

    @Override
    public void play(Stage stage) {
        stage.cell(CELL, 4);
        stage.cell(CELL, 2);
        stage.say("  A cell has lost two of its channels:");
        JsonNode entry =
                stage.api(Part.CALL_CONTROL).get("audit?limit=1&target=" + CELL).at("/items/0");
        stage.say("    %s  %s  %s %s %s: channels %s -> %s"
                .formatted(
                        entry.path("at").asString(),
                        entry.path("actor").asString(),
                        entry.path("action").asString(),
                        entry.path("kind").asString(),
                        entry.path("target").asString(),
                        entry.at("/before/channels"),
                        entry.at("/after/channels")));
        Stage.expect(entry, "/before/channels", 4);
        Stage.expect(entry, "/after/channels", 2);
    }
}
