package io.swmi.common.messages;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Mobile network identity, written {@code MCC-MNC} (EN 300 392-1, 7.2.5 and 7.6.1). */
public record Mni(int mcc, int mnc) {
    static final int MNC_BITS = 14;

    private static final Pattern TEXT = Pattern.compile("(\\d{1,9})-(\\d{1,9})");

    public Mni {
        if (mcc < 0 || mcc > 999) {
            throw Refusal.invalid("an MCC is 0 to 999, not " + mcc);
        }
        if (mnc < 0 || mnc >= 1 << MNC_BITS) {
            throw Refusal.invalid("an MNC has 14 bits (0 to 16383), which " + mnc + " exceeds");
        }
    }

    @JsonCreator
    public static Mni of(String text) {
        Matcher parts = TEXT.matcher(text);
        if (!parts.matches()) {
            throw Refusal.invalid("a network is written MCC-MNC, such as 901-1, not " + Refusal.quote(text));
        }
        return new Mni(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    @JsonValue
    @Override
    public String toString() {
        return mcc + "-" + mnc;
    }
}
