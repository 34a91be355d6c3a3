package io.swmi.callcontrol.site;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.callcontrol.domain.cell.Site;
import io.swmi.callcontrol.writer.Arrivals;
import io.swmi.callcontrol.writer.Writer;
import io.swmi.common.platform.Counters;
import jakarta.websocket.Session;
import java.util.List;
import org.springframework.stereotype.Component;
import org.springframework.web.socket.BinaryMessage;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.PongMessage;
import org.springframework.web.socket.TextMessage;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.adapter.NativeWebSocketSession;
import org.springframework.web.socket.handler.AbstractWebSocketHandler;
import tools.jackson.databind.json.JsonMapper;

/** Binds each WebSocket to a {@link Link} for sending and a {@link Receiver} for reading. */
@Component
final class SiteEndpoint extends AbstractWebSocketHandler {
    private static final String RECEIVER = Receiver.class.getName();

    private final Links links;
    private final Writer writer;
    private final Arrivals arrivals;
    private final JsonMapper json;
    private final Counters<Receiver.Fault> faults;

    SiteEndpoint(Links links, Writer writer, Arrivals arrivals, JsonMapper json, MeterRegistry meters) {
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
        Site site = (Site) requireNonNull(session.getAttributes().get(SiteLogin.SITE));
        Link link =
                links.open(site, requireNonNull(((NativeWebSocketSession) session).getNativeSession(Session.class)));
        session.getAttributes().put(RECEIVER, new Receiver(link, links, writer, arrivals, json, faults));
    }

    @Override
    protected void handleTextMessage(WebSocketSession session, TextMessage message) throws InterruptedException {
        receiver(session).onText(message.getPayload(), message.isLast());
    }

    @Override
    protected void handleBinaryMessage(WebSocketSession session, BinaryMessage message) {
        if (message.isLast()) {
            receiver(session).onBinary();
        }
    }

    @Override
    protected void handlePongMessage(WebSocketSession session, PongMessage message) {
        receiver(session).link().heard();
    }

    @Override
    public void afterConnectionClosed(WebSocketSession session, CloseStatus status) {
        if (session.getAttributes().get(RECEIVER) instanceof Receiver receiver) {
            receiver.link().end(Link.End.CLOSED);
        }
    }

    private static Receiver receiver(WebSocketSession session) {
        return (Receiver) requireNonNull(session.getAttributes().get(RECEIVER));
    }
}
