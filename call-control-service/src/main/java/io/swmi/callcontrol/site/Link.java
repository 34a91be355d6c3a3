package io.swmi.callcontrol.site;

import io.swmi.callcontrol.domain.cell.Site;
import io.swmi.common.platform.Json;
import jakarta.websocket.CloseReason;
import jakarta.websocket.Session;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One site's connection. Sending never blocks: messages gather while a frame is on its way, and a site that lets too
 * many gather is cut off.
 */
final class Link {
    static final int PENDING_MAX = 20_000;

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

        CloseReason reason() {
            return new CloseReason(code, name());
        }
    }

    /** The site as it was when it logged in. */
    final Site site;

    private final Session session;
    private final ControlFrames control;
    private final BiConsumer<Link, End> onEnd;
    private final Deque<Downlink> pending = new ArrayDeque<>();

    private final Set<Integer> emergencies = ConcurrentHashMap.newKeySet();
    private int pendingMax = PENDING_MAX;
    private boolean sending;
    private volatile boolean ended;

    Link(Site site, Session session, BiConsumer<Link, End> onEnd) {
        this.site = site;
        this.session = session;
        control = new ControlFrames(session);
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

    /** Whether the site has been offered that call as an emergency call. */
    boolean isEmergency(int callIdentifier) {
        return emergencies.contains(callIdentifier);
    }

    /** Leaves with the next {@link #flush}. */
    void send(Downlink message) {
        if (message instanceof Downlink.DSetup setup && setup.priority().isEmergency()) {
            emergencies.add(setup.callIdentifier());
        } else if (message instanceof Downlink.DRelease release) {
            emergencies.remove(release.callIdentifier());
        }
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
        control.heard();
    }

    void ping() {
        if (!control.ping()) {
            end(End.SILENT);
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
        control.close(why.reason());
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
}
