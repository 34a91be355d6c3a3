package io.swmi.common.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swmi.common.messages.Blanks;
import io.swmi.common.messages.Refusal;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** A received and unpacked file, kept on disk so that its size costs no heap. Used by the request's thread. */
public final class Upload implements AutoCloseable {
    private static final int START_BYTES = 4;
    private static final byte[] GZIP = {0x1F, (byte) 0x8B};
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private final Path file;
    private final int mebibytesMax;
    private final ImportOptions options;
    private byte[] start = new byte[0];
    private @Nullable Encoding encoding;
    private volatile int rowsRead;

    private Upload(Path file, int mebibytesMax, ImportOptions options) {
        this.file = file;
        this.mebibytesMax = mebibytesMax;
        this.options = options;
    }

    public static Upload receive(InputStream body, int mebibytesMax, ImportOptions options) throws IOException {
        return receive(body, mebibytesMax, options, bytes -> {});
    }

    /** {@code reserve} is given the size of each piece before it is written, and may refuse it. */
    static Upload receive(InputStream body, int mebibytesMax, ImportOptions options, IntConsumer reserve)
            throws IOException {
        Upload upload = new Upload(Files.createTempFile("swmi-import-", ""), mebibytesMax, options);
        try {
            upload.fill(new PushbackInputStream(body, GZIP.length), reserve);
            return upload;
        } catch (IOException | RuntimeException e) {
            upload.close();
            throw e;
        }
    }

    /** For a file that is not a table, and fits in memory. */
    public byte[] asUtf8() {
        if (isWorkbook()) {
            throw Refusal.invalid("this is a workbook or a ZIP archive; send the file itself");
        }
        try {
            if (encoding().guessed()) {
                throw Refusal.invalid("the file is not UTF-8; save it as that, or name its code page with encoding");
            }
            return Blanks.strip(Files.readString(file, encoding().charset())).getBytes(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** May be called from any thread. */
    public int rowsRead() {
        return rowsRead;
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
    }

    static Refusal tooLarge(String message) {
        return new Refusal(Refusal.Kind.TOO_LARGE, "TOO_LARGE", null, message);
    }

    static void checkSize(long bytes, int mebibytesMax) {
        if (bytes > (long) mebibytesMax << 20) {
            throw tooLarge("a file may have at most " + mebibytesMax + " MiB, unpacked; send it in parts");
        }
    }

    void rowsRead(int rows) {
        rowsRead = rows;
    }

    boolean isWorkbook() {
        return Arrays.equals(start, ZIP);
    }

    Workbook workbook() {
        return new Workbook(file, mebibytesMax);
    }

    @Nullable
    String sheet() {
        return options.sheet();
    }

    Encoding encoding() {
        try {
            if (encoding == null) {
                encoding = Encoding.of(file, start, options.charset());
            }
            return encoding;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Skips the byte-order mark, after which the parser would not recognise an opening quote. */
    BufferedReader text() {
        Charset charset = encoding().charset();
        try {
            BufferedReader text = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset));
            do {
                text.mark(1);
            } while (text.read() == '\uFEFF');
            text.reset();
            return text;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void fill(PushbackInputStream body, IntConsumer reserve) throws IOException {
        byte[] first = body.readNBytes(GZIP.length);
        body.unread(first);
        try (InputStream in = Arrays.equals(first, GZIP) ? new GZIPInputStream(body) : body;
                OutputStream out = Files.newOutputStream(file)) {
            start = in.readNBytes(START_BYTES);
            if (start.length == 0) {
                throw Refusal.invalid("the file is empty");
            }
            if (Arrays.equals(start, OLD_OFFICE)) {
                throw Refusal.invalid(
                        "this is an XLS workbook, or one with a password; save it as plain XLSX or as CSV");
            }
            out.write(start);
            long size = start.length;
            byte[] buffer = new byte[64 << 10];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                size += count;
                checkSize(size, mebibytesMax);
                reserve.accept(count);
                out.write(buffer, 0, count);
            }
        } catch (ZipException | EOFException e) {
            throw Refusal.invalid("the file is damaged or cut short");
        }
    }
}
