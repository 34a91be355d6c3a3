package io.swmi.common.platform.messaging;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** Computes the relay's pause after a round, so that it leaves the processor to calls. Used on the relay's thread. */
final class RelayBackoff {
    /** A round has a fixed cost, so after one with this many messages the relay waits for a larger batch. */
    static final int BUSY_MESSAGES = 32;

    static final Duration BUSY_ROUND = Duration.ofMillis(25);
    static final Duration PAUSE_MAX = Duration.ofMillis(250);
    private static final Duration SLOW_QUERY = Duration.ofMillis(1);

    /** The duration of the quickest recent outbox query, so that a single slow one changes nothing. */
    private long queryNanos = SLOW_QUERY.toNanos();

    void onQuery(Duration took) {
        queryNanos = Math.min(took.toNanos(), queryNanos + queryNanos / 32);
    }

    /** With a backlog, as after an import or an outage, the relay works for about a third of the time. */
    static Duration afterFullRound(Duration took) {
        return Collections.min(List.of(took.multipliedBy(2), PAUSE_MAX));
    }

    /**
     * While a long transaction is open, such as an import, the sent rows cannot be vacuumed and each query scans them
     * all. Rounds are then spaced out, so that querying takes a tenth of a processor.
     */
    Duration afterRound(Duration took, int messages) {
        long roundNanos = Math.max(
                messages >= BUSY_MESSAGES ? BUSY_ROUND.toNanos() : 0,
                queryNanos > SLOW_QUERY.toNanos() ? Math.min(10 * queryNanos, PAUSE_MAX.toNanos()) : 0);
        return Duration.ofNanos(Math.max(0, roundNanos - took.toNanos()));
    }
}
