package io.swmi.callcontrol.site;

import io.swmi.callcontrol.domain.cell.Site;
import io.swmi.common.platform.Json;
import jakarta.websocket.CloseReason;
import jakarta.websocket.Session;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One site's connection. Sending never blocks: messages gather while a frame is on its way, and a site that lets too
 * many gather is cut off.
 */
final class Link {
    static final int PENDING_MAX = 20_000;

    private static final Logger LOG = LoggerFactory.getLogger(Link.class);
    private static final int MESSAGES_PER_FRAME_MAX = 256;

    /** Why a link ends. The site is told in the close frame. */
    enum End {
        CLOSED(CloseReason.CloseCodes.NORMAL_CLOSURE),
        REPLACED(CloseReason.CloseCodes.NORMAL_CLOSURE),
        REVOKED(CloseReason.CloseCodes.VIOLATED_POLICY),
        TOO_SLOW(CloseReason.CloseCodes.TRY_AGAIN_LATER),
        SILENT(CloseReason.CloseCodes.GOING_AWAY),
        NOT_ACTIVE(CloseReason.CloseCodes.SERVICE_RESTART);

        private final CloseReason.CloseCodes code;

        End(CloseReason.CloseCodes code) {
            this.code = code;
        }
    }

    /** The site as it was when it logged in. */
    final Site site;

    private final Session session;
    private final Executor blocking;
    private final BiConsumer<Link, End> onEnd;
    private final Deque<Downlink> pending = new ArrayDeque<>();
    private final AtomicBoolean pinging = new AtomicBoolean();
    private final AtomicInteger unansweredPings = new AtomicInteger();
    private int pendingMax = PENDING_MAX;
    private boolean sending;
    private volatile boolean ended;

    Link(Site site, Session session, Executor blocking, BiConsumer<Link, End> onEnd) {
        this.site = site;
        this.session = session;
        this.blocking = blocking;
        this.onEnd = onEnd;
    }

    /** Whether the login still holds for the site as it is now. */
    boolean isValidFor(@Nullable Site current) {
        return current != null
                && current.cell().equals(site.cell())
                && Objects.equals(current.credentialHash(), site.credentialHash());
    }

    boolean hasEnded() {
        return ended;
    }

    /** A large site's synchronisation is no sign of slowness. */
    synchronized void makeRoomFor(int messages) {
        pendingMax += messages;
    }

    /** Leaves with the next {@link #flush}. */
    void send(Downlink message) {
        synchronized (this) {
            if (pending.size() < pendingMax) {
                pending.add(message);
                return;
            }
        }
        end(End.TOO_SLOW);
    }

    void flush() {
        List<Downlink> frame = new ArrayList<>();
        synchronized (this) {
            if (sending || ended || pending.isEmpty()) {
                return;
            }
            sending = true;
            while (!pending.isEmpty() && frame.size() < MESSAGES_PER_FRAME_MAX) {
                frame.add(pending.remove());
            }
        }
        try {
            session.getAsyncRemote().sendText(Json.text(frame.toArray(new Downlink[0])), result -> sent(result.isOK()));
        } catch (IllegalStateException closedMeanwhile) {
            sent(false);
        }
    }

    void heard() {
        unansweredPings.set(0);
    }

    void ping(int unansweredMax) {
        if (unansweredPings.incrementAndGet() > unansweredMax) {
            end(End.SILENT);
        } else if (pinging.compareAndSet(false, true)) {
            inBackground(() -> {
                session.getBasicRemote().sendPing(ByteBuffer.allocate(0));
                pinging.set(false);
            });
        }
    }

    void end(End why) {
        synchronized (this) {
            if (ended) {
                return;
            }
            ended = true;
            pending.clear();
            pendingMax = 0;
        }
        onEnd.accept(this, why);
        inBackground(() -> session.close(new CloseReason(why.code, why.name())));
    }

    private void sent(boolean ok) {
        synchronized (this) {
            sending = false;
        }
        if (ok) {
            flush();
        } else {
            end(End.CLOSED);
        }
    }

    private interface SocketWork {
        void run() throws IOException;
    }

    /** Control frames can only be sent blocking, and a stuck site would block for long. */
    private void inBackground(SocketWork work) {
        blocking.execute(() -> {
            try {
                work.run();
            } catch (IOException | IllegalStateException e) {
                LOG.debug("Site {} did not take a control frame", site.id(), e);
            }
        });
    }
}
