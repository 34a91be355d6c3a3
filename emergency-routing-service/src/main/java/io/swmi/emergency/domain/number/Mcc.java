package io.swmi.emergency.domain.number;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.swmi.common.messages.Refusal;
import java.util.regex.Pattern;

/** Mobile country code. */
public record Mcc(int value) implements Comparable<Mcc> {
    private static final Pattern TEXT = Pattern.compile("\\d{1,3}");

    public Mcc {
        if (value < 0 || value > 999) {
            throw Refusal.invalid("an MCC is 000 to 999, not " + value);
        }
    }

    @JsonCreator
    public static Mcc of(String text) {
        if (!TEXT.matcher(text).matches()) {
            throw Refusal.invalid("an MCC has three digits, such as 206, not " + Refusal.quote(text));
        }
        return new Mcc(Integer.parseInt(text));
    }

    @Override
    public int compareTo(Mcc other) {
        return Integer.compare(value, other.value);
    }

    @JsonValue
    @Override
    public String toString() {
        return Integer.toString(1000 + value).substring(1);
    }
}
