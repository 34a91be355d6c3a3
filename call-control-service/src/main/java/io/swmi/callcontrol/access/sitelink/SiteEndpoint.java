package io.swmi.callcontrol.access.sitelink;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.callcontrol.access.transport.ForwardedLink;
import io.swmi.callcontrol.access.transport.FrameHandler;
import io.swmi.callcontrol.access.transport.LinkContext;
import io.swmi.callcontrol.access.transport.WebSocketEndpoint;
import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.runtime.PendingMigrations;
import io.swmi.callcontrol.standby.ActiveReplica;
import io.swmi.callcontrol.store.StateStore;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Counters;
import io.swmi.common.platform.security.Denial;
import io.swmi.common.platform.security.DenialResponder;
import io.swmi.common.platform.security.LoginThrottle;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.websocket.Session;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.stereotype.Component;
import org.springframework.web.socket.WebSocketHandler;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.config.annotation.WebSocketHandlerRegistry;
import tools.jackson.databind.json.JsonMapper;

/**
 * Opens site links, on the container's threads. Only a site's own token is accepted, not those of the API. On a standby
 * the link is forwarded to the active replica.
 */
@Component
final class SiteEndpoint extends WebSocketEndpoint {
    private static final String PATH = "/site";
    private static final String LOGIN = Login.class.getName();

    /** A site as it was when it logged in, and on a standby the replica that is to serve it. */
    private record Login(Site site, ActiveReplica.@Nullable Term forwardTo) {}

    private final LinkContext context;
    private final StateStore store;
    private final ActiveReplica active;
    private final PendingMigrations migrations;
    private final LoginThrottle logins;
    private final DenialResponder denials;
    private final JsonMapper json;
    private final Counter refusedLogins;
    private final Counters<SiteLinkReader.Fault> faults;

    SiteEndpoint(
            LinkContext context,
            StateStore store,
            ActiveReplica active,
            PendingMigrations migrations,
            LoginThrottle logins,
            DenialResponder denials,
            JsonMapper json,
            MeterRegistry meters) {
        this.context = context;
        this.store = store;
        this.active = active;
        this.migrations = migrations;
        this.logins = logins;
        this.denials = denials;
        this.json = json;
        refusedLogins = Counter.builder("swmi.site.logins.refused")
                .description("Site logins without a valid token")
                .register(meters);
        faults = new Counters<>(
                meters,
                "swmi.site.errors",
                "Frames and messages from sites that were not carried out",
                "kind",
                List.of(SiteLinkReader.Fault.values()));
    }

    /** Any origin, since the login is a header that no browser adds by itself. */
    @Override
    public void registerWebSocketHandlers(WebSocketHandlerRegistry registry) {
        registry.addHandler(this, PATH).addInterceptors(this).setAllowedOriginPatterns("*");
    }

    @Override
    protected String pathPattern() {
        return PATH;
    }

    @Override
    public boolean beforeHandshake(
            ServerHttpRequest request,
            ServerHttpResponse response,
            WebSocketHandler handler,
            Map<String, Object> attributes)
            throws IOException {
        HttpServletResponse reply = ((ServletServerHttpResponse) response).getServletResponse();
        String authorization = request.getHeaders().getFirst(HttpHeaders.AUTHORIZATION);
        try {
            if (authorization == null) {
                throw Denial.noToken();
            }
            HttpServletRequest servletRequest = ((ServletServerHttpRequest) request).getServletRequest();
            ActiveReplica.Term forwardTo = active.termFor(servletRequest).orElse(null);
            if (forwardTo == null) {
                context.writer().requireActive();
            }
            Site site = logins.attempt(servletRequest.getRemoteAddr(), authorization, () -> siteOf(authorization));
            attributes.put(LOGIN, new Login(site, forwardTo));
            return true;
        } catch (Denial denial) {
            refusedLogins.increment();
            denials.answer(denial, reply);
        } catch (Refusal | DataAccessException unavailable) {
            reply.sendError(HttpStatus.SERVICE_UNAVAILABLE.value());
        }
        return false;
    }

    @Override
    protected FrameHandler open(WebSocketSession handshake, Session socket) {
        Login login = (Login) requireNonNull(handshake.getAttributes().get(LOGIN));
        boolean speech = List.of("true").equals(socket.getRequestParameterMap().get("speech"));
        if (login.forwardTo() != null) {
            return ForwardedLink.open(
                    active,
                    login.forwardTo(),
                    socket,
                    PATH + "?speech=" + speech,
                    Map.of(
                            HttpHeaders.AUTHORIZATION,
                            requireNonNull(handshake.getHandshakeHeaders().getFirst(HttpHeaders.AUTHORIZATION))));
        }
        SiteLink link = new SiteLink(login.site(), socket, context, speech);
        context.links().open(link);
        return new SiteLinkReader(link, context, migrations, json, faults);
    }

    /** From the database, so that a standby can refuse a wrong token too, and none costs the writer anything. */
    private Optional<Site> siteOf(String authorization) {
        return SiteTokens.read(authorization)
                .flatMap(claim -> store.site(claim.site()).filter(claim::isValidFor));
    }
}
