package io.swmi.emergency.domain.incident;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.regex.Pattern;

/** Who calls, as the network names them: a number, a SIP user or an ITSI. No spelling is a reason to refuse a call. */
public record Caller(@JsonValue String value) {
    private static final int LENGTH_MAX = 128;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Caller {
        value = UNPRINTABLE
                .matcher(value.substring(0, Math.min(value.length(), LENGTH_MAX)))
                .replaceAll("?");
    }

    @Override
    public String toString() {
        return value;
    }
}
