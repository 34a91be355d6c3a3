package io.swmi.callcontrol.domain.basic;

import java.time.Instant;
import java.util.UUID;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Makes version 7 UUIDs (RFC 9562) that rise strictly, even within a millisecond or when the clock steps back. */
public final class TimeOrderedIds {
    private static final int TIME_SHIFT = 16;
    private static final long VERSION = 0x7000;
    private static final long COUNTER = 0x0FFF;
    private static final long VARIANT = Long.MIN_VALUE;

    private final RandomGenerator random;
    private long last;

    public TimeOrderedIds(RandomGenerator random, @Nullable UUID newest) {
        this.random = random;
        last = newest == null ? 0 : newest.getMostSignificantBits();
    }

    /** No id that is made from this time on is lower. */
    public static UUID lowestAt(Instant time) {
        return new UUID(time.toEpochMilli() << TIME_SHIFT, 0);
    }

    public UUID next(Instant now) {
        long following = (last & COUNTER) == COUNTER ? (last & ~COUNTER) + (1L << TIME_SHIFT) : last + 1;
        last = Math.max(following, (now.toEpochMilli() << TIME_SHIFT) | VERSION);
        return new UUID(last, VARIANT | (random.nextLong() >>> 2));
    }
}
