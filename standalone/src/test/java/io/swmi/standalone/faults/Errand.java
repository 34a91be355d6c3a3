package io.swmi.standalone.faults;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.awaitility.Awaitility;

/** Work that a client repeats in the background for as long as a test lasts. */
final class Errand implements AutoCloseable {
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
    private final AtomicInteger done = new AtomicInteger();
    private final ScheduledFuture<?> running;

    /** {@code round} is given its number. */
    Errand(IntConsumer round) {
        running = thread.scheduleWithFixedDelay(
                () -> {
                    round.accept(done.get());
                    done.incrementAndGet();
                },
                0,
                40,
                TimeUnit.MILLISECONDS);
    }

    /** Until some whole rounds have been made from now on. */
    void awaitProgress() {
        int wanted = done.get() + 3;
        eventually(() -> assertThat(running.isDone() || done.get() >= wanted).isTrue());
        rethrow();
    }

    /** Lets the round that has begun finish. */
    @Override
    public void close() {
        thread.shutdown();
        Awaitility.await().atMost(Duration.ofMinutes(4)).until(thread::isTerminated);
        rethrow();
    }

    private void rethrow() {
        if (running.isDone() && !running.isCancelled()) {
            assertThatCode(running::get).doesNotThrowAnyException();
        }
    }
}
