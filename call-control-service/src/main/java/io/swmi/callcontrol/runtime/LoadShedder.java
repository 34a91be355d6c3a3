package io.swmi.callcontrol.runtime;

import java.time.Duration;

/**
 * Decides when ordinary jobs are refused. A short burst may queue. A queue that stays long delays every call, so it is
 * then kept short until the overload has been over for a while. {@link Backlog} calls it under its lock.
 */
final class LoadShedder {
    static final int SUSTAINED_MAX = 256;
    static final Duration BURST_MAX = Duration.ofMillis(100);
    static final Duration RECOVERY = Duration.ofSeconds(1);

    private long lastShortNanos;
    private long lastShedNanos;

    LoadShedder(long nowNanos) {
        lastShortNanos = nowNanos;
        lastShedNanos = nowNanos - RECOVERY.toNanos();
    }

    /** To be called for every job, with the number of earlier jobs that have no answer yet. */
    boolean sheds(Lane lane, int unanswered, long nowNanos) {
        if (unanswered < SUSTAINED_MAX) {
            lastShortNanos = nowNanos;
            return false;
        }
        boolean burst =
                nowNanos - lastShortNanos < BURST_MAX.toNanos() && nowNanos - lastShedNanos >= RECOVERY.toNanos();
        if (burst || lane != Lane.ORDINARY) {
            return false;
        }
        lastShedNanos = nowNanos;
        return true;
    }
}
