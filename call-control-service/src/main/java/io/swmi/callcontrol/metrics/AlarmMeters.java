package io.swmi.callcontrol.metrics;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.FactListener;
import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.AlarmId;
import io.swmi.common.platform.Counters;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Counts alarms, and shows those that are open. It keeps a copy of them, so a scrape never waits for the writer. */
@Component
final class AlarmMeters implements FactListener {
    private final Map<String, Counters<Alarm.Trigger>> raisedByRefusal = new HashMap<>();
    private final Map<AlarmId, Alarm> open = new ConcurrentHashMap<>();
    private final Clock clock;

    AlarmMeters(MeterRegistry meters, Clock clock) {
        this.clock = clock;
        Stream.concat(Stream.of(label(null)), Stream.of(Alarm.Refused.values()).map(AlarmMeters::label))
                .forEach(refusal -> raisedByRefusal.put(
                        refusal,
                        new Counters<>(
                                meters,
                                "swmi.alarms.raised",
                                "Alarms that were raised, or raised again after an acknowledgement",
                                "trigger",
                                List.of(Alarm.Trigger.values()),
                                "refusal",
                                refusal)));
        for (Alarm.State state : List.of(Alarm.State.RAISED, Alarm.State.ACKNOWLEDGED)) {
            Gauge.builder("swmi.alarms.open", () -> inState(state).count())
                    .description("Alarms that no dispatcher has ended")
                    .tag("state", label(state))
                    .register(meters);
        }
        Gauge.builder("swmi.alarms.unacknowledged.age", this::oldestUnacknowledgedSeconds)
                .description("How long the oldest alarm has waited for a dispatcher")
                .baseUnit("seconds")
                .register(meters);
    }

    @Override
    public void onActive(State state) {
        open.putAll(state.alarms().all());
    }

    @Override
    public void onFact(Fact fact) {
        if (fact instanceof Fact.AlarmSet set) {
            Alarm alarm = set.after();
            open.compute(alarm.id(), (id, old) -> alarm.state() == Alarm.State.ENDED ? null : alarm);
            if (alarm.state() == Alarm.State.RAISED
                    && (set.before() == null || set.before().state() != Alarm.State.RAISED)) {
                requireNonNull(raisedByRefusal.get(label(alarm.refusal()))).count(alarm.trigger());
            }
        }
    }

    /** A standby reports nothing, so that a sum over the replicas is right. */
    @Override
    public void onInactive() {
        open.clear();
    }

    private double oldestUnacknowledgedSeconds() {
        return inState(Alarm.State.RAISED)
                .mapToDouble(alarm ->
                        Duration.between(alarm.raisedAt(), clock.instant()).toMillis() / 1000.0)
                .reduce(0, Math::max);
    }

    private Stream<Alarm> inState(Alarm.State state) {
        return open.values().stream().filter(alarm -> alarm.state() == state);
    }

    private static String label(@Nullable Enum<?> value) {
        return value == null ? "none" : value.name().toLowerCase(Locale.ROOT);
    }
}
