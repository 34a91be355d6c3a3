package io.swmi.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An immutable HTTP client for a service under test. Bodies are JSON in which {@code '} stands for {@code "}. */
public record Http(int port, Map<String, String> headers, Duration timeout) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** A response. */
    public record Reply(int status, String body, java.net.http.HttpHeaders headers) {
        public JsonNode json() {
            return JsonMapper.shared().readTree(body);
        }

        /** The value at a JSON pointer, as text; empty if there is none. */
        public String at(String pointer) {
            JsonNode node = json().at(pointer);
            return node.isMissingNode() || node.isNull() ? "" : node.isString() ? node.asString() : node.toString();
        }

        /** One field of each of a list's items. */
        public List<String> each(String field) {
            return json().path("items")
                    .valueStream()
                    .map(item -> item.path(field).asString())
                    .toList();
        }

        public String header(String name) {
            return headers.firstValue(name).orElse("");
        }

        public Reply expect(int expected) {
            assertThat(status).as(body).isEqualTo(expected);
            return this;
        }

        public Reply ok() {
            assertThat(status).as(body).isBetween(200, 299);
            return this;
        }

        /** Expects an RFC 9457 problem whose detail holds the given words. */
        public Reply problem(int expected, String... words) {
            expect(expected);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            assertThat(at("/detail")).contains(words);
            return this;
        }
    }

    public Http(int port, Map<String, String> headers) {
        this(port, headers, Eventually.TIMEOUT);
    }

    public Http withTimeout(Duration other) {
        return new Http(port, headers, other);
    }

    public static Http admin(int port) {
        return new Http(port, Map.of("Authorization", "Bearer " + Servers.TOKEN));
    }

    public static Http admin(ConfigurableApplicationContext service) {
        return admin(service.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
    }

    public Http anonymous() {
        return new Http(port, Map.of());
    }

    public Http with(String header, String value) {
        Map<String, String> all = new HashMap<>(headers);
        all.put(header, value);
        return new Http(port, all, timeout);
    }

    public Reply get(String path) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody());
    }

    public Reply delete(String path) {
        return send("DELETE", path, HttpRequest.BodyPublishers.noBody());
    }

    public Reply put(String path, String body, Object... arguments) {
        return send("PUT", path, HttpRequest.BodyPublishers.ofString(json(body, arguments)));
    }

    public Reply post(String path, String body, Object... arguments) {
        return send("POST", path, HttpRequest.BodyPublishers.ofString(json(body, arguments)));
    }

    /** The sum of the Prometheus samples whose name and labels start as given. Fails if there is none. */
    public double metric(String start) {
        List<String> samples = get("/actuator/prometheus")
                .ok()
                .body()
                .lines()
                .filter(line -> line.startsWith(start))
                .toList();
        assertThat(samples).as("samples of " + start).isNotEmpty();
        return samples.stream()
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    public void awaitReady() {
        Eventually.eventually(() -> get("/readyz").expect(200));
    }

    /** A path without a leading slash is under {@code /api/v1}. */
    public Reply send(String method, String path, HttpRequest.BodyPublisher body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + port + (path.startsWith("/") ? path : "/api/v1/" + path)))
                .timeout(timeout)
                .header("Content-Type", "application/json")
                .method(method, body);
        headers.forEach(request::setHeader);
        HttpResponse<String> response = CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        return new Reply(response.statusCode(), response.body(), response.headers());
    }

    public static String json(String template, Object... arguments) {
        return (arguments.length == 0 ? template : String.format(Locale.ROOT, template, arguments)).replace('\'', '"');
    }
}
