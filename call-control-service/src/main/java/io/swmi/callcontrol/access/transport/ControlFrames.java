package io.swmi.callcontrol.access.transport;

import io.swmi.callcontrol.access.link.Link;
import jakarta.websocket.CloseReason;
import jakarta.websocket.Session;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends one socket's pings and its close frame, and counts unanswered pings. The container sends these only blocking,
 * so each is sent on a pooled thread. Any thread may call it.
 */
final class ControlFrames {
    static final int UNANSWERED_PINGS_MAX = 3;

    private static final Logger LOG = LoggerFactory.getLogger(ControlFrames.class);

    /** At most a ping and a close for each link. */
    private static final ExecutorService BLOCKING = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "site-link-control");
        thread.setDaemon(true);
        return thread;
    });

    private interface SocketWork {
        void run() throws IOException;
    }

    private final Session session;
    private final AtomicBoolean pinging = new AtomicBoolean();
    private final AtomicInteger unansweredPings = new AtomicInteger();

    ControlFrames(Session session) {
        this.session = session;
    }

    void markAlive() {
        unansweredPings.set(0);
    }

    /** False if the site has left too many unanswered. */
    boolean ping() {
        if (unansweredPings.incrementAndGet() > UNANSWERED_PINGS_MAX) {
            return false;
        }
        if (pinging.compareAndSet(false, true)) {
            inBackground(() -> {
                session.getBasicRemote().sendPing(ByteBuffer.allocate(0));
                pinging.set(false);
            });
        }
        return true;
    }

    void close(CloseReason why) {
        inBackground(() -> session.close(why));
    }

    static CloseReason closeReason(Link.End why) {
        return new CloseReason(
                switch (why) {
                    case CLOSED, REPLACED -> CloseReason.CloseCodes.NORMAL_CLOSURE;
                    case REVOKED -> CloseReason.CloseCodes.VIOLATED_POLICY;
                    case TOO_SLOW -> CloseReason.CloseCodes.TRY_AGAIN_LATER;
                    case SILENT -> CloseReason.CloseCodes.GOING_AWAY;
                    case NOT_ACTIVE -> CloseReason.CloseCodes.SERVICE_RESTART;
                },
                why.name());
    }

    private static void inBackground(SocketWork work) {
        BLOCKING.execute(() -> {
            try {
                work.run();
            } catch (IOException | IllegalStateException e) {
                LOG.debug("A site did not take a control frame", e);
            }
        });
    }
}
