package io.swmi.callcontrol.access.transport;

import io.swmi.callcontrol.access.link.Link;
import io.swmi.callcontrol.domain.model.Site;
import jakarta.websocket.Session;

/** A link over a WebSocket: the sending, the pings and the closing. {@link Link} says which threads call it. */
public abstract class WebSocketLink extends Link {
    private final SendQueue sendQueue;
    private final ControlFrames control;

    @SuppressWarnings("this-escape") // The queue calls back only once something is added to it.
    protected WebSocketLink(Site site, Session session, LinkContext context) {
        super(site, context.links());
        control = new ControlFrames(session);
        sendQueue = new SendQueue(session, this::end, context.speech());
    }

    public final SendQueue sendQueue() {
        return sendQueue;
    }

    /** To be called for whatever the site sends. */
    public final void markAlive() {
        control.markAlive();
    }

    @Override
    protected final void flush() {
        sendQueue.flush();
    }

    @Override
    protected final boolean ping() {
        return control.ping();
    }

    @Override
    protected final void close(End why) {
        sendQueue.discard();
        control.close(ControlFrames.closeReason(why));
    }
}
