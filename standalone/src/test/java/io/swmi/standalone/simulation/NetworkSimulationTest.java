package io.swmi.standalone.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.simulation.Seeds;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 2, unit = TimeUnit.HOURS)
class NetworkSimulationTest {
    @Test
    void callControlAndCcbsConvergeOverALinkThatDelaysAndRepeats() {
        assertThat(run(1)).containsKeys("COMPLETED", "DURATION_EXPIRED", "CANCELLED_BY_OPERATOR", "RECALL_UNANSWERED");
    }

    @Test
    void threeSwmisAgreeOnceTheirLinksHaveHealed() {
        assertThat(run(3))
                .containsKeys(
                        "settled circuit",
                        "transit CONNECTED",
                        "transit PRE_EMPTED",
                        "ISI group CONNECTED",
                        "ISI redirect",
                        "link lost",
                        "migration",
                        "COMPLETED");
    }

    private static Map<String, Integer> run(int swmis) {
        return Seeds.run(seed -> {
            NetworkSimulation simulation = new NetworkSimulation(seed, swmis);
            return new Seeds.Run(simulation::step, simulation::drain, simulation.seen);
        });
    }
}
