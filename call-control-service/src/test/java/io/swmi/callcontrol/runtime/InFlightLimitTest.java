package io.swmi.callcontrol.runtime;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class InFlightLimitTest {
    private final InFlightLimit inFlight = new InFlightLimit();
    private final AtomicBoolean emergency = new AtomicBoolean();

    @Test
    void anEmergencyNeedNotWaitForTheCommitThatOthersWaitFor() throws InterruptedException {
        inFlight.acquire(InFlightLimit.DECISIONS_MAX, emergency::get);
        CompletableFuture<Boolean> next = blockedTake();

        emergency.set(true);
        inFlight.onEmergency();
        assertThat(next.join()).isTrue();
    }

    @Test
    void evenEmergenciesAreHeldToThePaceOfTheDatabase() throws InterruptedException {
        emergency.set(true);
        inFlight.acquire(InFlightLimit.WITH_EMERGENCY_MAX, emergency::get);
        CompletableFuture<Boolean> next = blockedTake();

        inFlight.release(1);
        assertThat(next.join()).isTrue();
    }

    private CompletableFuture<Boolean> blockedTake() {
        CompletableFuture<Boolean> taken = new CompletableFuture<>();
        Thread writer = new Thread(() -> {
            try {
                inFlight.acquire(1, emergency::get);
                taken.complete(true);
            } catch (InterruptedException e) {
                taken.completeExceptionally(e);
            }
        });
        writer.start();
        eventually(() -> assertThat(writer.getState()).isEqualTo(Thread.State.WAITING));
        return taken;
    }
}
