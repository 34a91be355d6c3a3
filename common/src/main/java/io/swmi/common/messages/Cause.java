package io.swmi.common.messages;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;

/** The disconnect causes that this SwMI gives, with their numbers (EN 300 392-2, 14.8.18). */
public enum Cause {
    USER_REQUESTED(1),
    CALLED_PARTY_BUSY(2),
    CALLED_PARTY_NOT_REACHABLE(3),
    CONGESTION(5),
    NOT_ALLOWED(6),
    INCOMPATIBLE(7),
    PRE_EMPTED(9),
    REJECTED_BY_CALLED_PARTY(11),

    TIMER_EXPIRED(13),
    SWMI_REQUESTED(14),
    UNKNOWN_IDENTITY(16),
    UNKNOWN_EXTERNAL_SUBSCRIBER(18),
    CONCURRENT_SETUP(21);

    private final int code;

    Cause(int code) {
        this.code = code;
    }

    /** A cause as JSON shows it. */
    public record Coded(int code, String name) {}

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Cause of(Coded coded) {
        return valueOf(coded.name());
    }

    @JsonValue
    public Coded coded() {
        return new Coded(code, name());
    }

    public int code() {
        return code;
    }
}
