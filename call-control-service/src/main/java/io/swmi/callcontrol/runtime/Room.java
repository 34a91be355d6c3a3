package io.swmi.callcontrol.runtime;

import java.util.function.BooleanSupplier;

/**
 * Limits the decisions that wait for a commit. An emergency overtakes only what is still undecided, so little may wait.
 * It has more room itself, and so joins the very next commit.
 */
final class Room {
    static final int USUAL = 128;
    static final int WITH_EMERGENCIES = 4 * USUAL;

    private int taken;

    synchronized void take(int decisions, BooleanSupplier emergency) throws InterruptedException {
        while (taken + decisions > (emergency.getAsBoolean() ? WITH_EMERGENCIES : USUAL)) {
            wait();
        }
        taken += decisions;
    }

    synchronized void giveBack(int decisions) {
        taken -= decisions;
        notifyAll();
    }

    synchronized void emergencyHasCome() {
        notifyAll();
    }
}
