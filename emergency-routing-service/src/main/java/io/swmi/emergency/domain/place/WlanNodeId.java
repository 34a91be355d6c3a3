package io.swmi.emergency.domain.place;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.swmi.common.messages.Refusal;
import java.util.Locale;
import java.util.regex.Pattern;

/** The MAC address of a WLAN access point, as twelve hex digits. */
public record WlanNodeId(@JsonValue String value) implements AntennaId {
    private static final Pattern SEPARATORS = Pattern.compile("[:.-]");
    private static final Pattern TEXT = Pattern.compile("(?!0{12}|f{12})[0-9a-f]{12}");

    /** All zeros and all ones are refused: handsets send them to hide the address. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public WlanNodeId {
        value = SEPARATORS.matcher(value).replaceAll("").toLowerCase(Locale.ROOT);
        if (!TEXT.matcher(value).matches()) {
            throw Refusal.invalid("a WLAN node is one access point's MAC address, not " + Refusal.quote(value));
        }
    }

    @Override
    public String toString() {
        return value;
    }
}
