package io.swmi.common.messages;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;

/** The operator's name for a set of rights that many subscribers share. */
public record ServiceProfileId(@JsonValue String value) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public ServiceProfileId {
        Identifiers.name("a service profile's id", value);
    }

    @Override
    public String toString() {
        return value;
    }
}
