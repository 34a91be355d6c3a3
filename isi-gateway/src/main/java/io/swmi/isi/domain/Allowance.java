package io.swmi.isi.domain;

import java.time.Instant;

/** A token bucket that holds two seconds' worth. */
public final class Allowance {
    private static final int BURST_SECONDS = 2;

    private double used;
    private long lastMillis;

    public boolean take(int perSecond, Instant now) {
        long millis = now.toEpochMilli();
        used = Math.max(0, used - Math.max(0, millis - lastMillis) * (perSecond / 1000.0));
        lastMillis = millis;
        boolean room = used + 1 <= (double) perSecond * BURST_SECONDS;
        used += room ? 1 : 0;
        return room;
    }
}
