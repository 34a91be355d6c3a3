package io.swmi.callcontrol.access.brew;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A text message in short data, simple or with a transport layer.
 *
 * @param reportWanted the reference under which the radio waits for a report, if it does
 */
public record Text(String words, OptionalInt reportWanted) {
    private static final Set<Integer> SIMPLE = Set.of(2, 9);
    private static final int WITH_REPORTS = 130;
    private static final int IMMEDIATE_WITH_REPORTS = 137;
    private static final int REPORT = 0x10;
    private static final int REPORTS_ASKED = 0x0C;
    private static final int HAS_TIMESTAMP = 0x80;
    private static final int LATIN_1 = 1;
    private static final int UCS_2 = 26;

    /** Empty for what is no text, such as a radio's report on one of ours. */
    public static Optional<Text> read(byte[] data) {
        int protocol = data.length == 0 ? 0 : Byte.toUnsignedInt(data[0]);
        if (SIMPLE.contains(protocol) && data.length >= 2) {
            return Optional.of(new Text(words(data, 1), OptionalInt.empty()));
        }
        if ((protocol == WITH_REPORTS || protocol == IMMEDIATE_WITH_REPORTS)
                && data.length >= 4
                && (data[1] & 0xF0) == 0) {
            return Optional.of(new Text(
                    words(data, 3), (data[1] & REPORTS_ASKED) == 0 ? OptionalInt.empty() : OptionalInt.of(data[2])));
        }
        return Optional.empty();
    }

    public static byte[] write(String words, int reference) {
        byte[] text = words.getBytes(ISO_8859_1);
        return ByteBuffer.allocate(4 + text.length)
                .put(new byte[] {(byte) WITH_REPORTS, 0, (byte) reference, LATIN_1})
                .put(text)
                .array();
    }

    static byte[] received(int reference) {
        return new byte[] {(byte) WITH_REPORTS, REPORT, 0, (byte) reference};
    }

    private static String words(byte[] data, int coding) {
        int from = Math.min(data.length, coding + ((data[coding] & HAS_TIMESTAMP) == 0 ? 1 : 4));
        return new String(
                data,
                from,
                data.length - from,
                (data[coding] & ~HAS_TIMESTAMP & 0xFF) == UCS_2 ? StandardCharsets.UTF_16BE : ISO_8859_1);
    }
}
