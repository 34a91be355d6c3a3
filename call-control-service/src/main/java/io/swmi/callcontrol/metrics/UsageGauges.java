package io.swmi.callcontrol.metrics;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.FactListener;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.CellId;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * The gauges of live calls, channels and radios. They are updated from the facts, on the committing thread, so a scrape
 * never waits for the writer.
 */
@Component
final class UsageGauges implements FactListener {
    private final Map<CallState, AtomicInteger> calls = new EnumMap<>(CallState.class);
    private final Map<CellId, Integer> channels = new ConcurrentHashMap<>();
    private final AtomicInteger busyChannels = new AtomicInteger();
    private final AtomicInteger radios = new AtomicInteger();

    UsageGauges(MeterRegistry meters) {
        for (CallState state : EnumSet.complementOf(EnumSet.of(CallState.RELEASED))) {
            AtomicInteger count = new AtomicInteger();
            calls.put(state, count);
            Gauge.builder("swmi.calls.live", count::get)
                    .description("Calls that are not released")
                    .tag("state", state.name().toLowerCase(Locale.ROOT))
                    .register(meters);
        }
        Gauge.builder(
                        "swmi.channels.provisioned",
                        () -> channels.values().stream()
                                .mapToInt(Integer::intValue)
                                .sum())
                .description("Traffic channels of all cells")
                .register(meters);
        Gauge.builder("swmi.channels.busy", busyChannels::get)
                .description("Traffic channels that calls hold")
                .register(meters);
        Gauge.builder("swmi.radios.registered", radios::get)
                .description("Radios that are registered")
                .register(meters);
    }

    @Override
    public void onActive(State state) {
        state.cells().forEach((id, cell) -> channels.put(id, cell.channels()));
        state.calls().all().values().forEach(call -> add(call, 1));
        radios.set(state.registrations().all().size());
    }

    @Override
    public void onFact(Fact fact) {
        if (fact instanceof Fact.CallChanged changed) {
            add(changed.before(), -1);
            add(changed.after(), 1);
        } else if (fact instanceof Fact.RegistrationSet set) {
            radios.addAndGet((set.after() == null ? 0 : 1) - (set.before() == null ? 0 : 1));
        } else if (fact instanceof Fact.CellSet set) {
            channels.compute(
                    set.id(),
                    (id, old) -> set.cell() == null ? null : set.cell().channels());
        }
    }

    /** A standby reports nothing, so that a sum over the replicas is right. */
    @Override
    public void onInactive() {
        calls.values().forEach(count -> count.set(0));
        channels.clear();
        busyChannels.set(0);
        radios.set(0);
    }

    private void add(@Nullable Call call, int sign) {
        if (call != null && call.isLive()) {
            requireNonNull(calls.get(call.state())).addAndGet(sign);
            call.legs()
                    .forEach(leg ->
                            busyChannels.addAndGet(leg.held() && !leg.cell().isTrunk() ? sign * leg.channels() : 0));
        }
    }
}
