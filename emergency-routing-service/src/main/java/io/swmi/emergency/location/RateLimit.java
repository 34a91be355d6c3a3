package io.swmi.emergency.location;

/** A token bucket that holds one second's worth. */
final class RateLimit {
    private static final double NANOS_PER_SECOND = 1e9;

    private final int perSecond;
    private double tokens;
    private long filledNanos;

    RateLimit(int perSecond, long nowNanos) {
        this.perSecond = perSecond;
        tokens = perSecond;
        filledNanos = nowNanos;
    }

    synchronized boolean admits(long nowNanos) {
        if (nowNanos - filledNanos > 0) {
            tokens = Math.min(perSecond, tokens + (nowNanos - filledNanos) / NANOS_PER_SECOND * perSecond);
            filledNanos = nowNanos;
        }
        if (tokens < 1) {
            return false;
        }
        tokens--;
        return true;
    }
}
