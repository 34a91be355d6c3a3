package io.swmi.callcontrol.access.sitelink;

import io.swmi.callcontrol.runtime.Writer;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** One site can fill only a part of the writer's backlog. Beyond that its socket is not read, and TCP slows it down. */
public final class Window {
    private static final int IN_FLIGHT_MAX = 1024;

    /** For emergencies and releases, once the others have taken all the rest. */
    private static final int RESERVE = 256;

    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Semaphore usual = new Semaphore(IN_FLIGHT_MAX);
    private final Semaphore reserve = new Semaphore(RESERVE);

    /** Takes a place for one message, and returns what gives it back. */
    public Runnable enter(boolean urgent) throws InterruptedException {
        if (urgent && usual.availablePermits() == 0 && reserve.tryAcquire()) {
            return reserve::release;
        }
        if (!usual.tryAcquire(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
            throw Writer.overloaded();
        }
        return usual::release;
    }
}
