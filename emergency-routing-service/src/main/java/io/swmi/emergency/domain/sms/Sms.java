package io.swmi.emergency.domain.sms;

import static java.util.Objects.requireNonNullElse;

import io.swmi.emergency.domain.report.Aml;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A whole short message, as the SMSC hands it over.
 *
 * @param from empty if the sender is unknown
 * @param smsc the service centre address that the handset used, if known
 * @param text null if the user data are no text
 * @param userData in hex, with the headers; null if it came as text
 * @param complete false if parts of it never came
 */
public record Sms(
        String from,
        String to,
        @Nullable String smsc,
        @Nullable String text,
        @Nullable String userData,
        boolean complete) {
    /** GSMA NG.119, D.3. */
    public static final String TEST_REPLY = "TEST SMS OK";

    private static final Pattern VISITED_SMSC = Pattern.compile("(?:\\+|00)?[1-9]\\d{0,2}(?:112|911)");

    static boolean isTest(String text) {
        return text.strip().equalsIgnoreCase("Testreg");
    }

    public boolean isTest() {
        return text != null && isTest(text);
    }

    /** Whether it went to the country code and 112 or 911, where the SMSC takes every visitor's SMS (GSMA NG.119, 6.4.2). */
    public boolean usedVisitedSmsc() {
        return smsc != null && VISITED_SMSC.matcher(smsc).matches();
    }

    public Aml aml() {
        Aml aml = Aml.ofSms(requireNonNullElse(text, ""));
        return complete ? aml : aml.withFault("parts of the message never came");
    }
}
