package io.swmi.standalone.client;

import io.swmi.common.platform.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A thread-safe client of one service's REST API. An error response throws {@link Unexpected}. */
public final class Api {
    public static final Duration TIMEOUT = Duration.ofSeconds(30);

    private static final Duration POLL = Duration.ofMillis(25);

    /** The SwMI did not do what a client expected of it. */
    public static final class Unexpected extends RuntimeException {
        public Unexpected(String message) {
            super(message);
        }
    }

    private final HttpClient http;
    private final URI base;
    private final String token;

    Api(HttpClient http, URI base, String token) {
        this.http = http;
        this.base = base;
        this.token = token;
    }

    public URI base() {
        return base;
    }

    public JsonNode get(String path) {
        return json(send("GET", "/api/v1/" + path, null));
    }

    public RawHttpClient rawClient() {
        return new RawHttpClient(base, token);
    }

    /** Empty for a 404. */
    public Optional<JsonNode> find(String path) {
        HttpResponse<String> reply = send("GET", "/api/v1/" + path, null);
        return reply.statusCode() == 404 ? Optional.empty() : Optional.of(json(reply));
    }

    public JsonNode put(String path, Object body) {
        return json(send("PUT", "/api/v1/" + path, body));
    }

    public JsonNode post(String path, Object body) {
        return json(send("POST", "/api/v1/" + path, body));
    }

    /** Posts a file with no time limit, and returns any status. The services detect its format. */
    public CompletableFuture<HttpResponse<String>> upload(String path, HttpRequest.BodyPublisher file) {
        return http.sendAsync(
                HttpRequest.newBuilder(base.resolve("/api/v1/" + path))
                        .header("Authorization", "Bearer " + token)
                        .header("Content-Type", "application/octet-stream")
                        .POST(file)
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** A 404 is not an error. */
    public void delete(String path) {
        HttpResponse<String> reply = send("DELETE", "/api/v1/" + path, null);
        if (reply.statusCode() != 404) {
            json(reply);
        }
    }

    /** The sum of the Prometheus samples whose name and labels start as given. */
    public double metric(String start) {
        return send("GET", "/actuator/prometheus", null)
                .body()
                .lines()
                .filter(line -> line.startsWith(start))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .reduce(Double::sum)
                .orElseThrow(() -> new Unexpected("there is no metric " + start));
    }

    /** Fails at once when {@code alive} returns false. */
    public void awaitReady(Duration timeout, BooleanSupplier alive) {
        await(base + " to be ready", timeout, () -> {
            if (!alive.getAsBoolean()) {
                throw new Unexpected("the SwMI has stopped");
            }
            try {
                return Optional.of(send("GET", "/readyz", null)).filter(reply -> reply.statusCode() == 200);
            } catch (Unexpected notListeningYet) {
                return Optional.empty();
            }
        });
    }

    public static <T> T await(String what, Duration timeout, Supplier<Optional<T>> attempt) {
        long deadline = System.nanoTime() + timeout.toNanos();
        while (true) {
            Optional<T> result = attempt.get();
            if (result.isPresent()) {
                return result.get();
            }
            if (System.nanoTime() - deadline > 0) {
                throw new Unexpected("waited " + timeout.toSeconds() + " s in vain for " + what);
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    public static void awaitTrue(String what, Duration timeout, BooleanSupplier condition) {
        await(what, timeout, () -> Optional.of(what).filter(any -> condition.getAsBoolean()));
    }

    public static <T> T take(BlockingQueue<T> queue, String what) {
        try {
            return Optional.ofNullable(queue.poll(TIMEOUT.toSeconds(), TimeUnit.SECONDS))
                    .orElseThrow(() -> new Unexpected("waited " + TIMEOUT.toSeconds() + " s in vain for " + what));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Unexpected("interrupted");
        }
    }

    private HttpResponse<String> send(String method, String path, @Nullable Object body) {
        HttpRequest request = HttpRequest.newBuilder(base.resolve(path))
                .timeout(TIMEOUT)
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", body instanceof byte[] ? "application/octet-stream" : "application/json")
                .method(
                        method,
                        body == null
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(
                                        body instanceof byte[] file ? file : Json.bytes(body)))
                .build();
        try {
            return http.send(request, HttpResponse.BodyHandlers.ofString());
        } catch (IOException e) {
            throw new Unexpected(method + " " + request.uri() + " failed: " + e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Unexpected("interrupted");
        }
    }

    private static JsonNode json(HttpResponse<String> reply) {
        if (reply.statusCode() >= 300) {
            throw new Unexpected(reply.request().method() + " " + reply.uri().getPath() + " answered "
                    + reply.statusCode() + ": " + reply.body());
        }
        return JsonMapper.shared().readTree(reply.body());
    }
}
