package io.swmi.common.messages;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;

/** The operator's name for a cell. */
public record CellId(@JsonValue String value) implements Comparable<CellId> {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public CellId {
        Identifiers.name("a cell id", value);
    }

    @Override
    public int compareTo(CellId other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value;
    }
}
