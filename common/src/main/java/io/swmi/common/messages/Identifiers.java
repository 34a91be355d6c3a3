package io.swmi.common.messages;

import java.util.UUID;
import java.util.regex.Pattern;

/** Validates the two kinds of id: a generated UUID, and a name that the operator chose. */
public final class Identifiers {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");
    private static final Pattern UUID_TEXT = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private Identifiers() {}

    public static void name(String what, String text) {
        if (!NAME.matcher(text).matches()) {
            throw Refusal.invalid(
                    what + " is a letter or digit and up to 63 more of those or . _ -, not " + Refusal.quote(text));
        }
    }

    public static UUID uuid(String what, String text) {
        if (!UUID_TEXT.matcher(text).matches()) {
            throw Refusal.invalid(what + " is a UUID, not " + Refusal.quote(text));
        }
        return UUID.fromString(text);
    }
}
