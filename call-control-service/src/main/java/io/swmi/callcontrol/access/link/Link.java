package io.swmi.callcontrol.access.link;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.SpeechFrame;
import io.swmi.common.messages.Tsi;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * One site's connection to the active replica. An access protocol extends it, and gives each instance to {@link
 * LinkRegistry#open}. Each method says which thread calls it, and none may block.
 */
public abstract class Link {
    /** Why a link ends. */
    public enum End {
        CLOSED,
        REPLACED,
        REVOKED,
        TOO_SLOW,
        SILENT,
        NOT_ACTIVE
    }

    private final Site site;
    private final LinkRegistry links;
    private final AtomicBoolean ended = new AtomicBoolean();

    protected Link(Site site, LinkRegistry links) {
        this.site = site;
        this.links = links;
    }

    public static Refusal notYourRadio(Tsi radio) {
        return new Refusal(Refusal.Kind.CONFLICT, "NOT_YOUR_RADIO", "from", radio + " is not registered at this site");
    }

    /** The site as it was when it logged in. */
    public final Site site() {
        return site;
    }

    /** On any thread. Only the first call has an effect. */
    public final void end(End why) {
        if (!ended.getAndSet(true)) {
            links.ended(this, why);
            close(why);
        }
    }

    /** On any thread. {@code own} is true if the frame has come from this site. */
    public abstract void sendSpeech(SpeechFrame frame, Call call, boolean own);

    /** On the deciding thread. What it returns runs after the commit, before anything else is signalled. */
    protected abstract Runnable onLogin(Transaction transaction);

    /** On the deciding thread, when the link has ended and no other has replaced it. */
    protected abstract void onLogout(Transaction transaction);

    /** On the committing thread, for what concerns a radio or a group at this site. */
    protected abstract void signal(Downlink message);

    /** On the committing thread, for a call that has or had a leg in the site's cell. */
    protected void onCallChanged(Call call) {}

    /** On any thread: starts to send what has been signalled. */
    protected abstract void flush();

    /** On the scheduler's thread, at each ping interval. False if the site has stopped answering. */
    protected abstract boolean ping();

    /** On the scheduler's thread, after each ping. */
    protected void onTick() {}

    /** On any thread, once: drops what is unsent, and closes the connection. */
    protected abstract void close(End why);

    final boolean hasEnded() {
        return ended.get();
    }
}
