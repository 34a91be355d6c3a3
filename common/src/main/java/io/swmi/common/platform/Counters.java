package io.swmi.common.platform;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A counter for each value of one label, all registered at the start so that none is missing. Thread-safe. */
public final class Counters<K> {
    private final Map<K, Counter> counters = new HashMap<>();

    public Counters(
            MeterRegistry meters, String name, String description, String label, List<K> values, String... otherTags) {
        values.forEach(value -> counters.put(
                value,
                Counter.builder(name)
                        .description(description)
                        .tag(label, value.toString().toLowerCase(Locale.ROOT))
                        .tags(otherTags)
                        .register(meters)));
    }

    public void count(K value) {
        requireNonNull(counters.get(value)).increment();
    }
}
