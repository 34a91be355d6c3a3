package io.swmi.emergency.domain.encoding;

import java.util.Arrays;
import java.util.BitSet;

/** Packs and unpacks the GSM 7-bit alphabet (3GPP TS 23.038). AML and service names use only its ASCII subset. */
public final class Septets {
    private Septets() {}

    public static byte[] pack(String text) {
        // Seven spare bits would read as one more character, so they hold a CR.
        String filled = text.length() % 8 == 7 ? text + "\r" : text;
        BitSet bits = new BitSet();
        for (int i = 0; i < 7 * filled.length(); i++) {
            bits.set(i, ((filled.charAt(i / 7) >> (i % 7)) & 1) == 1);
        }
        return Arrays.copyOf(bits.toByteArray(), (7 * filled.length() + 7) / 8);
    }

    public static String unpack(byte[] octets) {
        return unpack(octets, false);
    }

    /** Some senders of data SMS start at the most significant bit. */
    public static String unpack(byte[] octets, boolean mostSignificantFirst) {
        char[] text = new char[octets.length * 8 / 7];
        for (int i = 0; i < 7 * text.length; i++) {
            int bit = (octets[i / 8] >> (mostSignificantFirst ? 7 - i % 8 : i % 8)) & 1;
            text[i / 7] = (char) (text[i / 7] | (bit << (mostSignificantFirst ? 6 - i % 7 : i % 7)));
        }
        boolean filled = text.length > 0
                && text.length % 8 == 0
                && (text[text.length - 1] == 0 || text[text.length - 1] == '\r');
        return new String(text, 0, filled ? text.length - 1 : text.length);
    }
}
