package io.swmi.testing;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/** Repeats assertions until they pass, for results of another thread or process. The timeout ends a failing test. */
public final class Eventually {
    public static final Duration TIMEOUT = Duration.ofSeconds(60);

    private Eventually() {}

    public static void eventually(ThrowingRunnable assertions) {
        Awaitility.await()
                .dontCatchUncaughtExceptions()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(20))
                .atMost(TIMEOUT)
                .untilAsserted(assertions);
    }
}
