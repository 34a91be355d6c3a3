package io.swmi.callcontrol.runtime;

/** The priority class of a job in the backlog. */
public enum Lane {
    /** Goes before all others, except the earlier jobs of its own senders. */
    EMERGENCY,
    /** New work, which is the first to be refused. */
    ORDINARY,
    /** Continues or ends what has begun, and so has a far higher limit. It keeps its order with ordinary jobs. */
    ONGOING,
    /** From a source that has only a few jobs at a time and must lose none. It is never refused for load. */
    INTERNAL
}
