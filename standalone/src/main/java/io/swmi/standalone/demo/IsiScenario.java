package io.swmi.standalone.demo;

import io.swmi.common.messages.CallId;
import io.swmi.common.messages.SpeechFrame;
import io.swmi.common.messages.Tsi;
import io.swmi.standalone.client.Client;
import java.util.Map;
import tools.jackson.databind.JsonNode;

final class IsiScenario implements Scenario {
    private static final String CELL = "demo-border";

    private final Client neighbour;

    IsiScenario(Client neighbour) {
        this.neighbour = neighbour;
    }

    @Override
    public String title() {
        return "A CRV that is raised in another SwMI saves the call on the trunk";
    }

    @Override
    public void run(DemoContext here) {
        DemoContext there = here.in(neighbour);
        here.client().peer(neighbour, 2);
        neighbour.peer(here.client(), 2);
        here.client().awaitLink(neighbour);
        neighbour.awaitLink(here.client());
        here.cell(CELL, 4);
        there.cell(CELL, 4);
        int rescue = here.user(9051, "Rescue", CELL, Map.of());
        int customs = here.user(9052, "Customs", CELL, DemoContext.crt(1, 1));
        int chief = here.user(9053, "Chief", CELL, Map.of("maxPriority", 14));
        int helicopter = there.user(9061, "Helicopter", CELL, DemoContext.crt(0, 3));
        int office = there.user(9062, "Office", CELL, Map.of());
        int control = there.user(9063, "Control", CELL, Map.of());
        String abroad = neighbour.network() + "-";

        here.print(
                "  The link has two circuits. The first call has CRV 0 until the called user, in the other SwMI, answers with 3:");
        JsonNode saved = here.setUp(rescue, abroad + helicopter, Map.of());
        there.act(there.await(saved, "OFFERED"), "answer", Map.of("by", helicopter, "crv", 3));
        DemoContext.expect(here.await(saved, "CONNECTED"), "/crv", 3);
        here.trace(saved, "CRV");

        here.print("  A call with CRV 1 takes the second circuit:");
        JsonNode lost = here.setUp(customs, abroad + office, Map.of());
        there.act(there.await(lost, "OFFERED"), "answer", Map.of("by", office));
        here.await(lost, "CONNECTED");

        here.print("  A priority call needs a circuit. At CRV 0 the first call would have been the one to go:");
        JsonNode urgent = here.setUp(chief, abroad + control, Map.of("priority", 14));
        here.trace(urgent, "PREEMPTION");
        there.await(urgent, "OFFERED");

        here.print("  As the other SwMI has them now:");
        DemoContext.expect(there.showCurrent(saved), "/state", "CONNECTED");
        DemoContext.expect(there.showCurrent(lost), "/cause/code", 9);

        here.print("  The rescue team talks, and its speech crosses the link:");
        DemoSite near = here.site(CELL);
        DemoSite far = there.site(CELL);
        SpeechFrame frame = new SpeechFrame(
                CallId.of(saved.path("id").asString()),
                Tsi.of(here.client().network(), rescue),
                SpeechFrame.Kind.SPEECH,
                288,
                DemoContext.speech());
        far.hear(frame.data(), () -> near.speak(frame));
    }
}
