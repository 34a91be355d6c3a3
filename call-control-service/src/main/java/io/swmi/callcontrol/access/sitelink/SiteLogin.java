package io.swmi.callcontrol.access.sitelink;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.callcontrol.standby.ActiveReplica;
import io.swmi.callcontrol.store.StateStore;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.security.Denial;
import io.swmi.common.platform.security.DenialResponder;
import io.swmi.common.platform.security.LoginThrottle;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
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
import org.springframework.web.socket.server.HandshakeInterceptor;

/** Lets only a site with its own valid token upgrade to a WebSocket. The API's tokens open nothing here. */
@Component
final class SiteLogin implements HandshakeInterceptor {
    static final String LOGIN = Login.class.getName();

    /** A site as it was when it logged in, and on a standby the replica that is to serve it. */
    record Login(Site site, ActiveReplica.@Nullable Term forwardTo) {}

    private final StateStore store;
    private final ActiveReplica active;

    private final Writer writer;
    private final LoginThrottle logins;
    private final DenialResponder denials;
    private final Counter refused;

    SiteLogin(
            Writer writer,
            StateStore store,
            ActiveReplica active,
            LoginThrottle logins,
            DenialResponder denials,
            MeterRegistry meters) {
        this.store = store;
        this.active = active;
        this.writer = writer;
        this.logins = logins;
        this.denials = denials;
        refused = Counter.builder("swmi.site.logins.refused")
                .description("Site logins without a valid token")
                .register(meters);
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
            HttpServletRequest asked = ((ServletServerHttpRequest) request).getServletRequest();
            ActiveReplica.Term forwardTo = active.termFor(asked).orElse(null);
            if (forwardTo == null) {
                writer.requireActive();
            }
            Site site = logins.attempt(asked.getRemoteAddr(), authorization, () -> siteOf(authorization));
            attributes.put(LOGIN, new Login(site, forwardTo));
            return true;
        } catch (Denial denial) {
            refused.increment();
            denials.answer(denial, reply);
        } catch (Refusal | DataAccessException unavailable) {
            reply.sendError(HttpStatus.SERVICE_UNAVAILABLE.value());
        }
        return false;
    }

    /** From the database, so that a standby can turn a wrong token away too, and none costs the writer anything. */
    private Optional<Site> siteOf(String authorization) {
        return SiteTokens.read(authorization)
                .flatMap(claim -> store.site(claim.site()).filter(claim::opens));
    }

    @Override
    public void afterHandshake(
            ServerHttpRequest request,
            ServerHttpResponse response,
            WebSocketHandler handler,
            @Nullable Exception exception) {}
}
