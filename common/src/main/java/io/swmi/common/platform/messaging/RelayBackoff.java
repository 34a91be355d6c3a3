package io.swmi.common.platform.messaging;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** How long the relay holds back after a round, so that it takes no processor from the calls whose events it sends. */
final class RelayBackoff {
    /** A round costs more than its messages, so after one that carried this many the next is let fill up. */
    static final int BUSY_MESSAGES = 32;

    static final Duration BUSY_ROUND = Duration.ofMillis(25);
    static final Duration PAUSE_MAX = Duration.ofMillis(250);
    private static final Duration SLOW_QUERY = Duration.ofMillis(1);

    /** What the quickest of the recent searches took, so that one that was merely unlucky changes nothing. */
    private long queryNanos = SLOW_QUERY.toNanos();

    void onQuery(Duration took) {
        queryNanos = Math.min(took.toNanos(), queryNanos + queryNanos / 32);
    }

    /** A backlog, such as a fleet or what an outage has left, is sent in a third of the time. */
    static Duration afterFullRound(Duration took) {
        return Collections.min(List.of(took.multipliedBy(2), PAUSE_MAX));
    }

    /**
     * While a long transaction is open, such as an import, the sent rows cannot be cleared away and each search walks them
     * all. Rounds are then spaced out, so that searching takes a tenth of a processor.
     */
    Duration afterRound(Duration took, int messages) {
        long roundNanos = Math.max(
                messages >= BUSY_MESSAGES ? BUSY_ROUND.toNanos() : 0,
                queryNanos > SLOW_QUERY.toNanos() ? Math.min(10 * queryNanos, PAUSE_MAX.toNanos()) : 0);
        return Duration.ofNanos(Math.max(0, roundNanos - took.toNanos()));
    }
}
