package io.swmi.isi.domain;

import io.swmi.common.messages.Refusal;
import java.util.List;
import java.util.regex.Pattern;

/** Our login at a peer's cluster. */
public record Sasl(String mechanism, String username, String password) {
    private static final List<String> MECHANISMS = List.of("PLAIN", "SCRAM-SHA-256", "SCRAM-SHA-512");
    private static final Pattern PRINTABLE = Pattern.compile("\\P{Cc}{1,256}");

    public Sasl {
        if (!MECHANISMS.contains(Refusal.required("mechanism", mechanism))) {
            throw Refusal.invalid("mechanism", "must be one of " + MECHANISMS);
        }
        check("username", username);
        check("password", password);
    }

    @Override
    public String toString() {
        return mechanism + " as " + username;
    }

    private static void check(String field, String text) {
        if (!PRINTABLE.matcher(Refusal.required(field, text)).matches()) {
            throw Refusal.invalid(field, "must be 1 to 256 characters, none of them a control character");
        }
    }
}
