package io.swmi.callcontrol.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SimulationTest {
    @Test
    @Timeout(value = 2, unit = TimeUnit.HOURS)
    void theInvariantsHoldAfterEveryStepAndEverythingDrains() {
        assertThat(Seeds.run(seed -> run(new Simulation(seed))))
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
        assertThat(fingerprint(7)).isEqualTo(fingerprint(7)).isNotEqualTo(fingerprint(8));
    }

    private static int fingerprint(long seed) {
        Simulation simulation = new Simulation(seed);
        Seeds.play(seed, run(simulation));
        return simulation.fingerprint();
    }

    private static Seeds.Run run(Simulation simulation) {
        return new Seeds.Run(simulation::step, simulation::drain, simulation.seen);
    }
}
