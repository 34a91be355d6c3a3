package io.swmi.emergency.domain.sms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import io.swmi.emergency.domain.encoding.Septets;
import io.swmi.emergency.domain.report.Aml;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The user data of one SMS, without its header. Application ports are ignored, since each country has its own.
 *
 * @param payload in hex
 * @param segment null if the message is whole
 */
public record UserData(String payload, @Nullable Segment segment) {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final int CONCATENATED = 0x00;
    private static final int CONCATENATED_WIDE = 0x08;
    private static final int HEADER_OCTETS = 10;

    /** Gateways set the header flag wrongly in both directions, so the offset of the AML text overrides it. */
    public static UserData of(byte[] octets, boolean headerFlagged) {
        int end = octets.length == 0 ? 1 : 1 + (octets[0] & 0xFF);
        if (end <= octets.length && amlIn(octets).isEmpty()) {
            byte[] rest = Arrays.copyOfRange(octets, end, octets.length);
            if (headerFlagged || amlIn(rest).isPresent()) {
                return new UserData(HEX.formatHex(rest), segment(Arrays.copyOfRange(octets, 1, end)));
            }
        }
        return new UserData(HEX.formatHex(octets), null);
    }

    /** The AML text in any of its codings; else the plain text, if the octets are text. */
    public Optional<String> text(boolean ucs2) {
        byte[] octets = HEX.parseHex(payload);
        return amlIn(octets)
                .or(() -> Optional.of(new String(octets, ucs2 ? UTF_16BE : ISO_8859_1))
                        .filter(text -> text.chars()
                                .allMatch(next -> !Character.isISOControl(next) || Character.isWhitespace(next))))
                .or(() -> Optional.of(Septets.unpack(octets)).filter(Sms::isTest));
    }

    private static Optional<String> amlIn(byte[] octets) {
        byte[] start = Arrays.copyOf(octets, Math.min(octets.length, HEADER_OCTETS));
        return Stream.<Function<byte[], String>>of(
                        Septets::unpack,
                        coded -> new String(coded, ISO_8859_1),
                        coded -> Septets.unpack(coded, true),
                        coded -> new String(coded, UTF_16BE))
                .filter(coding -> coding.apply(start).startsWith(Aml.HEADER))
                .findFirst()
                .map(coding -> coding.apply(octets));
    }

    private static @Nullable Segment segment(byte[] header) {
        int at = 0;
        while (at + 2 <= header.length) {
            int id = header[at] & 0xFF;
            int length = header[at + 1] & 0xFF;
            int end = at + 2 + length;
            if (end <= header.length
                    && ((id == CONCATENATED && length == 3) || (id == CONCATENATED_WIDE && length == 4))) {
                int high = id == CONCATENATED ? 0 : header[at + 2] & 0xFF;
                return Segment.of(
                        (high << 8) | (header[end - 3] & 0xFF), header[end - 2] & 0xFF, header[end - 1] & 0xFF);
            }
            at = end;
        }
        return null;
    }
}
