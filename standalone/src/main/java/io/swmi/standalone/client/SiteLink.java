package io.swmi.standalone.client;

import io.swmi.callcontrol.access.sitelink.SpeechFrameCodec;
import io.swmi.callcontrol.access.transport.FrameAssembler;
import io.swmi.common.messages.SpeechFrame;
import java.net.URI;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A thread-safe site-link client. Messages that are added while a frame is being sent share the next frame. */
public final class SiteLink implements AutoCloseable {
    private static final int FRAME_CHARACTERS = 32_000;

    /** Receives whole frames, one at a time, on the HTTP client's thread. */
    public interface Listener {
        void onFrame(String frame);

        default void onSpeech(SpeechFrame frame) {}
    }

    private final WebSocket socket;
    private final Deque<String> pending = new ArrayDeque<>();
    private boolean sending;

    SiteLink(WebSocket.Builder builder, URI address, Listener listener) {
        socket = builder.buildAsync(address, new WebSocket.Listener() {
                    private final StringBuilder frame = new StringBuilder();
                    private final FrameAssembler speech = new FrameAssembler(SpeechFrameCodec.BYTES_MAX);

                    @Override
                    public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
                        frame.append(part);
                        if (last) {
                            listener.onFrame(frame.toString());
                            frame.setLength(0);
                        }
                        from.request(1);
                        return null;
                    }

                    @Override
                    public @Nullable CompletionStage<?> onBinary(WebSocket from, ByteBuffer part, boolean last) {
                        speech.add(part, last).map(SpeechFrameCodec::read).ifPresent(listener::onSpeech);
                        from.request(1);
                        return null;
                    }
                })
                .join();
    }

    public static JsonNode message(String type, Object from, Map<String, ?> fields) {
        Map<String, Object> message = new HashMap<>(fields);
        message.putAll(Map.of("type", type, "from", from));
        return JsonMapper.shared().valueToTree(message);
    }

    /** The message leaves with the next {@link #flush}. */
    public synchronized void add(String message) {
        pending.add(message);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A failed send shows as an answer that never comes.
    public void flush() {
        StringBuilder frame = new StringBuilder();
        synchronized (this) {
            if (sending || pending.isEmpty()) {
                return;
            }
            sending = true;
            while (!pending.isEmpty() && frame.length() < FRAME_CHARACTERS) {
                frame.append(frame.isEmpty() ? '[' : ',').append(pending.remove());
            }
        }
        socket.sendText(frame.append(']'), true).thenRun(() -> {
            synchronized (this) {
                sending = false;
            }
            flush();
        });
    }

    public void speak(SpeechFrame frame) {
        socket.sendBinary(ByteBuffer.wrap(SpeechFrameCodec.write(frame)), true).join();
    }

    @Override
    public void close() {
        socket.abort();
    }
}
