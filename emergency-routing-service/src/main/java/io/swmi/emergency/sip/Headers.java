package io.swmi.emergency.sip;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** The header lines of a message or of a body part, unfolded. */
record Headers(List<String> lines) {
    static String name(String line) {
        return line.substring(0, Math.max(0, line.indexOf(':'))).strip().toLowerCase(Locale.ROOT);
    }

    /** The values of every line with one of the names, which are in lower case, as one list; empty if there is none. */
    String value(String... names) {
        StringJoiner values = new StringJoiner(",");
        List<String> wanted = List.of(names);
        for (String line : lines) {
            if (wanted.contains(name(line))) {
                values.add(line.substring(line.indexOf(':') + 1).strip());
            }
        }
        return values.toString();
    }
}
