package io.swmi.standalone.demo;

import static io.swmi.standalone.demo.DemoContext.expect;

import io.swmi.standalone.client.Api;
import io.swmi.standalone.services.Service;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

final class AlarmScenario implements Scenario {
    private static final String CELL = "demo-patrol";
    private static final int PRIORITY = 4;
    private static final int CRV = 1;

    @Override
    public String title() {
        return "Two emergencies in one busy group";
    }

    @Override
    public void run(DemoContext demo) {
        Api calls = demo.api(Service.CALL_CONTROL);
        demo.cell(CELL, 1);
        int group = demo.group(9101, "Patrols", Map.of());
        int clerk = demo.subscriber(9081, "Clerk", DemoContext.crt(CRV, CRV));
        int first = demo.subscriber(9082, "Sergeant", Map.of());
        int second = demo.subscriber(9083, "Constable", Map.of());
        DemoSite site = demo.site(CELL);
        List.of(clerk, first, second).forEach(radio -> site.register(radio, group));

        demo.print("  A member chats in its group:");
        site.send("U-SETUP", clerk, Map.of("to", group, "priority", PRIORITY));
        Map<String, ?> inCall = Map.of("callIdentifier", site.await("D-CONNECT").path("callIdentifier"));
        Map<String, ?> emergency = Map.of("callIdentifier", inCall.get("callIdentifier"), "priority", "EMERGENCY");
        JsonNode call =
                demo.showCurrent(calls.get("calls?live=true&party=" + clerk).at("/items/0"));

        demo.print("  Another presses its emergency button. It takes the floor, and raises the call:");
        site.send("U-TX DEMAND", first, emergency);
        site.awaitGrant(first, "GRANTED");
        expect(demo.showCurrent(call), "/priority", 15);

        demo.print("  So does a third. It waits behind the first emergency, and is told so:");
        site.send("U-TX DEMAND", second, emergency);
        site.awaitGrant(second, "QUEUED");
        demo.trace(call, "FLOOR");

        demo.print("  The member who began the call cannot hang up on them:");
        expect(demo.act(call, "release", Map.of("by", clerk)), "/state", "CONNECTED");

        demo.print("  The first lets go, and the second is heard at once:");
        site.send("U-TX CEASED", first, inCall);
        site.awaitGrant(second, "GRANTED");

        demo.print("  A dispatcher deals with the alarms. The call is an emergency until both are ended:");
        handleAlarm(demo, first);
        expect(demo.showCurrent(call), "/priority", 15);
        handleAlarm(demo, second);
        JsonNode restored = demo.showCurrent(call);
        expect(restored, "/priority", PRIORITY);
        expect(restored, "/crv", CRV);
        calls.post("calls/" + call.path("id").asString() + "/clear", Map.of());
    }

    private static void handleAlarm(DemoContext demo, int radio) {
        Api calls = demo.api(Service.CALL_CONTROL);
        JsonNode alarm = calls.get("alarms?radio=" + radio).at("/items/0");
        String path = "alarms/" + alarm.path("id").asString();
        expect(alarm, "/cell", CELL);
        expect(calls.post(path + "/acknowledge", Map.of()), "/state", "ACKNOWLEDGED");
        JsonNode ended = calls.post(path + "/end", Map.of());
        expect(ended, "/state", "ENDED");
        demo.print("    The alarm of %s in %s is acknowledged and ended by %s"
                .formatted(demo.name(radio), CELL, ended.at("/ended/by").asString()));
    }
}
