package io.swmi.standalone.demo;

import io.swmi.standalone.client.Api;
import io.swmi.standalone.services.Service;
import java.net.http.HttpRequest;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

final class FleetScenario implements Scenario {
    private static final String CELL = "demo-garage";
    private static final String PROFILE = "service-profiles/demo-patrol";

    @Override
    public String title() {
        return "A fleet comes from a spreadsheet, and one profile changes it all";
    }

    @Override
    public void run(DemoContext demo) {
        Api subscribers = demo.api(Service.SUBSCRIBER);
        demo.cell(CELL, 1);
        int desk = demo.user(9090, "Depot desk", CELL, Map.of());
        int patrol = demo.subscriber(9091, "Patrol 1", Map.of());
        demo.subscriber(9092, "Patrol 2", Map.of());
        subscribers.put(PROFILE, DemoContext.crt(1, 1));

        demo.print("  A file with a title, semicolons and a slip of the hand is refused whole:");
        String file =
                "Night shift\r\n\r\nISSI;Name;Service profile\r\n9091.0;Patrol 1;demo-patrol\r\n9092;Patrol 2;%s\r\n";
        JsonNode refused = send(subscribers, file.formatted("demo-petrol"));
        demo.print("    " + refused.path("detail").asString());
        DemoContext.expect(refused, "/faults/0/line", 5);

        demo.print("  Put right, it is stored:");
        JsonNode report = send(subscribers, file.formatted("demo-patrol"));
        for (JsonNode change : report.path("changes")) {
            demo.print("    " + demo.withNames(change.path("id").asString()) + " now has the profile "
                    + change.at("/values/service_profile/after").asString());
        }
        DemoContext.expect(report, "/changed", 2);

        demo.print("  The profile's CRV is raised from 1 to 2, for all who use it:");
        long version =
                subscribers.put(PROFILE, DemoContext.crt(2, 2)).path("version").asLong();
        Api calls = demo.client().callControl();
        Api.await(
                "the new rights to reach call control",
                Api.TIMEOUT,
                () -> calls.find("profiles/" + patrol)
                        .filter(copy -> copy.path("version").asLong() >= version));
        calls.put("registrations/" + patrol, Map.of("cell", CELL));
        DemoContext.expect(demo.setUp(patrol, desk, Map.of()), "/crv", 2);
    }

    private static JsonNode send(Api subscribers, String file) {
        return JsonMapper.shared()
                .readTree(subscribers
                        .upload("subscribers/import", HttpRequest.BodyPublishers.ofString(file))
                        .join()
                        .body());
    }
}
