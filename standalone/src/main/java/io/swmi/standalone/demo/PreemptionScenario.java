package io.swmi.standalone.demo;

import io.swmi.standalone.services.Service;
import java.util.Map;
import tools.jackson.databind.JsonNode;

final class PreemptionScenario implements Scenario {
    private static final String CELL = "demo-harbour";

    @Override
    public String title() {
        return "A full cell gives up its least protected call";
    }

    @Override
    public void run(DemoContext demo) {
        demo.cell(CELL, 3);
        int medic = demo.user(9001, "Medic", CELL, DemoContext.crt(3, 3));
        int hospital = demo.user(9002, "Hospital", CELL, Map.of());
        int patrol = demo.user(9003, "Patrol", CELL, DemoContext.crt(1, 2));
        int station = demo.user(9004, "Station", CELL, Map.of());
        int van = demo.user(9005, "Van", CELL, Map.of());
        int depot = demo.user(9006, "Depot", CELL, Map.of());
        int chief = demo.user(9007, "Fire chief", CELL, Map.of("maxPriority", 14));
        int control = demo.user(9008, "Control", CELL, Map.of());

        demo.print(
                "  Three calls take the cell's three channels. Each has its caller's default call retention value (CRV):");
        JsonNode total = demo.connect(medic, hospital);
        JsonNode some = demo.connect(patrol, station);
        JsonNode none = demo.connect(van, depot);

        demo.print("  An ordinary call finds no channel:");
        DemoContext.expect(demo.setUp(chief, control, Map.of()), "/cause/code", 5);

        demo.print("  The same call at pre-emptive priority gets one:");
        JsonNode urgent = demo.setUp(chief, control, Map.of("priority", 13));
        DemoContext.expect(urgent, "/state", "OFFERED");
        demo.trace(urgent, "PREEMPTION");

        demo.print("  The three calls now:");
        DemoContext.expect(demo.showCurrent(total), "/state", "CONNECTED");
        DemoContext.expect(demo.showCurrent(some), "/state", "CONNECTED");
        DemoContext.expect(
                demo.showCurrent(none), "/preemptedBy", urgent.path("id").asString());

        demo.print("  With queueing switched on, the van's next try waits until the medic hangs up:");
        demo.api(Service.CALL_CONTROL).put("cells/" + CELL, Map.of("channels", 3, "queueSeconds", 30));
        JsonNode queued = demo.setUp(van, depot, Map.of());
        DemoContext.expect(queued, "/state", "QUEUED");
        demo.act(total, "release", Map.of("by", medic));
        DemoContext.expect(demo.showCurrent(queued), "/state", "OFFERED");
    }
}
