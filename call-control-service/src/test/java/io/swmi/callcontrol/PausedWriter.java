package io.swmi.callcontrol;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.runtime.Job;
import io.swmi.callcontrol.runtime.Lane;
import io.swmi.callcontrol.runtime.Writer;
import java.util.concurrent.CompletableFuture;

/** Keeps a running service's deciding thread busy, so that a test can fill the backlog in a known order. */
public final class PausedWriter implements AutoCloseable {
    private final CompletableFuture<Boolean> resumed = new CompletableFuture<>();
    private final RunningService swmi;

    public PausedWriter(RunningService swmi) {
        this.swmi = swmi;
        CompletableFuture<Boolean> paused = new CompletableFuture<>();
        swmi.context
                .getBean(Writer.class)
                .submit(
                        new Job.Query<>(Lane.INTERNAL, state -> paused.complete(true) && resumed.join()),
                        result -> {},
                        paused::completeExceptionally);
        paused.join();
    }

    public void awaitBacklog(int jobs) {
        eventually(() -> assertThat(swmi.api.metric("swmi_writer_backlog")).isEqualTo(jobs));
    }

    @Override
    public void close() {
        resumed.complete(true);
    }
}
