package io.swmi.callcontrol.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A failure names its seed. Run that one alone with {@code -Dsimulation.seed=N -Dsimulation.steps=5000}. */
class SimulationTest {
    private static final int STEPS_PER_SEED = 5000;
    private static final long STEPS = Long.getLong("simulation.steps", 200_000);
    private static final long FIRST_SEED = Long.getLong("simulation.seed", 1);

    @Test
    @Timeout(value = 2, unit = TimeUnit.HOURS)
    void theInvariantsHoldAfterEveryStepAndEverythingDrains() {
        Map<String, Integer> seen = new ConcurrentHashMap<>();
        LongStream.range(FIRST_SEED, FIRST_SEED + STEPS / STEPS_PER_SEED)
                .parallel()
                .forEach(seed -> run(seed).seen.forEach((what, count) -> seen.merge(what, count, Integer::sum)));
        System.out.println(STEPS + " steps: " + new TreeMap<>(seen));
        assertThat(seen)
                .containsKeys(
                        "crash",
                        "QUEUED",
                        "PREEMPTING",
                        "PRE_EMPTED",
                        "cell pre-empted",
                        "CONGESTION",
                        "TIMER_EXPIRED",
                        "SWMI_REQUESTED",
                        "forwarded",
                        "talker INTERRUPTED",
                        "talker UNREACHABLE",
                        "talker TIMER_EXPIRED");
    }

    @Test
    void theSameSeedGivesTheSameRun() {
        assertThat(run(7).fingerprint()).isEqualTo(run(7).fingerprint()).isNotEqualTo(run(8).fingerprint());
    }

    private static Simulation run(long seed) {
        Simulation simulation = new Simulation(seed);
        int step = 0;
        try {
            for (; step < STEPS_PER_SEED; step++) {
                simulation.step();
            }
            simulation.drain();
        } catch (RuntimeException e) {
            throw new AssertionError("seed " + seed + ", step " + step + ": " + e.getMessage(), e);
        }
        return simulation;
    }
}
