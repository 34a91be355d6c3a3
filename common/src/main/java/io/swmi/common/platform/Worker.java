package io.swmi.common.platform;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;

/**
 * A thread that repeats one job while its service runs. A job that fails is retried without limit, and only the first
 * failure in a row is logged. {@link #wake} may be called from any thread.
 */
public abstract class Worker implements SmartLifecycle {
    /** Starts before the web server and stops after it, so that requests in flight can finish. */
    public static final int PHASE = 100;

    private static final Duration RETRY_PAUSE = Duration.ofMillis(250);
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(3);

    private final Logger log = LoggerFactory.getLogger(getClass());
    private final Semaphore wakeUp = new Semaphore(0);
    private final String name;
    private volatile @Nullable Thread thread;
    private boolean failing;

    protected Worker(String name) {
        this.name = name;
    }

    /** One round of the job. It returns soon once {@link #isRunning()} is false. */
    protected abstract void work() throws InterruptedException;

    /** Releases the job's resources. Runs on the worker's thread, after a failure and at the end. */
    protected void reset() {}

    /** Ends the current {@link #awaitWakeUp}, or else the next one. */
    public final void wake() {
        if (wakeUp.availablePermits() == 0) {
            wakeUp.release();
        }
    }

    protected final void awaitWakeUp(Duration atMost) throws InterruptedException {
        if (wakeUp.tryAcquire(atMost.toNanos(), TimeUnit.NANOSECONDS)) {
            wakeUp.drainPermits();
        }
    }

    @Override
    public void start() {
        Thread started = new Thread(this::run, name);
        thread = started;
        started.start();
    }

    @Override
    public void stop() {
        Thread stopping = thread;
        if (stopping == null) {
            return;
        }
        thread = null;
        wake();
        try {
            stopping.join(STOP_TIMEOUT.toMillis());
            stopping.interrupt();
            stopping.join(STOP_TIMEOUT.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public final boolean isRunning() {
        return thread != null;
    }

    @Override
    public int getPhase() {
        return PHASE;
    }

    private void run() {
        try {
            while (isRunning()) {
                attempt();
            }
        } catch (InterruptedException e) {
            log.debug("{} was interrupted", name);
        } finally {
            Thread.interrupted();
            reset();
        }
    }

    private void attempt() throws InterruptedException {
        try {
            work();
            if (failing) {
                log.info("{} works again", name);
                failing = false;
            }
        } catch (RuntimeException e) {
            if (!isRunning()) {
                return;
            }
            if (!failing) {
                log.warn("{} failed and will keep trying: {}", name, e.toString(), e);
                failing = true;
            }
            reset();
            // A wake-up must not end this pause, or an outage would become a busy loop.
            LockSupport.parkNanos(RETRY_PAUSE.toNanos());
        }
    }
}
