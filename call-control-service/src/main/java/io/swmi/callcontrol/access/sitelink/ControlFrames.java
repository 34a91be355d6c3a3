package io.swmi.callcontrol.access.sitelink;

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

/** Pings and closes. These can only be sent blocking, and a stuck site would block for long, so each has a thread. */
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

    void heard() {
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
