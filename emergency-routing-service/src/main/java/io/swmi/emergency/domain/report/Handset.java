package io.swmi.emergency.domain.report;

import io.swmi.emergency.domain.number.Countries;
import io.swmi.emergency.domain.number.Mcc;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What an AML message says about the handset and its call. The IMSI is usually masked, and the IMEI may be.
 *
 * @param number only the HTTPS form has it; an SMS has its sender instead
 * @param networkMcc of the serving network
 */
public record Handset(
        @Nullable String number,
        @Nullable String imsi,
        @Nullable String imei,
        @Nullable String networkMcc,
        @Nullable String networkMnc,
        @Nullable String homeMcc,
        @Nullable String homeMnc,
        @Nullable String language,
        @Nullable String emergencyNumber,
        @Nullable Instant timeOfCall) {
    public static final Handset UNKNOWN = new Handset(null, null, null, null, null, null, null, null, null, null);

    private static final Pattern MASKED_IMEI = Pattern.compile("\\d{8}0+");
    private static final int IMEI_DIGITS = 14;

    /** The IMEI without its check digit or software version. Empty if it is masked, and so names only a model. */
    public Optional<String> identity() {
        return Optional.ofNullable(imei)
                .filter(digits -> !MASKED_IMEI.matcher(digits).matches())
                .map(digits -> digits.substring(0, IMEI_DIGITS));
    }

    public Optional<Mcc> visited() {
        return country(networkMcc);
    }

    public Optional<Mcc> home() {
        return country(homeMcc).or(() -> country(imsi));
    }

    /** Empty unless both countries are known. Some countries have several MCCs. */
    public Optional<Boolean> roams() {
        return home().flatMap(home -> visited().map(visited -> !nameOf(home).equals(nameOf(visited))));
    }

    private static Optional<Mcc> country(@Nullable String digits) {
        return Optional.ofNullable(digits)
                .map(all -> Mcc.of(all.substring(0, 3)))
                .filter(mcc -> mcc.value() != 0);
    }

    private static String nameOf(Mcc mcc) {
        return Countries.of(mcc).orElse(mcc.toString());
    }
}
