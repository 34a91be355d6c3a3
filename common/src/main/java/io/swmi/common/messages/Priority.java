package io.swmi.common.messages;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;

/** Call priority: 12 to 14 are pre-emptive, and 15 is emergency (EN 300 392-2, 14.8.12). */
public record Priority(@JsonValue int value) implements Comparable<Priority> {
    public static final Priority LOWEST = new Priority(0);
    public static final Priority HIGHEST_ORDINARY = new Priority(11);
    public static final Priority HIGHEST_PREEMPTIVE = new Priority(14);
    public static final Priority EMERGENCY = new Priority(15);

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Priority {
        if (value < 0 || value > 15) {
            throw Refusal.invalid("a priority is 0 to 15, not " + value);
        }
    }

    public boolean isAbove(Priority other) {
        return value > other.value;
    }

    public boolean isPreemptive() {
        return isAbove(HIGHEST_ORDINARY);
    }

    public boolean isEmergency() {
        return isAbove(HIGHEST_PREEMPTIVE);
    }

    public Priority atMost(Priority limit) {
        return isAbove(limit) ? limit : this;
    }

    @Override
    public int compareTo(Priority other) {
        return Integer.compare(value, other.value);
    }

    @Override
    public String toString() {
        return Integer.toString(value);
    }
}
