package io.swmi.callcontrol.runtime;

import java.util.function.BooleanSupplier;

/**
 * Limits the decisions that wait for a commit. An emergency overtakes only what is undecided, so the limit is low; with
 * an emergency it is higher, so that the emergency joins the next commit. The deciding thread acquires, and the
 * committing thread releases.
 */
final class InFlightLimit {
    static final int DECISIONS_MAX = 128;
    static final int WITH_EMERGENCY_MAX = 4 * DECISIONS_MAX;

    private int inFlight;

    synchronized void acquire(int decisions, BooleanSupplier emergency) throws InterruptedException {
        while (inFlight + decisions > (emergency.getAsBoolean() ? WITH_EMERGENCY_MAX : DECISIONS_MAX)) {
            wait();
        }
        inFlight += decisions;
    }

    synchronized void release(int decisions) {
        inFlight -= decisions;
        notifyAll();
    }

    synchronized void onEmergency() {
        notifyAll();
    }
}
