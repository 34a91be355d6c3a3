package io.swmi.standalone.demo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Builds a scenario's PSAPs and prints their incidents. */
final class DemoPsap {
    private DemoPsap() {}

    /** Its area is 0.6 degrees wide, between 51 and 51.4 north. */
    static Map<String, Object> at(String name, double west, Map<String, ?> more) {
        double east = west + 0.6;
        double[][] ring = {{west, 51}, {east, 51}, {east, 51.4}, {west, 51.4}, {west, 51}};
        Map<String, Object> psap = new HashMap<>(more);
        psap.put("name", "Demo " + name);
        psap.put("uri", "sip:" + name + "@psap.example");
        psap.put("area", Map.of("type", "Polygon", "coordinates", List.<double[][]>of(ring)));
        return psap;
    }

    /** Prints what the call taker sees of an incident. */
    static void show(DemoContext demo, JsonNode incident) {
        JsonNode position = incident.path("position");
        demo.print("    %s sees %s%s at %s, %s%s, by %s"
                .formatted(
                        incident.path("psap").asString(),
                        incident.path("roamer").asBoolean() ? "the roamer " : "",
                        incident.path("caller").asString(),
                        position.path("latitude"),
                        position.path("longitude"),
                        position.hasNonNull("radiusMeters") ? " within " + position.path("radiusMeters") + " m" : "",
                        position.path("source").asString()));
        if (incident.hasNonNull("positionInAreaOf")) {
            demo.print("      which is in the area of "
                    + incident.path("positionInAreaOf").asString());
        }
    }
}
