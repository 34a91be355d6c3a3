package io.swmi.standalone.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swmi.testing.Http;
import java.net.http.HttpRequest;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.web.util.UriTemplate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Talks to one service, and keeps the first exchange on each route of its OpenAPI document. */
final class Recorder {
    final Http api;
    final Map<String, JsonNode> examples = new TreeMap<>();
    private final List<String> paths;

    Recorder(Http api) {
        this.api = api;
        paths = api.get("/v3/api-docs").ok().json().path("paths").propertyNames().stream()
                .sorted(Comparator.comparing(path -> path.contains("{")))
                .toList();
    }

    Http.Reply get(String... paths) {
        return Stream.of(paths)
                .map(path -> keep("GET", path, null, api.get(path)))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    void delete(String... paths) {
        Stream.of(paths).forEach(path -> keep("DELETE", path, null, api.delete(path)));
    }

    Http.Reply put(String path, String json) {
        return keep("PUT", path, tree(json), api.put(path, json));
    }

    Http.Reply post(String path, String json) {
        return keep("POST", path, json.isEmpty() ? null : tree(json), api.post(path, json));
    }

    /** Bytes are shown in hexadecimal. */
    void upload(String path, String type, String body) {
        byte[] bytes = type.endsWith("octet-stream")
                ? HexFormat.of().parseHex(body)
                : Http.json(body).getBytes(UTF_8);
        keep(
                "POST",
                path,
                Http.json(body),
                api.with("Content-Type", type).send("POST", path, HttpRequest.BodyPublishers.ofByteArray(bytes)));
    }

    void keep(String method, String path, Object request, Object answer) {
        String url = "/api/v1/" + path;
        String route = method + " "
                + paths.stream()
                        .filter(each -> new UriTemplate(each).matches(url.replaceFirst("\\?.*", ""))
                                && slashes(each) == slashes(url))
                        .findFirst()
                        .orElseThrow();
        ObjectNode example = JsonMapper.shared()
                .createObjectNode()
                .put("route", route)
                .put("url", url)
                .putPOJO("request", request)
                .putPOJO("answer", answer);
        // Whatever was issued as a secret is random, and opens nothing once this test is over. It only should not look
        // real.
        examples.putIfAbsent(
                route, JsonMapper.shared().readTree(example.toString().replaceAll("\\b\\p{XDigit}{48}\"", "SECRET\"")));
    }

    private Http.Reply keep(String method, String path, Object request, Http.Reply reply) {
        reply.ok();
        keep(
                method,
                path,
                request,
                reply.body().isEmpty()
                        ? null
                        : reply.header("Content-Type").contains("json") ? reply.json() : reply.body());
        return reply;
    }

    private static long slashes(String path) {
        return path.replaceFirst("\\?.*", "")
                .chars()
                .filter(character -> character == '/')
                .count();
    }

    private static JsonNode tree(String json) {
        return JsonMapper.shared().readTree(Http.json(json));
    }
}
