package io.swmi.callcontrol.runtime;

import java.time.Duration;

/**
 * Decides when ordinary work is refused. A burst may queue, since it will pass. A queue that stands only makes every call
 * late, so from then on it is kept short, until the overload has been over for a while.
 */
final class Shedding {
    static final int STANDING_MAX = 256;
    static final Duration BURST = Duration.ofMillis(100);
    static final Duration CALM = Duration.ofSeconds(1);

    private long shortAtNanos;
    private long shedAtNanos;

    Shedding(long nowNanos) {
        shortAtNanos = nowNanos;
        shedAtNanos = nowNanos - CALM.toNanos();
    }

    /** Is shown every command, with how many before it have no answer yet. */
    boolean sheds(Lane lane, int unanswered, long nowNanos) {
        if (unanswered < STANDING_MAX) {
            shortAtNanos = nowNanos;
            return false;
        }
        boolean burst = nowNanos - shortAtNanos < BURST.toNanos() && nowNanos - shedAtNanos >= CALM.toNanos();
        if (burst || lane != Lane.ORDINARY) {
            return false;
        }
        shedAtNanos = nowNanos;
        return true;
    }
}
