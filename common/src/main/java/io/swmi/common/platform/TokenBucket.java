package io.swmi.common.platform;

import java.util.function.LongSupplier;

/** A token bucket whose size is some seconds of its rate. The rate may change between calls. Thread-safe. */
public final class TokenBucket {
    private final int burstSeconds;
    private final LongSupplier millis;
    private double used;
    private long lastMillis;

    public TokenBucket(int burstSeconds, LongSupplier millis) {
        this.burstSeconds = burstSeconds;
        this.millis = millis;
    }

    public synchronized boolean tryAcquire(int perSecond) {
        long now = millis.getAsLong();
        used = Math.max(0, used - Math.max(0, now - lastMillis) * (perSecond / 1000.0));
        lastMillis = now;
        boolean allowed = used + 1 <= (double) perSecond * burstSeconds;
        used += allowed ? 1 : 0;
        return allowed;
    }
}
