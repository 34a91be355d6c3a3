package io.swmi.isi.messaging;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.messages.Mni;
import io.swmi.common.platform.Lease;
import io.swmi.common.platform.Worker;
import io.swmi.common.platform.messaging.Broker;
import io.swmi.common.platform.messaging.CloudEvents;
import io.swmi.common.platform.messaging.InboxOffsets;
import io.swmi.isi.domain.Peer;
import io.swmi.isi.store.PeerStore;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * The thread that runs a link for each peer while this replica holds the lease. The lease only saves work: two replicas
 * that both run a link do no harm, since call control drops duplicates.
 */
@Component
@DependsOnDatabaseInitialization
final class LinkManager extends Worker {
    private static final Duration LEASE = Duration.ofSeconds(3);
    private static final Duration POLL_INTERVAL = Duration.ofMillis(250);

    private final Map<Mni, PeerLink> running = new HashMap<>();
    private final Lease lease;
    private final PeerStore peers;
    private final Broker broker;
    private final InboxOffsets offsets;
    private final CloudEvents events;
    private final Mni home;
    private final Clock clock;
    private final MeterRegistry meters;

    LinkManager(
            JdbcClient jdbc,
            PeerStore peers,
            Broker broker,
            CloudEvents events,
            Mni home,
            Clock clock,
            MeterRegistry meters) {
        super("isi-links");
        this.peers = peers;
        this.broker = broker;
        this.events = events;
        this.home = home;
        this.clock = clock;
        this.meters = meters;
        lease = new Lease(jdbc, LEASE);
        offsets = new InboxOffsets(jdbc);
    }

    @Override
    protected void work() throws InterruptedException {
        boolean active = lease.acquire().isPresent();
        Map<Mni, Peer> wanted =
                active ? peers.all().stream().collect(Collectors.toMap(Peer::network, peer -> peer)) : Map.of();
        for (Mni network : List.copyOf(running.keySet())) {
            Peer peer = wanted.get(network);
            if (peer == null || !requireNonNull(running.get(network)).update(peer)) {
                requireNonNull(running.remove(network)).close();
                if (active && peer == null) {
                    PeerLink.offsetKeys(network).forEach(offsets::forget);
                }
            }
        }
        wanted.forEach((network, peer) -> running.computeIfAbsent(
                network, absent -> new PeerLink(home, peer, broker, offsets, events, clock, meters)));
        awaitWakeUp(POLL_INTERVAL);
    }

    /** The links run on through a failure of the database, and end only with the service. */
    @Override
    protected void reset() {
        if (!isRunning()) {
            running.values().forEach(PeerLink::close);
            running.clear();
            lease.release();
        }
    }
}
