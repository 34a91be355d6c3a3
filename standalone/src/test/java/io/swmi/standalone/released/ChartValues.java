package io.swmi.standalone.released;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The values that the chart takes. Helm refuses whatever its schema does not list. */
final class ChartValues {
    private final JsonNode document;
    private final List<String> lines = new ArrayList<>();

    private ChartValues(JsonNode document) {
        this.document = document;
    }

    static Stream<String> of(String schema) {
        ChartValues values = new ChartValues(JsonMapper.shared().readTree(schema));
        values.add("values", values.document);
        return values.lines.stream();
    }

    private void add(String path, JsonNode schema) {
        if (schema.has("$ref")) {
            add(path, document.at(schema.path("$ref").asString().substring(1)));
            return;
        }
        lines.add(path);
        JsonNode types = schema.path("type");
        (types.isString() ? Stream.of(types) : types.valueStream())
                .forEach(type -> lines.add(path + " " + type.asString()));
        schema.path("enum").forEach(value -> lines.add(path + " value " + value));
        // Elsewhere the chart's own values fill in what is required.
        if (path.contains("[]")) {
            schema.path("required").forEach(name -> lines.add(path + Listing.REQUIRES + name.asString()));
        }
        schema.path("properties").forEachEntry((name, property) -> add(path + "." + name, property));
        if (schema.has("items")) {
            add(path + "[]", schema.path("items"));
        }
        if (schema.path("additionalProperties").isObject()) {
            add(path + ".*", schema.path("additionalProperties"));
        }
    }
}
