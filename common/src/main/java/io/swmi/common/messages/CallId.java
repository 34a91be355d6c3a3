package io.swmi.common.messages;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.UUID;

/** A call's identity. Ids are version 7 UUIDs, so their order is the order of set-up. */
public record CallId(@JsonValue UUID value) implements Comparable<CallId> {
    @JsonCreator
    public static CallId of(String text) {
        return new CallId(Identifiers.uuid("a call id", text));
    }

    @Override
    public int compareTo(CallId other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
