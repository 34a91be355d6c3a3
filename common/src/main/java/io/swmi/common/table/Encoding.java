package io.swmi.common.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.swmi.common.messages.Refusal;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The detected character encoding of a text file.
 *
 * @param guessed it is not Unicode and nobody has named its code page, so the commonest is assumed
 * @param lines how many are not empty
 */
record Encoding(Charset charset, boolean guessed, int lines) {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int BUFFER = 64 << 10;

    /** What other code pages look like in Windows-1252: gaps, whole words of accents, and signs or capitals inside a word. */
    private static final Pattern NOT_WESTERN = Pattern.compile("\\uFFFD|[^\\p{ASCII}]{4}|\\p{Ll}[\\p{Lu}&&[^A-Z]]"
            + "|\\p{L}[^\\p{L}\\p{ASCII}\\u00A0\\u00AD\\u00B0\\u00B4\\u00B7\\u2013\\u2014\\u2019\\u2026]\\p{L}");

    /** The lines counted up to the end, or up to {@code faultyLine} if that is not 0. */
    private record Scan(int lines, int faultyLine) {}

    /** A byte-order mark takes precedence over the code page that the user has named. */
    static Encoding of(Path file, byte[] start, @Nullable Charset named) throws IOException {
        Charset known = Optional.ofNullable(fromByteOrderMark(start)).orElse(named);
        Charset charset = requireNonNullElse(known, UTF_8);
        Scan scan = scan(file, charset);
        if (scan.faultyLine == 0) {
            return new Encoding(charset, false, scan.lines);
        }
        if (known != null) {
            throw FaultyFile.at(scan.faultyLine, null, "is not valid " + known + "; save the file again as UTF-8");
        }
        return new Encoding(WINDOWS_1252, true, scan(file, ISO_8859_1).lines);
    }

    /** Refuses a text that shows the guess to be wrong. */
    void check(String text) {
        if (!guessed || text.chars().allMatch(c -> c < 0x80)) {
            return;
        }
        if (new String(text.getBytes(charset), UTF_8).indexOf('\uFFFD') < 0 && text.indexOf('\uFFFD') < 0) {
            throw Refusal.invalid("is in UTF-8, but other parts of the file are not; save all of it as UTF-8");
        }
        if (NOT_WESTERN.matcher(text).find()) {
            throw Refusal.invalid("the file is not UTF-8, and " + Refusal.quote(text)
                    + " does not look like Windows-1252; save it as UTF-8, or name its code page with encoding");
        }
    }

    /** By its byte-order mark, or by the zeros that a wide encoding puts beside the first letter. */
    private static @Nullable Charset fromByteOrderMark(byte[] start) {
        String hex = HexFormat.of().formatHex(start);
        if (hex.matches("(fffe|(?!00)..00)0000.*")) {
            return Charset.forName("UTF-32LE");
        }
        if (hex.matches("0000(feff|00(?!00)..).*")) {
            return Charset.forName("UTF-32BE");
        }
        if (hex.matches("(fffe|(?!00)..00).*")) {
            return StandardCharsets.UTF_16LE;
        }
        if (hex.matches("(feff|00(?!00)..).*")) {
            return StandardCharsets.UTF_16BE;
        }
        return hex.startsWith("efbbbf") ? UTF_8 : null;
    }

    private static Scan scan(Path file, Charset charset) throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
        CharBuffer chars = CharBuffer.allocate(BUFFER * (int) Math.ceil(decoder.maxCharsPerByte()));
        int line = 1;
        int filled = 0;
        char previous = '\n';
        try (FileChannel in = FileChannel.open(file)) {
            for (boolean end = false; !end; bytes.compact(), chars.clear()) {
                end = in.read(bytes) < 0;
                CoderResult result = decoder.decode(bytes.flip(), chars, end);
                for (chars.flip(); chars.hasRemaining(); ) {
                    char c = chars.get();
                    if (c == '\r' || c == '\n') {
                        line += c == '\n' && previous == '\r' ? 0 : 1;
                    } else if (previous == '\r' || previous == '\n') {
                        filled++;
                    }
                    previous = c;
                }
                if (result.isError()) {
                    return new Scan(filled, line);
                }
            }
        }
        return new Scan(filled, 0);
    }
}
