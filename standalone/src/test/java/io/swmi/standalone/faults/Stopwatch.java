package io.swmi.standalone.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.testing.Eventually;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.awaitility.Awaitility;

/**
 * Prints how long a recovery took. The bound fails a test only with {@code -Dfaults.bounds}, since on a shared machine
 * the time says little about the code.
 */
final class Stopwatch {
    private Stopwatch() {}

    static void time(String what, Duration bound, Runnable fault, Callable<Boolean> recovered) {
        long startNanos = System.nanoTime();
        fault.run();
        Awaitility.await()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(20))
                .atMost(Eventually.TIMEOUT)
                .until(recovered);
        Duration taken = Duration.ofNanos(System.nanoTime() - startNanos);
        System.out.printf(Locale.ROOT, "TIMED %s: %d ms, against %d ms%n", what, taken.toMillis(), bound.toMillis());
        if (System.getProperty("faults.bounds") != null) {
            assertThat(taken).as(what).isLessThanOrEqualTo(bound);
        }
    }
}
