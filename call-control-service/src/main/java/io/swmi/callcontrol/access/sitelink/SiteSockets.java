package io.swmi.callcontrol.access.sitelink;

import static java.util.Objects.requireNonNull;

import jakarta.websocket.Session;
import org.springframework.web.socket.BinaryMessage;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.PongMessage;
import org.springframework.web.socket.TextMessage;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.adapter.NativeWebSocketSession;
import org.springframework.web.socket.handler.AbstractWebSocketHandler;

/** Gives what is read from a site's WebSocket to the {@link Inbound} that was made for it. */
public abstract class SiteSockets extends AbstractWebSocketHandler {
    private static final String INBOUND = Inbound.class.getName();

    protected abstract Inbound open(WebSocketSession handshake, Session socket);

    /** So that an oversized frame can be skipped, where the container would close the link. */
    @Override
    public final boolean supportsPartialMessages() {
        return true;
    }

    @Override
    public final void afterConnectionEstablished(WebSocketSession session) {
        session.getAttributes()
                .put(
                        INBOUND,
                        open(
                                session,
                                requireNonNull(((NativeWebSocketSession) session).getNativeSession(Session.class))));
    }

    @Override
    protected final void handleTextMessage(WebSocketSession session, TextMessage message) throws InterruptedException {
        inbound(session).onText(message.getPayload(), message.isLast());
    }

    @Override
    protected final void handleBinaryMessage(WebSocketSession session, BinaryMessage message)
            throws InterruptedException {
        inbound(session).onBinary(message.getPayload(), message.isLast());
    }

    @Override
    protected final void handlePongMessage(WebSocketSession session, PongMessage message) {
        inbound(session).onPong();
    }

    @Override
    public final void afterConnectionClosed(WebSocketSession session, CloseStatus status) {
        if (session.getAttributes().get(INBOUND) instanceof Inbound inbound) {
            inbound.onClosed();
        }
    }

    private static Inbound inbound(WebSocketSession session) {
        return (Inbound) requireNonNull(session.getAttributes().get(INBOUND));
    }
}
