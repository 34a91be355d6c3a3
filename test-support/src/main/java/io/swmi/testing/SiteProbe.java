package io.swmi.testing;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A test client for the site link, on a real WebSocket. The HTTP client's threads call the listener methods. */
public final class SiteProbe implements WebSocket.Listener, AutoCloseable {
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    private final BlockingQueue<JsonNode> messages = new LinkedBlockingQueue<>();
    private final List<JsonNode> history = new CopyOnWriteArrayList<>();
    private final CompletableFuture<String> closed = new CompletableFuture<>();
    private final StringBuilder frame = new StringBuilder();
    private final WebSocket socket;
    private volatile boolean reading = true;

    private final BlockingQueue<byte[]> binary = new LinkedBlockingQueue<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    public SiteProbe(Http api, String token) {
        this(api, token, "");
    }

    public SiteProbe(Http api, String token, String query) {
        socket = CLIENT.newWebSocketBuilder()
                .header("Authorization", "Bearer " + token)
                .buildAsync(URI.create("ws://127.0.0.1:" + api.port() + "/site" + query), this)
                .join();
    }

    /** Provisions a site with the name of its cell, and returns its token. */
    public static String provision(Http api, String cell) {
        api.put("sites/" + cell, "{'cell':'%s'}", cell).ok();
        return api.post("sites/" + cell + "/credential", "").ok().at("/token");
    }

    /** Provisions and connects a site, and waits until it is synchronised. */
    public static SiteProbe connect(Http api, String cell) {
        SiteProbe site = new SiteProbe(api, provision(api, cell));
        site.await("SYNC-END");
        return site;
    }

    public SiteProbe send(String frame, Object... arguments) {
        socket.sendText(Http.json(frame, arguments), true).join();
        return this;
    }

    public void sendBinary(byte[] frame) {
        socket.sendBinary(ByteBuffer.wrap(frame), true).join();
    }

    /** The next message of that type. Those before it are skipped. */
    public JsonNode await(String type) {
        try {
            while (true) {
                JsonNode message = messages.poll(Eventually.TIMEOUT.toSeconds(), TimeUnit.SECONDS);
                if (message == null) {
                    throw new AssertionError("no " + type + " came after " + history);
                }
                if (message.path("type").asString().equals(type)) {
                    return message;
                }
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public byte[] awaitBinary() throws InterruptedException {
        return requireNonNull(binary.poll(Eventually.TIMEOUT.toSeconds(), TimeUnit.SECONDS), "no binary frame came");
    }

    public boolean hasBinary() {
        return !binary.isEmpty();
    }

    @Override
    public @Nullable CompletionStage<?> onBinary(WebSocket from, ByteBuffer part, boolean last) {
        while (part.hasRemaining()) {
            bytes.write(part.get());
        }
        if (last) {
            binary.add(bytes.toByteArray());
            bytes.reset();
        }
        return next(from);
    }

    /** All that has come so far. */
    public List<JsonNode> history() {
        return List.copyOf(history);
    }

    /** The reason in the close frame, once that has come. */
    public String awaitClose() {
        return closed.orTimeout(Eventually.TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    /** From the next frame on it stops reading its socket, like a site that hangs. */
    public void stopReading() {
        reading = false;
    }

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        frame.append(part);
        if (last) {
            JsonMapper.shared().readTree(frame.toString()).forEach(message -> {
                history.add(message);
                messages.add(message);
            });
            frame.setLength(0);
        }
        return next(from);
    }

    @Override
    public @Nullable CompletionStage<?> onPing(WebSocket from, ByteBuffer payload) {
        return next(from);
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket from, int code, String reason) {
        closed.complete(reason);
        return null;
    }

    /** Closes the connection without a close frame. */
    public void abort() {
        socket.abort();
    }

    @Override
    public void close() {
        abort();
    }

    private @Nullable CompletionStage<?> next(WebSocket from) {
        if (reading) {
            from.request(1);
        }
        return null;
    }
}
