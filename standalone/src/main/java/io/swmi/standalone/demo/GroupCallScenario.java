package io.swmi.standalone.demo;

import java.util.Map;
import tools.jackson.databind.JsonNode;

final class GroupCallScenario implements Scenario {
    @Override
    public String title() {
        return "A group call over the site link, and an interruption";
    }

    @Override
    public void run(DemoContext demo) {
        demo.cell("demo-north", 2);
        demo.cell("demo-south", 2);
        int group = demo.group(9100, "Fire 1", DemoContext.crt(2, 2));
        int engine = demo.subscriber(9021, "Engine", Map.of());
        int commander = demo.subscriber(9022, "Commander", Map.of("maxPriority", 14));
        DemoSite north = demo.site("demo-north");
        DemoSite south = demo.site("demo-south");
        north.register(engine, group);
        south.register(commander, group);

        demo.print("  Two base stations are connected. A radio calls its group, whose preset CRV is 2, and talks:");
        north.send("U-SETUP", engine, Map.of("to", group));
        JsonNode inNorth = north.await("D-CONNECT");
        JsonNode inSouth = south.await("D-SETUP");
        DemoContext.expect(inSouth, "/crv", 2);

        demo.print("  The commander interrupts with a pre-emptive demand:");
        south.send(
                "U-TX DEMAND",
                commander,
                Map.of("callIdentifier", inSouth.path("callIdentifier"), "priority", "PREEMPTIVE"));
        north.await("D-TX INTERRUPT");
        DemoContext.expect(south.await("D-TX GRANTED"), "/grant", "GRANTED");
        DemoContext.expect(north.await("D-TX GRANTED"), "/grant", "GRANTED_TO_ANOTHER");
        south.await("D-TX GRANTED");

        demo.print("  The radio answers with a status message, and ends the call:");
        north.send("U-STATUS", engine, Map.of("to", commander, "status", 32_770));
        DemoContext.expect(south.await("D-STATUS"), "/status", 32_770);
        north.send("U-DISCONNECT", engine, Map.of("callIdentifier", inNorth.path("callIdentifier")));
        north.await("D-RELEASE");
        DemoContext.expect(south.await("D-RELEASE"), "/cause/code", 1);
    }
}
