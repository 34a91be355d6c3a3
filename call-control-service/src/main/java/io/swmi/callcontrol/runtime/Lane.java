package io.swmi.callcontrol.runtime;

/** How a command is treated while others wait. */
public enum Lane {
    /** Goes before all others. */
    EMERGENCY,
    /** New work, which is the first to be refused. */
    ORDINARY,
    /** Carries on or ends what has begun, and so has far more room. It keeps its order with ordinary commands. */
    ONGOING,
    /** From a source that has only a few commands at a time and must lose none. It is never refused for load. */
    INTERNAL
}
