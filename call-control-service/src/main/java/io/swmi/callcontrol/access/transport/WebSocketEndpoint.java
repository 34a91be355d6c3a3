package io.swmi.callcontrol.access.transport;

import static java.util.Objects.requireNonNull;

import jakarta.websocket.Session;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.socket.BinaryMessage;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.PongMessage;
import org.springframework.web.socket.TextMessage;
import org.springframework.web.socket.WebSocketHandler;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.adapter.NativeWebSocketSession;
import org.springframework.web.socket.config.annotation.WebSocketConfigurer;
import org.springframework.web.socket.handler.AbstractWebSocketHandler;
import org.springframework.web.socket.server.HandshakeInterceptor;

/**
 * The path on which one protocol's WebSockets are opened. A subclass that is a Spring component is all the wiring that
 * a protocol needs. The container's threads call it.
 */
public abstract class WebSocketEndpoint extends AbstractWebSocketHandler
        implements HandshakeInterceptor, WebSocketConfigurer {
    private static final String HANDLER = FrameHandler.class.getName();

    /** The paths that the API's token check must leave alone, since the protocol has a login of its own. */
    protected abstract String pathPattern();

    protected abstract FrameHandler open(WebSocketSession handshake, Session socket);

    @Override
    public final void afterHandshake(
            ServerHttpRequest request,
            ServerHttpResponse response,
            WebSocketHandler handler,
            @Nullable Exception exception) {}

    /** So that an oversized frame can be skipped, where the container would close the link. */
    @Override
    public final boolean supportsPartialMessages() {
        return true;
    }

    @Override
    public final void afterConnectionEstablished(WebSocketSession session) {
        session.getAttributes()
                .put(
                        HANDLER,
                        open(
                                session,
                                requireNonNull(((NativeWebSocketSession) session).getNativeSession(Session.class))));
    }

    @Override
    protected final void handleTextMessage(WebSocketSession session, TextMessage message) throws InterruptedException {
        handler(session).onText(message.getPayload(), message.isLast());
    }

    @Override
    protected final void handleBinaryMessage(WebSocketSession session, BinaryMessage message)
            throws InterruptedException {
        handler(session).onBinary(message.getPayload(), message.isLast());
    }

    @Override
    protected final void handlePongMessage(WebSocketSession session, PongMessage message) {
        handler(session).onPong();
    }

    @Override
    public final void afterConnectionClosed(WebSocketSession session, CloseStatus status) {
        if (session.getAttributes().get(HANDLER) instanceof FrameHandler handler) {
            handler.onClosed();
        }
    }

    private static FrameHandler handler(WebSocketSession session) {
        return (FrameHandler) requireNonNull(session.getAttributes().get(HANDLER));
    }
}
