package io.swmi.emergency.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swmi.common.messages.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** A file as it was sent, unpacked and in UTF-8. */
public final class Upload {
    private static final int BYTES_MAX = 32 << 20;

    private Upload() {}

    /** Takes gzip, and the encodings that announce themselves. Any other stays as it is, for its reader to judge. */
    public static byte[] read(InputStream body) throws IOException {
        byte[] bytes = limited(body);
        if (starts(bytes, 0x1F, 0x8B)) {
            try (InputStream unpacked = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
                bytes = limited(unpacked);
            } catch (IOException e) {
                throw Refusal.invalid("the gzip file is damaged or cut short");
            }
        }
        if (starts(bytes, 'P', 'K', 3, 4)) {
            throw Refusal.invalid("this is a workbook or a ZIP archive; send the CSV or GeoJSON file itself");
        }
        Charset wide = wideCharset(bytes);
        if (wide != null) {
            bytes = new String(bytes, wide).getBytes(UTF_8);
        }
        return starts(bytes, 0xEF, 0xBB, 0xBF) ? Arrays.copyOfRange(bytes, 3, bytes.length) : bytes;
    }

    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (bytes.length < 2) {
            return null;
        }
        if (starts(bytes, 0xFF, 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return starts(bytes, 0xFE, 0xFF) || (bytes[0] == 0 && bytes[1] != 0) ? StandardCharsets.UTF_16BE : null;
    }

    private static byte[] limited(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(BYTES_MAX + 1);
        if (bytes.length > BYTES_MAX) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    "TOO_LARGE",
                    null,
                    "a file may have at most 32 MiB, unpacked; send it in parts");
        }
        return bytes;
    }

    private static boolean starts(byte[] bytes, int... start) {
        return bytes.length >= start.length
                && IntStream.range(0, start.length).allMatch(i -> (bytes[i] & 0xFF) == start[i]);
    }
}
