package io.swmi.common.messages;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;

/** The operator's name for a cell. The trunk to a peer is a resource like a cell, and is named {@code isi:MCC-MNC}. */
public record CellId(@JsonValue String value) implements Comparable<CellId> {
    private static final String TRUNK = "isi:";

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public CellId {
        if (value.startsWith(TRUNK)) {
            value = TRUNK + Mni.of(value.substring(TRUNK.length()));
        } else {
            Identifiers.name("a cell id", value);
        }
    }

    public static CellId trunkTo(Mni peer) {
        return new CellId(TRUNK + peer);
    }

    public boolean isTrunk() {
        return value.startsWith(TRUNK);
    }

    /** The peer network of a trunk. */
    public Mni peer() {
        return Mni.of(value.substring(TRUNK.length()));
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
