package io.swmi.callcontrol.access.transport;

import io.swmi.callcontrol.access.link.Downlink;
import io.swmi.callcontrol.access.link.Link;
import io.swmi.callcontrol.access.speech.SpeechRelay;
import io.swmi.common.platform.Json;
import jakarta.websocket.RemoteEndpoint;
import jakarta.websocket.Session;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * The messages and speech that wait to be sent to one site, in order. Any thread may add to it and none blocks: a
 * pooled thread writes for as long as there is something to write, so a stuck site holds up only itself.
 */
public final class SendQueue {
    static final int PENDING_MAX = 20_000;
    static final int SPEECH_MAX = 1024;

    private static final Duration SPEECH_AGE_MAX = Duration.ofMillis(500);
    /** A write costs more than its frames, so the speech that gathers during this pause shares one. */
    private static final Duration PAUSE_AFTER_SPEECH = Duration.ofNanos(1_500_000);

    private static final int MESSAGES_PER_WRITE_MAX = 256;
    private static final ExecutorService WRITERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "site-link-out");
        thread.setDaemon(true);
        return thread;
    });

    @SuppressWarnings("ArrayRecordComponent") // Nobody compares them.
    private record QueuedSpeech(byte[] frame, long addedNanos) {}

    private final Session session;
    private final Consumer<Link.End> onFailure;
    private final SpeechRelay speech;

    /** Each is a {@link Downlink}, the bytes of a message, or {@link QueuedSpeech}. */
    private final Deque<Object> pending = new ArrayDeque<>();

    private int pendingMax = PENDING_MAX;
    private int queuedSpeech;
    private boolean writing;

    SendQueue(Session session, Consumer<Link.End> onFailure, SpeechRelay speech) {
        this.session = session;
        this.onFailure = onFailure;
        this.speech = speech;
    }

    /** For a synchronisation, whose size must not make a large site count as slow. */
    public synchronized void raiseLimitBy(int messages) {
        pendingMax += messages;
    }

    /** Leaves with the next {@link #flush}, in a text frame with its neighbours. */
    public void add(Downlink message) {
        enqueue(message);
    }

    /** Leaves with the next {@link #flush}, as a binary frame. */
    public void add(byte[] message) {
        enqueue(message);
    }

    /** Leaves at once, or is lost if the site is behind. */
    public void addSpeech(byte[] frame) {
        synchronized (this) {
            if (queuedSpeech >= SPEECH_MAX || pendingMax == 0) {
                speech.count(SpeechRelay.Outcome.LOST);
                return;
            }
            queuedSpeech++;
            pending.add(new QueuedSpeech(frame, System.nanoTime()));
        }
        flush();
    }

    public void flush() {
        synchronized (this) {
            if (writing || pending.isEmpty()) {
                return;
            }
            writing = true;
        }
        WRITERS.execute(this::writeAll);
    }

    synchronized void discard() {
        pending.clear();
        pendingMax = 0;
    }

    private void enqueue(Object message) {
        synchronized (this) {
            if (pending.size() - queuedSpeech < pendingMax && pendingMax > 0) {
                pending.add(message);
                return;
            }
        }
        onFailure.accept(Link.End.TOO_SLOW);
    }

    private void writeAll() {
        try {
            for (List<Object> next = take(); !next.isEmpty(); next = take()) {
                write(next);
                if (next.get(next.size() - 1) instanceof QueuedSpeech && next.size() < MESSAGES_PER_WRITE_MAX) {
                    LockSupport.parkNanos(PAUSE_AFTER_SPEECH.toNanos());
                }
            }
        } catch (IOException | RuntimeException e) {
            onFailure.accept(Link.End.CLOSED);
        }
    }

    private synchronized List<Object> take() {
        List<Object> taken = new ArrayList<>();
        while (!pending.isEmpty() && taken.size() < MESSAGES_PER_WRITE_MAX) {
            queuedSpeech -= pending.peek() instanceof QueuedSpeech ? 1 : 0;
            taken.add(pending.remove());
        }
        writing = !taken.isEmpty();
        return taken;
    }

    private void write(List<Object> messages) throws IOException {
        RemoteEndpoint.Basic socket = session.getBasicRemote();
        // Only for this write, since the container would hold a pong back too.
        socket.setBatchingAllowed(messages.size() > 1 && !messages.stream().allMatch(Downlink.class::isInstance));
        List<Downlink> texts = new ArrayList<>();
        for (Object message : messages) {
            if (message instanceof Downlink text) {
                texts.add(text);
                continue;
            }
            writeText(socket, texts);
            if (!(message instanceof QueuedSpeech frame)) {
                socket.sendBinary(ByteBuffer.wrap((byte[]) message));
            } else if (System.nanoTime() - frame.addedNanos() < SPEECH_AGE_MAX.toNanos()) {
                socket.sendBinary(ByteBuffer.wrap(frame.frame()));
                speech.count(SpeechRelay.Outcome.SENT);
            } else {
                speech.count(SpeechRelay.Outcome.LOST);
            }
        }
        writeText(socket, texts);
        socket.setBatchingAllowed(false);
    }

    private static void writeText(RemoteEndpoint.Basic socket, List<Downlink> texts) throws IOException {
        if (!texts.isEmpty()) {
            socket.sendText(Json.text(texts.toArray(new Downlink[0])));
            texts.clear();
        }
    }
}
