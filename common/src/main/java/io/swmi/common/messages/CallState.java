package io.swmi.common.messages;

import java.util.EnumSet;
import java.util.Set;

/** The states of a call, and the moves between them. */
public enum CallState {
    /** Waits for channels. */
    QUEUED,
    /** Waits while the calls that it will pre-empt are warned. */
    PREEMPTING,
    /** Has its channels, and the called user has been told. */
    OFFERED,
    /** The called user's radio rings. */
    ALERTING,
    CONNECTED,
    RELEASED;

    public Set<CallState> successors() {
        return switch (this) {
            case QUEUED, PREEMPTING -> EnumSet.of(QUEUED, PREEMPTING, OFFERED, CONNECTED, RELEASED);
            // Forwarding on no reply starts the search for channels anew.
            case OFFERED -> EnumSet.of(ALERTING, CONNECTED, RELEASED, QUEUED, PREEMPTING, OFFERED);
            case ALERTING -> EnumSet.of(CONNECTED, RELEASED, QUEUED, PREEMPTING, OFFERED);
            case CONNECTED -> EnumSet.of(RELEASED);
            case RELEASED -> EnumSet.noneOf(CallState.class);
        };
    }

    public boolean isWaiting() {
        return this == QUEUED || this == PREEMPTING;
    }

    public boolean isRinging() {
        return this == OFFERED || this == ALERTING;
    }
}
