package io.swmi.common.messages;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import org.jspecify.annotations.Nullable;

/** Call retention value: 0 is no protection, 3 total protection (ETS 300 392-10-24, 4.2.1). */
public record Crv(@JsonValue int value) implements Comparable<Crv> {
    public static final Crv NONE = new Crv(0);
    public static final Crv TOTAL = new Crv(3);

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Crv {
        if (value < 0 || value > 3) {
            throw Refusal.invalid("a CRV is 0 to 3, not " + value);
        }
    }

    public boolean isAbove(Crv other) {
        return value > other.value;
    }

    public Crv atLeast(@Nullable Crv other) {
        return other != null && other.isAbove(this) ? other : this;
    }

    @Override
    public int compareTo(Crv other) {
        return Integer.compare(value, other.value);
    }

    @Override
    public String toString() {
        return Integer.toString(value);
    }
}
