package io.swmi.callcontrol.site;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.callcontrol.standby.ActiveReplica;
import io.swmi.callcontrol.writer.Arrivals;
import io.swmi.callcontrol.writer.Writer;
import io.swmi.common.platform.Counters;
import jakarta.websocket.Session;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.socket.BinaryMessage;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.PongMessage;
import org.springframework.web.socket.TextMessage;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.adapter.NativeWebSocketSession;
import org.springframework.web.socket.handler.AbstractWebSocketHandler;
import tools.jackson.databind.json.JsonMapper;

/** Binds each WebSocket to a {@link Link} for sending and a {@link Receiver} for reading, or on a standby to a {@link ForwardedLink}. */
@Component
final class SiteEndpoint extends AbstractWebSocketHandler {
    private static final String INBOUND = Inbound.class.getName();

    private final ActiveReplica active;

    private final Links links;
    private final Writer writer;
    private final Arrivals arrivals;
    private final JsonMapper json;
    private final Counters<Receiver.Fault> faults;

    SiteEndpoint(
            Links links,
            Writer writer,
            Arrivals arrivals,
            ActiveReplica active,
            JsonMapper json,
            MeterRegistry meters) {
        this.active = active;
        this.arrivals = arrivals;
        this.links = links;
        this.writer = writer;
        this.json = json;
        faults = new Counters<>(
                meters,
                "swmi.site.errors",
                "Frames and messages from sites that were not carried out",
                "kind",
                List.of(Receiver.Fault.values()));
    }

    /** So that an oversized frame can be skipped and answered, where the container would close the link. */
    @Override
    public boolean supportsPartialMessages() {
        return true;
    }

    @Override
    public void afterConnectionEstablished(WebSocketSession session) {
        SiteLogin.Login login =
                (SiteLogin.Login) requireNonNull(session.getAttributes().get(SiteLogin.LOGIN));
        Session socket = requireNonNull(((NativeWebSocketSession) session).getNativeSession(Session.class));
        session.getAttributes()
                .put(
                        INBOUND,
                        login.forwardTo() == null
                                ? new Receiver(links.open(login.site(), socket), links, writer, arrivals, json, faults)
                                : ForwardedLink.open(
                                        active,
                                        login.forwardTo(),
                                        socket,
                                        requireNonNull(
                                                session.getHandshakeHeaders().getFirst(HttpHeaders.AUTHORIZATION))));
    }

    @Override
    protected void handleTextMessage(WebSocketSession session, TextMessage message) throws InterruptedException {
        inbound(session).onText(message.getPayload(), message.isLast());
    }

    @Override
    protected void handleBinaryMessage(WebSocketSession session, BinaryMessage message) throws InterruptedException {
        inbound(session).onBinary(message.getPayload(), message.isLast());
    }

    @Override
    protected void handlePongMessage(WebSocketSession session, PongMessage message) {
        inbound(session).onPong();
    }

    @Override
    public void afterConnectionClosed(WebSocketSession session, CloseStatus status) {
        if (session.getAttributes().get(INBOUND) instanceof Inbound inbound) {
            inbound.onClosed();
        }
    }

    private static Inbound inbound(WebSocketSession session) {
        return (Inbound) requireNonNull(session.getAttributes().get(INBOUND));
    }
}
