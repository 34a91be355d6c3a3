package io.swmi.callcontrol.runtime;

import java.time.Instant;
import java.time.InstantSource;
import java.util.function.LongSupplier;

/** The writer's two clocks: the wall clock for the rules' deadlines, and a monotonic one for durations. */
record WriterClock(InstantSource wall, LongSupplier monotonic) {
    Instant now() {
        return wall.instant();
    }

    long nanos() {
        return monotonic.getAsLong();
    }
}
