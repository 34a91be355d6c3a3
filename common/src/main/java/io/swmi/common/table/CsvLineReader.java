package io.swmi.common.table;

import io.swmi.common.messages.Blanks;
import io.swmi.common.messages.Refusal;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Reads the records of a CSV file, with a given separator. Not thread-safe. */
final class CsvLineReader implements LineReader {
    static final String SEPARATORS = ",;\t|";

    /** Without a limit, one quote that is never closed would draw the whole file into the heap. */
    private static final int RECORD_CHARS_MAX = 64 << 10;

    /** The parser's buffer holds this much of the records that follow. */
    private static final int READ_AHEAD = 8 << 10;

    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final int skipped;
    private int number;
    private int charsOfRecord;
    private char lastChar;
    private boolean ended;

    CsvLineReader(BufferedReader text, char separator, int skipped) {
        this.skipped = skipped;
        try {
            for (int c = 0, left = skipped; left > 0 && c >= 0; ) {
                c = text.read();
                text.mark(1);
                if (c != '\r' || text.read() != '\n') {
                    text.reset();
                }
                left -= c == '\r' || c == '\n' ? 1 : 0;
            }
            parser = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(separator)
                    .setIgnoreEmptyLines(false)
                    .setIgnoreSurroundingSpaces(true)
                    .get()
                    .parse(new RecordLimitReader(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        records = parser.iterator();
    }

    @Override
    public @Nullable Line next() {
        while (advance()) {
            List<String> values = new ArrayList<>();
            records.next().forEach(value -> values.add(Blanks.strip(value)));
            Line line = new Line(number, values, Map.of());
            if (line.width() > 0) {
                return line;
            }
        }
        return null;
    }

    @Override
    public void checkWidth(Line line, Header header) {
        if (line.width() > header.keys().size()) {
            throw Refusal.invalid(
                    "has more values than the header has columns; one with the separator in it needs quotes");
        }
        if (header.line() > 0
                && line.values().size() < header.keys().size()
                && ended
                && lastChar != '\n'
                && lastChar != '\r') {
            throw Refusal.invalid("the file ends in the middle of this row; if it is whole, end it with a line break");
        }
    }

    @Override
    public void close() {
        try {
            parser.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean advance() {
        number = skipped + (int) parser.getCurrentLineNumber() + 1;
        charsOfRecord = 0;
        try {
            return records.hasNext();
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw FaultyFile.at(
                        number,
                        null,
                        "not valid CSV: a value that opens with a quote must end with one, and a quote inside it is doubled");
            }
            throw e;
        }
    }

    private final class RecordLimitReader extends FilterReader {
        RecordLimitReader(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, Math.min(length, READ_AHEAD));
            ended = count < 0;
            if (count > 0) {
                lastChar = buffer[offset + count - 1];
                charsOfRecord += count;
            }
            if (charsOfRecord > RECORD_CHARS_MAX + READ_AHEAD) {
                throw FaultyFile.at(
                        number, null, "not valid CSV: the row is longer than 64 KiB, or a quote is never closed");
            }
            return count;
        }
    }
}
