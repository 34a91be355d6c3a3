package io.swmi.standalone.demo;

import java.util.Map;
import tools.jackson.databind.JsonNode;

final class GroupCallScenario implements Scenario {
    @Override
    public String title() {
        return "A group call over the site link, and an interruption";
    }

    @Override
    public void play(Stage stage) {
        stage.cell("demo-north", 2);
        stage.cell("demo-south", 2);
        int group = stage.group(9100, "Fire 1", Stage.crt(2, 2));
        int engine = stage.subscriber(9021, "Engine", Map.of());
        int commander = stage.subscriber(9022, "Commander", Map.of("maxPriority", 14));
        DemoSite north = stage.site("demo-north");
        DemoSite south = stage.site("demo-south");
        north.register(engine, group);
        south.register(commander, group);

        stage.say("  Two base stations are connected. A radio calls its group, whose preset CRV is 2, and talks:");
        north.send("U-SETUP", engine, Map.of("to", group));
        JsonNode inNorth = north.await("D-CONNECT");
        JsonNode inSouth = south.await("D-SETUP");
        Stage.expect(inSouth, "/crv", 2);

        stage.say("  The commander interrupts with a pre-emptive demand:");
        south.send(
                "U-TX DEMAND",
                commander,
                Map.of("callIdentifier", inSouth.path("callIdentifier"), "priority", "PREEMPTIVE"));
        north.await("D-TX INTERRUPT");
        Stage.expect(south.await("D-TX GRANTED"), "/grant", "GRANTED");
        Stage.expect(north.await("D-TX GRANTED"), "/grant", "GRANTED_TO_ANOTHER");
        south.await("D-TX GRANTED");

        stage.say("  The radio answers with a status message, and ends the call:");
        north.send("U-STATUS", engine, Map.of("to", commander, "status", 32_770));
        Stage.expect(south.await("D-STATUS"), "/status", 32_770);
        north.send("U-DISCONNECT", engine, Map.of("callIdentifier", inNorth.path("callIdentifier")));
        north.await("D-RELEASE");
        Stage.expect(south.await("D-RELEASE"), "/cause/code", 1);
    }
}
