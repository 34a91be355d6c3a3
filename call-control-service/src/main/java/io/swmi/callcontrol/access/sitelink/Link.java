package io.swmi.callcontrol.access.sitelink;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.common.messages.SpeechFrame;
import jakarta.websocket.CloseReason;
import jakarta.websocket.Session;
import java.util.concurrent.atomic.AtomicBoolean;

/** One site's connection to the active replica, whichever protocol it speaks. */
public abstract class Link {
    /** Why a link ends. The site is told in the close frame. */
    public enum End {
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
    protected final Site site;

    protected final Outlet outlet;
    private final ControlFrames control;
    private final Links links;
    private final AtomicBoolean ended = new AtomicBoolean();

    @SuppressWarnings("this-escape") // The outlet calls back only once something is added to it.
    protected Link(Site site, Session session, Links links) {
        this.site = site;
        this.links = links;
        control = new ControlFrames(session);
        outlet = new Outlet(session, this::end, links.speechFrames);
    }

    /** On the deciding thread, at the login. What it returns runs after the commit, before anything else is signalled. */
    protected abstract Runnable takeUp(Transaction transaction, Site now);

    /** On the deciding thread, when the link has gone and no other has replaced it. */
    protected abstract void giveUp(Transaction transaction, Site now);

    /** On the committing thread, for what concerns a radio or a group here. */
    protected abstract void signal(Downlink message);

    /** On the committing thread, for a call that has or had a leg in the cell. */
    protected void follow(Call call) {}

    /** On any thread. {@code own} if the frame has come from this site. */
    protected abstract void hear(SpeechFrame frame, Call call, boolean own);

    /** At each ping. */
    protected void supervise() {}

    protected final void heard() {
        control.heard();
    }

    protected final void end(End why) {
        if (!ended.getAndSet(true)) {
            outlet.discard();
            links.ended(this, why);
            control.close(why.reason());
        }
    }

    final boolean hasEnded() {
        return ended.get();
    }

    final void ping() {
        if (control.ping()) {
            supervise();
        } else {
            end(End.SILENT);
        }
    }
}
