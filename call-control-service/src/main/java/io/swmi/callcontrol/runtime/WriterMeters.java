package io.swmi.callcontrol.runtime;

import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.swmi.common.platform.Histograms;

/** The committer's metrics. A standby has them too, at zero. */
record WriterMeters(Timer commits, DistributionSummary batches, Timer setups) {
    static WriterMeters in(MeterRegistry meters) {
        return new WriterMeters(
                Histograms.of(meters, "swmi.writer.commits", "The writer's transactions", 1, 2, 5, 10, 25, 100, 1000),
                DistributionSummary.builder("swmi.writer.batch")
                        .description("Decisions per commit")
                        .register(meters),
                Histograms.of(
                        meters,
                        "swmi.call.setup",
                        "From a set-up's arrival until its first answer is committed",
                        1,
                        2,
                        5,
                        10,
                        25,
                        50,
                        100,
                        300,
                        1000));
    }
}
