package io.swmi.callcontrol.access.brew;

import io.swmi.callcontrol.domain.model.Site;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.Purge;
import io.swmi.common.platform.Secrets;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * The WebSocket paths that Brew logins are given, in the database. Knowing a path proves the login, so each opens one
 * link and expires soon. The container's threads call it.
 */
@Component
final class LoginTickets {
    static final Duration LIFETIME = Duration.ofSeconds(30);

    /** The site as it was when it logged in, and the version that it speaks. */
    record Ticket(Site site, int version) {}

    private final JdbcClient jdbc;
    private final Clock clock;
    private final Purge purge;

    LoginTickets(JdbcClient jdbc, Clock clock, Purge purge) {
        this.jdbc = jdbc;
        this.clock = clock;
        this.purge = purge;
    }

    /** Empty if the nonce has been used. */
    Optional<String> issue(Ticket ticket, String nonce) {
        String path = Digest.PATH + Secrets.generate();
        int rows = jdbc.sql(
                        "INSERT INTO brew_ticket (nonce, path_hash, site, version, issued_at) VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING")
                .params(
                        nonce,
                        Secrets.hash(path),
                        Json.stored(ticket.site()),
                        ticket.version(),
                        clock.instant().atOffset(ZoneOffset.UTC))
                .update();
        return Optional.of(path).filter(issued -> rows == 1);
    }

    /** A standby does not use the ticket up, since it forwards the same path to the active replica. */
    Optional<Ticket> redeem(String path, boolean useUp) {
        return jdbc.sql(
                        "UPDATE brew_ticket SET used = ? WHERE path_hash = ? AND NOT used AND issued_at > ? RETURNING site, version")
                .params(
                        useUp,
                        Secrets.hash(path),
                        clock.instant().minus(LIFETIME).atOffset(ZoneOffset.UTC))
                .query((row, number) -> new Ticket(Json.read(row.getString(1), Site.class), row.getInt(2)))
                .optional();
    }

    @Scheduled(fixedDelayString = "${swmi.history.purge-interval}")
    void purge() {
        purge.olderThan(Digest.NONCE_LIFETIME.multipliedBy(3), "brew_ticket", "issued_at");
    }
}
