package io.swmi.callcontrol.access.brew;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swmi.callcontrol.access.link.SiteTraces;
import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.store.StateStore;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.security.Denial;
import io.swmi.common.platform.security.DenialResponder;
import io.swmi.common.platform.security.LoginThrottle;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.util.Optional;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/**
 * Answers a station's first two HTTP requests: with a challenge, and then with the path of its WebSocket. The
 * container's threads call it.
 */
@Component
final class BrewLogin extends HttpServlet {
    static final String VERSION = "X-Brew-Version";

    private final StateStore store;
    private final LoginTickets tickets;
    private final LoginThrottle logins;
    private final DenialResponder denials;
    private final SiteTraces traces;
    private final Clock clock;

    BrewLogin(
            StateStore store,
            LoginTickets tickets,
            LoginThrottle logins,
            DenialResponder denials,
            SiteTraces traces,
            Clock clock) {
        this.store = store;
        this.tickets = tickets;
        this.logins = logins;
        this.denials = denials;
        this.traces = traces;
        this.clock = clock;
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String version = requireNonNullElse(request.getHeader(VERSION), "0");
        Digest answer = Digest.of(requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), ""));
        try {
            if (!version.matches("[01]")) {
                response.sendError(HttpStatus.UPGRADE_REQUIRED.value(), "this server speaks versions 0 and 1");
            } else if (!"Basestation"
                    .equalsIgnoreCase(requireNonNullElse(request.getHeader("X-Brew-Mode"), "Basestation"))) {
                response.sendError(HttpStatus.FORBIDDEN.value(), "only base stations can attach");
            } else if (!answer.isFresh(clock.instant())) {
                challenge(response);
            } else {
                Site site = check(answer, request.getRemoteAddr());
                String path = tickets.issue(
                                new LoginTickets.Ticket(site, Integer.parseInt(version)), answer.field("nonce"))
                        .orElse(null);
                if (path == null) {
                    challenge(response);
                } else {
                    // With its length, and unflushed, it leaves in one write with the headers. BlueStation reads only
                    // once.
                    response.setContentType(MediaType.TEXT_PLAIN_VALUE);
                    response.setContentLength(path.length());
                    response.getOutputStream().write(path.getBytes(UTF_8));
                }
            }
        } catch (Denial denial) {
            denials.answer(denial, Digest.challenge(clock.instant()), response);
        } catch (DataAccessException unavailable) {
            response.sendError(HttpStatus.SERVICE_UNAVAILABLE.value());
        }
    }

    private Site check(Digest answer, String address) {
        Optional<Site> site = answer.user().stream().boxed().findFirst().flatMap(store::brewSite);
        String account = "brew " + site.map(known -> known.id().toString()).orElse("");
        return logins.attempt(address, account, answer.field("response"), () -> {
            Optional<Site> proven = site.filter(
                    known -> answer.proves(requireNonNull(known.brew()).verifier()));
            if (site.isPresent() && proven.isEmpty()) {
                traces.note(
                        site.get().id(),
                        "WRONG_PASSWORD",
                        "a Brew login from " + Refusal.quote(address, 60) + " has failed",
                        null);
            }
            return proven;
        });
    }

    private void challenge(HttpServletResponse response) {
        response.setStatus(HttpStatus.UNAUTHORIZED.value());
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, Digest.challenge(clock.instant()));
        response.setContentLength(0);
    }
}
