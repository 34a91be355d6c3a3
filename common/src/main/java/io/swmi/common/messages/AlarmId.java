package io.swmi.common.messages;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.UUID;

/** An alarm's identity. Ids are version 7 UUIDs, so their order is the order in which the alarms were raised. */
public record AlarmId(@JsonValue UUID value) implements Comparable<AlarmId> {
    @JsonCreator
    public static AlarmId of(String text) {
        return new AlarmId(Identifiers.uuid("an alarm id", text));
    }

    @Override
    public int compareTo(AlarmId other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
