package io.swmi.isi.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.common.platform.web.ETags;
import io.swmi.common.platform.web.Page;
import io.swmi.common.platform.web.Preconditions;
import io.swmi.isi.domain.Peer;
import io.swmi.isi.domain.PeerSettings;
import io.swmi.isi.domain.Sasl;
import io.swmi.isi.store.PeerStore;
import java.io.ByteArrayInputStream;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Peers")
@RestController
@Needs(read = Right.READ_PROVISIONING, write = Right.ADMINISTER)
@RequestMapping("/api/v1/peers")
final class PeerApi {
    enum LinkState {
        UP,
        DOWN
    }

    /** A login without its password. */
    record SaslView(String mechanism, String username) {}

    record PeerView(
            Mni network,
            long version,
            LinkState link,
            int busyCircuits,
            @JsonUnwrapped @JsonIgnoreProperties("sasl") PeerSettings settings,
            @Nullable SaslView sasl) {}

    private final PeerStore peers;
    private final Clock clock;

    PeerApi(PeerStore peers, Clock clock) {
        this.peers = peers;
        this.clock = clock;
    }

    @Operation(summary = "List the peers", description = "Each has the state of its link.")
    @GetMapping
    Page<PeerView> list(
            @RequestParam(defaultValue = Page.DEFAULT_LIMIT) int limit,
            @RequestParam(required = false) @Nullable Mni cursor) {
        return Page.of(
                peers.all().stream()
                        .filter(peer ->
                                cursor == null || peer.network().toString().compareTo(cursor.toString()) > 0)
                        .limit(Page.rowsFor(limit))
                        .map(this::view)
                        .toList(),
                limit,
                PeerView::network);
    }

    @Operation(
            summary = "Read a peer",
            description = "Its link is UP once calls can use it. The password is never shown.")
    @GetMapping("/{network}")
    ResponseEntity<PeerView> get(@PathVariable Mni network) {
        return reply(peers.get(network), false);
    }

    @Operation(
            summary = "Create or replace a peer",
            description = "It takes effect at once. Fields that are left out take their defaults.")
    @PutMapping("/{network}")
    ResponseEntity<PeerView> put(
            @PathVariable Mni network, @RequestBody PeerSettings settings, Preconditions preconditions) {
        if (settings.caCertificate() != null && !isCertificate(settings.caCertificate())) {
            throw Refusal.invalid("caCertificate", "must be one or more X.509 certificates in PEM");
        }
        PeerStore.Stored stored = peers.put(network, settings, preconditions);
        return reply(stored.peer(), stored.created());
    }

    @Operation(summary = "Delete a peer", description = "The calls on its link end with cause 3.")
    @DeleteMapping("/{network}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable Mni network, Preconditions preconditions) {
        peers.delete(network, preconditions);
    }

    private ResponseEntity<PeerView> reply(Peer peer, boolean created) {
        return ETags.reply(created, ETags.ofVersion(peer.version()), view(peer));
    }

    private PeerView view(Peer peer) {
        boolean up = peer.isUp(clock.instant());
        Sasl sasl = peer.settings().sasl();
        return new PeerView(
                peer.network(),
                peer.version(),
                up ? LinkState.UP : LinkState.DOWN,
                up ? requireNonNull(peer.report()).busyCircuits() : 0,
                peer.settings(),
                sasl == null ? null : new SaslView(sasl.mechanism(), sasl.username()));
    }

    private static boolean isCertificate(String pem) {
        try {
            return !CertificateFactory.getInstance("X.509")
                    .generateCertificates(new ByteArrayInputStream(pem.getBytes(UTF_8)))
                    .isEmpty();
        } catch (CertificateException e) {
            return false;
        }
    }
}
