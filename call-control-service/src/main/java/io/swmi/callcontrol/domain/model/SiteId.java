package io.swmi.callcontrol.domain.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.swmi.common.messages.Identifiers;

/** The operator's name for a site. */
public record SiteId(@JsonValue String value) implements Comparable<SiteId> {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public SiteId {
        Identifiers.name("a site id", value);
    }

    @Override
    public int compareTo(SiteId other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value;
    }
}
