package io.swmi.isi.store;

import static java.util.Objects.requireNonNull;

import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.isi.LinkReport;
import io.swmi.common.messages.isi.PeerRoute;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.messaging.Outbox;
import io.swmi.common.platform.messaging.TopicOwner;
import io.swmi.common.platform.web.ETags;
import io.swmi.common.platform.web.Preconditions;
import io.swmi.isi.domain.Peer;
import io.swmi.isi.domain.PeerSettings;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** The provisioned peers in PostgreSQL, for any thread. Each change is published to call control through the outbox. */
@Component
public final class PeerStore implements TopicOwner {
    /** What a {@code put} stored, and whether it was new. */
    public record Stored(Peer peer, boolean created) {}

    private static final int PEERS_MAX = 64;

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Outbox outbox;
    private final Mni home;

    PeerStore(JdbcClient jdbc, TransactionTemplate transaction, Outbox outbox, Mni home) {
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.outbox = outbox;
        this.home = home;
    }

    /** In the order of their networks as text. */
    public List<Peer> all() {
        return jdbc.sql("SELECT network, version, settings, report FROM peer ORDER BY network COLLATE \"C\"")
                .query((row, number) -> new Peer(
                        Mni.of(row.getString(1)),
                        row.getLong(2),
                        Json.read(row.getString(3), PeerSettings.class),
                        row.getString(4) == null ? null : Json.read(row.getString(4), LinkReport.class)))
                .list();
    }

    public Peer get(Mni network) {
        return all().stream()
                .filter(peer -> peer.network().equals(network))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("peer " + network));
    }

    public Stored put(Mni network, PeerSettings settings, Preconditions preconditions) {
        if (network.equals(home) || settings.reaches().contains(home)) {
            throw Refusal.invalid(network.equals(home) ? "network" : "reaches", home + " is this network itself");
        }
        return requireNonNull(transaction.execute(status -> {
            lock();
            Map<Boolean, List<Peer>> peers = all().stream()
                    .collect(Collectors.partitioningBy(peer -> peer.network().equals(network)));
            Peer old = peers.getOrDefault(true, List.of()).stream().findFirst().orElse(null);
            preconditions.require(old == null ? null : ETags.ofVersion(old.version()));
            requireNoConflictWith(settings, peers.getOrDefault(false, List.of()));
            Peer peer = new Peer(network, nextVersion(), settings, null);
            jdbc.sql(
                            "INSERT INTO peer VALUES (?, ?, ?) ON CONFLICT (network) DO UPDATE SET version = excluded.version, settings = excluded.settings")
                    .params(network.toString(), peer.version(), Json.stored(settings))
                    .update();
            outbox.append(Topic.PEERS, peer.route());
            return new Stored(peer, old == null);
        }));
    }

    public void delete(Mni network, Preconditions preconditions) {
        transaction.executeWithoutResult(status -> {
            lock();
            preconditions.require(ETags.ofVersion(get(network).version()));
            jdbc.sql("DELETE FROM peer WHERE network = ?")
                    .param(network.toString())
                    .update();
            outbox.append(Topic.PEERS, new PeerRoute(network, nextVersion(), 0, List.of(), false, true));
        });
    }

    @Override
    public Topic topic() {
        return Topic.PEERS;
    }

    @Override
    public void refill() {
        transaction.executeWithoutResult(status -> {
            lock();
            all().forEach(peer -> outbox.append(Topic.PEERS, peer.route()));
        });
    }

    public void saveReport(LinkReport report) {
        jdbc.sql("UPDATE peer SET report = ? WHERE network = ?")
                .params(Json.stored(report), report.network().toString())
                .update();
    }

    private static void requireNoConflictWith(PeerSettings settings, List<Peer> others) {
        if (others.size() >= PEERS_MAX) {
            throw Refusal.conflict("TOO_MANY_PEERS", "there can be at most " + PEERS_MAX + " peers");
        }
        for (Peer other : others) {
            other.settings().reaches().stream()
                    .filter(settings.reaches()::contains)
                    .findFirst()
                    .ifPresent(network -> {
                        throw new Refusal(
                                Refusal.Kind.CONFLICT,
                                "ROUTE_IN_USE",
                                "reaches",
                                network + " is reached through " + other.network() + " already");
                    });
        }
    }

    /** One change at a time, since each is checked against all other peers. */
    private void lock() {
        jdbc.sql("LOCK TABLE peer IN SHARE ROW EXCLUSIVE MODE").update();
    }

    private long nextVersion() {
        return jdbc.sql("SELECT nextval('peer_version')").query(Long.class).single();
    }
}
