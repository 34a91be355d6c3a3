package io.swmi.standalone.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.standalone.Launched;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The benchmark's overload in short, for what it counts and not for how fast it is. */
class OverloadFaults {
    @Test
    void atThreeTimesTheSustainableLoadOnlyOrdinarySetUpsAreShed(@TempDir Path temp) throws Exception {
        try (Launched swmi = new Launched(temp, "bench", "overload", "--warm-up", 10, "--seconds", 15)) {
            assertThat(swmi.exitStatus()).as(swmi.output()).isZero();
            JsonNode result = swmi.lastLine();
            assertThat(Stream.of("completed", "shed", "emergencyCalls")
                            .map(field -> result.path(field).asInt()))
                    .allMatch(count -> count > 100);
            assertThat(Stream.of("failed", "emergencyFailed", "liveAtEnd")
                            .map(field -> result.get(field).asInt()))
                    .containsOnly(0);
        }
    }
}
