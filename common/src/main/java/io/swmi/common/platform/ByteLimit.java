package io.swmi.common.platform;

import io.swmi.common.messages.Refusal;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Limits the bytes that several requests hold together, in memory or on disk. Unlike a limit on their number, it lets a
 * stalled client take up only what it has sent. Thread-safe.
 */
public final class ByteLimit {
    private final long bytesMax;
    private final Supplier<Refusal> whenFull;
    private final AtomicLong bytesHeld = new AtomicLong();

    public ByteLimit(long bytesMax, Supplier<Refusal> whenFull) {
        this.bytesMax = bytesMax;
        this.whenFull = whenFull;
    }

    public Share newShare() {
        return new Share();
    }

    /** What one request holds until it closes this. Used by that request's thread. */
    public final class Share implements AutoCloseable {
        private long bytes;

        private Share() {}

        /** A request that is alone is never refused, since trying again would not help it. */
        public void add(long more) {
            bytes += more;
            if (bytesHeld.addAndGet(more) > Math.max(bytesMax, bytes)) {
                throw whenFull.get();
            }
        }

        @Override
        public void close() {
            bytesHeld.addAndGet(-bytes);
            bytes = 0;
        }
    }
}
