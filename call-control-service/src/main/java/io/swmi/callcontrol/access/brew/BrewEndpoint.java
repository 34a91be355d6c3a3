package io.swmi.callcontrol.access.brew;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.callcontrol.access.transport.ForwardedLink;
import io.swmi.callcontrol.access.transport.FrameHandler;
import io.swmi.callcontrol.access.transport.LinkContext;
import io.swmi.callcontrol.access.transport.WebSocketEndpoint;
import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.standby.ActiveReplica;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.Counters;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.websocket.Session;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.socket.SubProtocolCapable;
import org.springframework.web.socket.WebSocketHandler;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.config.annotation.WebSocketHandlerRegistry;

/**
 * Opens a station's link on the path that its login was given, on the container's threads. On a standby the link is
 * forwarded to the active replica.
 */
@Component
final class BrewEndpoint extends WebSocketEndpoint implements SubProtocolCapable {
    private static final String ENTRY = Entry.class.getName();

    private record Entry(Site site, String path, ActiveReplica.@Nullable Term forwardTo) {}

    private final LinkContext context;
    private final LoginTickets tickets;
    private final ActiveReplica active;
    private final BrewLink.Shared shared;

    BrewEndpoint(
            LinkContext context,
            LoginTickets tickets,
            ActiveReplica active,
            BrewSettings settings,
            Mni home,
            Clock clock,
            MeterRegistry meters) {
        this.context = context;
        this.tickets = tickets;
        this.active = active;
        shared = new BrewLink.Shared(
                context,
                Tsi.of(home, settings.serviceNumber()),
                clock,
                new Counters<>(
                        meters,
                        "swmi.brew.dropped",
                        "Messages from Brew stations that were not carried out",
                        "fault",
                        List.of(BrewLink.Fault.values())));
    }

    @Override
    public List<String> getSubProtocols() {
        return List.of("brew");
    }

    @Override
    public boolean beforeHandshake(
            ServerHttpRequest request,
            ServerHttpResponse response,
            WebSocketHandler handler,
            Map<String, Object> attributes) {
        HttpServletRequest servletRequest = ((ServletServerHttpRequest) request).getServletRequest();
        ActiveReplica.Term forwardTo = active.termFor(servletRequest).orElse(null);
        try {
            if (forwardTo == null) {
                context.writer().requireActive();
            }
            LoginTickets.Ticket ticket = tickets.redeem(servletRequest.getRequestURI(), forwardTo == null)
                    .orElse(null);
            if (ticket == null) {
                response.setStatusCode(HttpStatus.NOT_FOUND);
                return false;
            }
            if (ticket.version() > 0) {
                response.getHeaders().set(BrewLogin.VERSION, Integer.toString(ticket.version()));
            }
            attributes.put(ENTRY, new Entry(ticket.site(), servletRequest.getRequestURI(), forwardTo));
            return true;
        } catch (Refusal | DataAccessException unavailable) {
            response.setStatusCode(HttpStatus.SERVICE_UNAVAILABLE);
            return false;
        }
    }

    @Override
    public void registerWebSocketHandlers(WebSocketHandlerRegistry registry) {
        registry.addHandler(this, Digest.PATH + "*").addInterceptors(this);
    }

    @Override
    protected String pathPattern() {
        return Digest.PATH + "**";
    }

    @Bean
    static ServletRegistrationBean<BrewLogin> brewLoginRoute(BrewLogin login) {
        return new ServletRegistrationBean<>(login, Digest.PATH);
    }

    @Override
    protected FrameHandler open(WebSocketSession handshake, Session socket) {
        Entry entry = (Entry) requireNonNull(handshake.getAttributes().get(ENTRY));
        if (entry.forwardTo() != null) {
            return ForwardedLink.open(active, entry.forwardTo(), socket, entry.path(), Map.of());
        }
        BrewLink link = new BrewLink(entry.site(), socket, shared);
        context.links().open(link);
        return link;
    }
}
