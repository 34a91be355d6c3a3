package io.swmi.callcontrol.metrics;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Trunk;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.FactListener;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.isi.LinkReport;
import io.swmi.common.platform.Counters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.stereotype.Component;

/**
 * The metrics of the links to the peers, updated on the committing thread. Only the active replica has a peer's gauges.
 */
@Component
final class TrunkMeters implements FactListener {
    private final MeterRegistry meters;
    private final Map<Mni, PeerGauges> peers = new HashMap<>();
    private final Counters<Cause> refused;

    private final class PeerGauges {
        final List<Gauge> gauges = new ArrayList<>();
        final AtomicInteger up;
        final AtomicInteger circuits;
        final AtomicInteger busy;

        PeerGauges(Mni peer) {
            up = gauge("swmi.isi.link.up", "1 while calls can use the link", peer);
            circuits = gauge("swmi.isi.circuits.provisioned", "Circuits of the link", peer);
            busy = gauge("swmi.isi.circuits.busy", "Circuits that calls hold, at the last heartbeat", peer);
        }

        private AtomicInteger gauge(String name, String description, Mni peer) {
            AtomicInteger value = new AtomicInteger();
            gauges.add(Gauge.builder(name, value::get)
                    .description(description)
                    .tag("peer", peer.toString())
                    .register(meters));
            return value;
        }
    }

    TrunkMeters(MeterRegistry meters) {
        this.meters = meters;
        refused = new Counters<>(
                meters,
                "swmi.isi.flows.turned.away",
                "Set-ups and other flows from peers that could not be served",
                "cause",
                List.of(Cause.values()));
    }

    @Override
    public void onActive(State state) {
        state.trunks().all().forEach(this::update);
    }

    @Override
    public void onFact(Fact fact) {
        if (fact instanceof Fact.FlowRefused refusal) {
            refused.count(refusal.cause());
        } else if (fact instanceof Fact.Announced announced && announced.message() instanceof LinkReport report) {
            Optional.ofNullable(peers.get(report.network())).ifPresent(peer -> peer.busy.set(report.busyCircuits()));
        } else if (fact instanceof Fact.TrunkSet set) {
            update(set.after());
        }
    }

    @Override
    public void onInactive() {
        List.copyOf(peers.keySet()).forEach(this::forget);
    }

    private void update(Trunk trunk) {
        if (trunk.peer().deleted()) {
            forget(trunk.network());
        } else {
            PeerGauges peer = peers.computeIfAbsent(trunk.network(), PeerGauges::new);
            peer.up.set(trunk.isUp() ? 1 : 0);
            peer.circuits.set(trunk.peer().circuits());
        }
    }

    private void forget(Mni peer) {
        Optional.ofNullable(peers.remove(peer)).ifPresent(gone -> gone.gauges.forEach(meters::remove));
    }
}
