package io.swmi.callcontrol.access.sitelink;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.callcontrol.runtime.PendingMigrations;
import io.swmi.callcontrol.standby.ActiveReplica;
import io.swmi.common.platform.Counters;
import jakarta.websocket.Session;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.socket.WebSocketSession;
import tools.jackson.databind.json.JsonMapper;

/** Binds each WebSocket to a {@link SiteLink} for sending and a {@link Receiver} for reading, or on a standby to a {@link ForwardedLink}. */
@Component
final class SiteEndpoint extends SiteSockets {
    private final Switchboard board;
    private final ActiveReplica active;
    private final PendingMigrations arrivals;
    private final JsonMapper json;
    private final Counters<Receiver.Fault> faults;

    SiteEndpoint(
            Switchboard board,
            PendingMigrations arrivals,
            ActiveReplica active,
            JsonMapper json,
            MeterRegistry meters) {
        this.board = board;
        this.active = active;
        this.arrivals = arrivals;
        this.json = json;
        faults = new Counters<>(
                meters,
                "swmi.site.errors",
                "Frames and messages from sites that were not carried out",
                "kind",
                List.of(Receiver.Fault.values()));
    }

    @Override
    protected Inbound open(WebSocketSession handshake, Session socket) {
        SiteLogin.Login login =
                (SiteLogin.Login) requireNonNull(handshake.getAttributes().get(SiteLogin.LOGIN));
        boolean speech = List.of("true").equals(socket.getRequestParameterMap().get("speech"));
        if (login.forwardTo() != null) {
            return ForwardedLink.open(
                    active,
                    login.forwardTo(),
                    socket,
                    "/site?speech=" + speech,
                    Map.of(
                            HttpHeaders.AUTHORIZATION,
                            requireNonNull(handshake.getHandshakeHeaders().getFirst(HttpHeaders.AUTHORIZATION))));
        }
        SiteLink link = new SiteLink(login.site(), socket, board.links(), speech);
        board.links().open(link);
        return new Receiver(link, board, arrivals, json, faults);
    }
}
