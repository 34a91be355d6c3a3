package io.swmi.emergency.domain.report;

import io.swmi.common.messages.Refusal;

/** Reads fields that are not aligned to octets, most significant bit first. */
final class BitReader {
    private final byte[] octets;
    private int next;

    BitReader(byte[] octets) {
        this.octets = octets;
    }

    long read(String field, int width) {
        if (width > left()) {
            throw new Refusal(Refusal.Kind.INVALID, "TRUNCATED", field, "the message is truncated here");
        }
        long value = 0;
        for (int end = next + width; next < end; next++) {
            value = (value << 1) | ((octets[next / 8] >> (7 - next % 8)) & 1);
        }
        return value;
    }

    int number(String field, int width) {
        return Math.toIntExact(read(field, width));
    }

    /** In two's complement. */
    int signed(String field, int width) {
        return number(field, width) << (Integer.SIZE - width) >> (Integer.SIZE - width);
    }

    boolean flag(String field) {
        return read(field, 1) == 1;
    }

    byte[] octets(String field, int count) {
        byte[] read = new byte[count];
        for (int i = 0; i < count; i++) {
            read[i] = (byte) read(field, 8);
        }
        return read;
    }

    int left() {
        return octets.length * 8 - next;
    }
}
