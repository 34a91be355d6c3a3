package io.swmi.callcontrol.access.link;

import io.swmi.callcontrol.runtime.Writer;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Limits how many of one link's messages wait for the writer. The link's reading thread blocks at the limit. */
public final class UplinkLimit {
    private static final int IN_FLIGHT_MAX = 1024;

    /** For emergencies and releases, once the others have taken all the rest. */
    private static final int RESERVE = 256;

    private static final Duration TIMEOUT = Duration.ofSeconds(2);

    private final Semaphore usual = new Semaphore(IN_FLIGHT_MAX);
    private final Semaphore reserve = new Semaphore(RESERVE);

    /** Takes a place for one message, and returns what gives it back. */
    public Runnable enter(boolean urgent) throws InterruptedException {
        if (urgent && usual.availablePermits() == 0 && reserve.tryAcquire()) {
            return reserve::release;
        }
        if (!usual.tryAcquire(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS)) {
            throw Writer.overloaded();
        }
        return usual::release;
    }
}
