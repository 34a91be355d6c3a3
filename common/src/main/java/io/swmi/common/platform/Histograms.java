package io.swmi.common.platform;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.stream.LongStream;

/** Timers with a few fixed buckets, so that Prometheus can take quantiles over all replicas. */
public final class Histograms {
    private Histograms() {}

    public static Timer of(MeterRegistry meters, String name, String description, long... bucketsMillis) {
        return Timer.builder(name)
                .description(description)
                .serviceLevelObjectives(LongStream.of(bucketsMillis)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(meters);
    }
}
