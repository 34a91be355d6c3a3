package io.swmi.emergency.domain.incident;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import com.google.i18n.phonenumbers.Phonenumber;
import io.swmi.emergency.domain.number.Countries;
import io.swmi.emergency.domain.number.Mcc;
import java.util.Optional;
import java.util.regex.Pattern;

/** The calling party: a telephone number, a SIP user or an ITSI. Any text is accepted, so that no call is refused. */
public record Caller(@JsonValue String value) {
    private static final int LENGTH_MAX = 128;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");

    private static final Pattern E164 = Pattern.compile("\\+\\d+");
    private static final Pattern NUMBER = Pattern.compile("\\+?[\\d(][\\d ().-]{0,30}\\d");
    private static final Pattern SEPARATORS = Pattern.compile("[ ().-]");

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Caller {
        value = UNPRINTABLE
                .matcher(value.substring(0, Math.min(value.length(), LENGTH_MAX)))
                .replaceAll("?");
    }

    /** Converts a telephone number to E.164 with the country's dialling rules. Other names are unchanged. */
    public Caller dialledIn(Mcc country) {
        if (E164.matcher(value).matches() || !NUMBER.matcher(value).matches()) {
            return this;
        }
        PhoneNumberUtil numbers = PhoneNumberUtil.getInstance();
        String digits = SEPARATORS.matcher(value).replaceAll("");
        try {
            Phonenumber.PhoneNumber number =
                    numbers.parse(digits, Countries.of(country).orElse("ZZ"));
            if (numbers.isPossibleNumberWithReason(number) == PhoneNumberUtil.ValidationResult.IS_POSSIBLE) {
                return new Caller(numbers.format(number, PhoneNumberUtil.PhoneNumberFormat.E164));
            }
            return withPlus(digits);
        } catch (NumberParseException unknownHere) {
            return withPlus(digits);
        }
    }

    /** Empty unless this is an international number and the country's calling code is known. */
    public Optional<Boolean> isForeignIn(Mcc country) {
        return Countries.of(country)
                .map(PhoneNumberUtil.getInstance()::getCountryCodeForRegion)
                .filter(code -> code != 0 && E164.matcher(value).matches())
                .map(code -> !value.startsWith("+" + code));
    }

    private static Caller withPlus(String digits) {
        return new Caller(digits.startsWith("00") ? "+" + digits.substring(2) : digits);
    }

    @Override
    public String toString() {
        return value;
    }
}
