package io.swmi.callcontrol.metrics;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.callcontrol.domain.state.Fact;
import io.swmi.callcontrol.writer.FactListener;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.isi.LinkReport;
import io.swmi.common.platform.Counters;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** The links to the peers, as call control finds them. */
@Component
final class TrunkMeters implements FactListener {
    private final MeterRegistry meters;
    private final Map<Mni, LinkReport> reports = new ConcurrentHashMap<>();
    private final Counters<Cause> refused;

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
    public void onFact(Fact fact) {
        if (fact instanceof Fact.FlowRefused refusal) {
            refused.count(refusal.cause());
        } else if (fact instanceof Fact.Announced announced
                && announced.message() instanceof LinkReport report
                && reports.put(report.network(), report) == null) {
            gauge("swmi.isi.link.up", "1 while calls can use the link", report.network(), last -> last.up() ? 1 : 0);
            gauge(
                    "swmi.isi.circuits.busy",
                    "Circuits that calls hold, at the last heartbeat",
                    report.network(),
                    LinkReport::busyCircuits);
        } else if (fact instanceof Fact.TrunkSet set && set.after().peer().deleted()) {
            reports.remove(set.after().network());
        }
    }

    @Override
    public void onInactive() {
        reports.clear();
    }

    private void gauge(String name, String description, Mni peer, Function<LinkReport, Integer> value) {
        Gauge.builder(
                        name,
                        () -> Optional.ofNullable(reports.get(peer)).map(value).orElse(0))
                .description(description)
                .tag("peer", peer.toString())
                .register(meters);
    }
}
