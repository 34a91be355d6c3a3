package io.swmi.common.platform;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class GaugeQueriesTest {
    @Test
    void whileOneQueryHangsNoOtherIsTried() {
        GaugeQueries gauges = new GaugeQueries();
        CompletableFuture<Double> hanging = new CompletableFuture<>();

        assertThat(gauges.read(hanging::join)).isNaN();
        assertThat(gauges.read(() -> 7)).isNaN();
        hanging.completeExceptionally(new IllegalStateException("no connection"));
        eventually(() -> assertThat(gauges.read(() -> 7)).isEqualTo(7));
    }
}
