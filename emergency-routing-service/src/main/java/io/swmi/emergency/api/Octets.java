package io.swmi.emergency.api;

import io.swmi.common.messages.Refusal;
import java.util.HexFormat;

/** Parses binary data that a JSON field holds in hex. */
final class Octets {
    private Octets() {}

    static byte[] parse(String field, String hex, int max) {
        if (hex.length() % 2 != 0 || hex.length() > 2 * max || !hex.chars().allMatch(HexFormat::isHexDigit)) {
            throw Refusal.invalid(field, "must be at most " + max + " whole octets in hexadecimal");
        }
        return HexFormat.of().parseHex(hex);
    }
}
