package io.swmi.emergency;

/** Writes fields most significant bit first. */
final class BitString {
    private final StringBuilder bits = new StringBuilder();

    BitString add(int width, long value) {
        for (int bit = width - 1; bit >= 0; bit--) {
            bits.append((value >> bit) & 1);
        }
        return this;
    }

    BitString add(boolean flag) {
        return add(1, flag ? 1 : 0);
    }

    /** With a length in front, as PER has it. */
    BitString counted(byte[] octets) {
        add(octets.length < 128 ? 8 : 16, octets.length < 128 ? octets.length : 0x8000 | octets.length);
        for (byte octet : octets) {
            add(8, octet);
        }
        return this;
    }

    byte[] octets() {
        String whole = bits + "0".repeat(-bits.length() & 7);
        byte[] octets = new byte[whole.length() / 8];
        for (int i = 0; i < octets.length; i++) {
            octets[i] = (byte) Integer.parseInt(whole, 8 * i, 8 * i + 8, 2);
        }
        return octets;
    }
}
