package io.swmi.standalone.demo;

import io.swmi.standalone.run.Part;
import java.util.Map;
import tools.jackson.databind.JsonNode;

final class PreemptionScenario implements Scenario {
    private static final String CELL = "demo-harbour";

    @Override
    public String title() {
        return "A full cell gives up its least protected call";
    }

    @Override
    public void play(Stage stage) {
        stage.cell(CELL, 3);
        int medic = stage.user(9001, "Medic", CELL, Stage.crt(3, 3));
        int hospital = stage.user(9002, "Hospital", CELL, Map.of());
        int patrol = stage.user(9003, "Patrol", CELL, Stage.crt(1, 2));
        int station = stage.user(9004, "Station", CELL, Map.of());
        int van = stage.user(9005, "Van", CELL, Map.of());
        int depot = stage.user(9006, "Depot", CELL, Map.of());
        int chief = stage.user(9007, "Fire chief", CELL, Map.of("maxPriority", 14));
        int control = stage.user(9008, "Control", CELL, Map.of());

        stage.say(
                "  Three calls take the cell's three channels. Each has its caller's default call retention value (CRV):");
        JsonNode total = stage.connect(medic, hospital);
        JsonNode some = stage.connect(patrol, station);
        JsonNode none = stage.connect(van, depot);

        stage.say("  An ordinary call finds no channel:");
        Stage.expect(stage.setUp(chief, control, Map.of()), "/cause/code", 5);

        stage.say("  The same call at pre-emptive priority gets one:");
        JsonNode urgent = stage.setUp(chief, control, Map.of("priority", 13));
        Stage.expect(urgent, "/state", "OFFERED");
        stage.trace(urgent, "PREEMPTION");

        stage.say("  The three calls now:");
        Stage.expect(stage.look(total), "/state", "CONNECTED");
        Stage.expect(stage.look(some), "/state", "CONNECTED");
        Stage.expect(stage.look(none), "/preemptedBy", urgent.path("id").asString());

        stage.say("  With queueing switched on, the van's next try waits until the medic hangs up:");
        stage.api(Part.CALL_CONTROL).put("cells/" + CELL, Map.of("channels", 3, "queueSeconds", 30));
        JsonNode queued = stage.setUp(van, depot, Map.of());
        Stage.expect(queued, "/state", "QUEUED");
        stage.act(total, "release", Map.of("by", medic));
        Stage.expect(stage.look(queued), "/state", "OFFERED");
    }
}
