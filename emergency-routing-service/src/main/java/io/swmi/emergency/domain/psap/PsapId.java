package io.swmi.emergency.domain.psap;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.swmi.common.messages.Identifiers;

/** The id that the operator gives a PSAP. */
public record PsapId(@JsonValue String value) implements Comparable<PsapId> {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public PsapId {
        Identifiers.name("a PSAP id", value);
    }

    @Override
    public int compareTo(PsapId other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value;
    }
}
