package io.swmi.common.messages;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.UUID;

/** A CCBS request's identity. */
public record CcbsId(@JsonValue UUID value) implements Comparable<CcbsId> {
    @JsonCreator
    public static CcbsId of(String text) {
        return new CcbsId(Identifiers.uuid("a request id", text));
    }

    @Override
    public int compareTo(CcbsId other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
