package io.swmi.standalone.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swmi.standalone.services.Service;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The chart as the real helm renders it, for a release named swmi. */
record Chart(List<JsonNode> manifests) {
    static final String FOLDER = "deploy/kubernetes";

    static Chart render(String... options) throws IOException {
        Project.run(Stream.concat(Stream.of("helm", "lint", "--strict", FOLDER), Stream.of(options))
                .toArray());
        return new Chart(Project.documents(
                Project.run(Stream.concat(Stream.of("helm", "template", "swmi", FOLDER), Stream.of(options))
                        .toArray())));
    }

    List<JsonNode> all(String kind) {
        return manifests.stream()
                .filter(manifest -> manifest.path("kind").asString().equals(kind))
                .toList();
    }

    JsonNode named(String kind, String name) {
        return all(kind).stream()
                .filter(manifest -> manifest.at("/metadata/name").asString().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the chart has no " + kind + " " + name));
    }

    JsonNode pod(Service service) {
        return named("Deployment", "swmi-" + service).at("/spec/template/spec");
    }

    String secret(String name, String key) {
        return new String(
                Base64.getDecoder()
                        .decode(named("Secret", name).path("data").required(key).asString()),
                UTF_8);
    }
}
