package io.swmi.callcontrol.runtime;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class RoomTest {
    private final Room room = new Room();
    private final AtomicBoolean emergency = new AtomicBoolean();

    @Test
    void anEmergencyNeedNotWaitForTheCommitThatOthersWaitFor() throws InterruptedException {
        room.take(Room.USUAL, emergency::get);
        CompletableFuture<Boolean> next = blockedTake();

        emergency.set(true);
        room.emergencyHasCome();
        assertThat(next.join()).isTrue();
    }

    @Test
    void evenEmergenciesAreHeldToThePaceOfTheDatabase() throws InterruptedException {
        emergency.set(true);
        room.take(Room.WITH_EMERGENCIES, emergency::get);
        CompletableFuture<Boolean> next = blockedTake();

        room.giveBack(1);
        assertThat(next.join()).isTrue();
    }

    private CompletableFuture<Boolean> blockedTake() {
        CompletableFuture<Boolean> taken = new CompletableFuture<>();
        Thread writer = new Thread(() -> {
            try {
                room.take(1, emergency::get);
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
