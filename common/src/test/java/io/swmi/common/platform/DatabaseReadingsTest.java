package io.swmi.common.platform;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class DatabaseReadingsTest {
    @Test
    void whileOneQueryHangsNoOtherIsTried() {
        DatabaseReadings readings = new DatabaseReadings();
        CompletableFuture<Double> hanging = new CompletableFuture<>();

        assertThat(readings.read(hanging::join)).isNaN();
        assertThat(readings.read(() -> 7)).isNaN();
        hanging.completeExceptionally(new IllegalStateException("no connection"));
        eventually(() -> assertThat(readings.read(() -> 7)).isEqualTo(7));
    }
}
