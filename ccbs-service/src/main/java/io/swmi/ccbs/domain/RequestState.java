package io.swmi.ccbs.domain;

import java.util.EnumSet;
import java.util.Set;

/** The states of a request and their transitions. A request enters a state only once call control has confirmed it. */
public enum RequestState {
    /** Waits for B, or for its turn. */
    MONITORING,
    /** A cannot be recalled now. The request keeps its place, and those behind it may be served. */
    SUSPENDED,
    /** B is free and kept for A, for the idle guard time. */
    GUARDING,
    RECALLING,
    /** The CCBS call is on its way to B. */
    CALLING,
    COMPLETED,
    CANCELLED;

    Set<RequestState> successors() {
        return switch (this) {
            case MONITORING -> EnumSet.of(SUSPENDED, GUARDING, RECALLING, CANCELLED);
            case SUSPENDED -> EnumSet.of(MONITORING, CANCELLED);
            case GUARDING -> EnumSet.of(RECALLING, MONITORING, SUSPENDED, CANCELLED);
            case RECALLING -> EnumSet.of(CALLING, COMPLETED, MONITORING, SUSPENDED, CANCELLED);
            case CALLING -> EnumSet.of(COMPLETED, MONITORING, SUSPENDED, CANCELLED);
            case COMPLETED, CANCELLED -> EnumSet.noneOf(RequestState.class);
        };
    }

    public boolean hasEnded() {
        return successors().isEmpty();
    }
}
