package io.swmi.emergency.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.swmi.common.messages.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Reads a table as spreadsheets save it: with any usual separator, titles above its header, empty rows, and columns in
 * any order and spelling. The columns that we read are ASCII, so a legacy code page does no harm.
 */
final class Csv {
    private static final String SEPARATORS = ",;\t|";
    private static final int HEADER_WITHIN = 20;
    private static final int LINE_BYTES_MAX = 64 << 10;
    private static final Pattern NOT_NAME = Pattern.compile("[^a-z0-9]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Z}\\p{Cf}\\x1A]");

    /** A column, by the names that it may have: in lower case, with letters and digits only. */
    record Column(boolean required, List<String> names) {
        static Column required(String... names) {
            return new Column(true, List.of(names));
        }

        static Column optional(String... names) {
            return new Column(false, List.of(names));
        }

        private int indexIn(List<String> header) {
            return names.stream()
                    .mapToInt(header::indexOf)
                    .filter(index -> index >= 0)
                    .findFirst()
                    .orElse(-1);
        }
    }

    /** One row that is not empty. */
    record Row(List<String> values, Map<Column, Integer> indexes) {
        /** Empty if the file or the row lacks an optional column. */
        String get(Column column) {
            int index = indexes.getOrDefault(column, -1);
            String value = index >= 0 && index < values.size() ? values.get(index) : "";
            if (value.isEmpty() && column.required) {
                throw Refusal.invalid(column.names.get(0), "is empty");
            }
            return value;
        }
    }

    /** The rows up to {@code skipped} are the header and what is above it. */
    private record Layout(char separator, List<String> header, long skipped) {}

    private Csv() {}

    /**
     * Hands over every row, and then refuses the file if any was refused.
     *
     * @param implied gives the header that a file without one has, if its first row shows that it is such a file
     */
    static void read(
            byte[] file, List<Column> columns, Function<List<String>, List<String>> implied, Consumer<Row> reader) {
        checkLineLengths(file);
        Layout layout = SEPARATORS
                .chars()
                .mapToObj(separator -> layout(file, (char) separator, columns, implied))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("found no header with the columns "
                        + columns.stream()
                                .filter(Column::required)
                                .map(column -> column.names.get(0))
                                .toList()
                        + " in the first " + HEADER_WITHIN + " lines"));
        Map<Column, Integer> indexes = new HashMap<>();
        for (Column column : columns) {
            int index = column.indexIn(layout.header);
            if (index >= 0 && layout.header.lastIndexOf(layout.header.get(index)) != index) {
                throw Refusal.invalid("the header has the column " + layout.header.get(index) + " twice");
            }
            indexes.put(column, index);
        }
        Findings findings = new Findings();
        try (CSVParser parser = parser(file, layout.separator)) {
            for (CSVRecord record : parser) {
                List<String> values = values(record);
                if (record.getRecordNumber() > layout.skipped && !values.isEmpty() && !isHeader(values, layout)) {
                    findings.check(() -> "row " + record.getRecordNumber(), () -> {
                        if (values.size() > layout.header.size()) {
                            throw Refusal.invalid(
                                    "has more values than the header has columns; one with the separator in it needs quotes");
                        }
                        reader.accept(new Row(values, indexes));
                    });
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw Refusal.invalid(
                    "not valid CSV: " + requireNonNullElse(e.getCause(), e).getMessage());
        }
        findings.refuseIfAny();
    }

    private static Optional<Layout> layout(
            byte[] file, char separator, List<Column> columns, Function<List<String>, List<String>> implied) {
        try (CSVParser parser = parser(file, separator)) {
            for (CSVRecord record : parser) {
                if (record.getRecordNumber() > HEADER_WITHIN) {
                    break;
                }
                List<String> header = names(values(record));
                if (columns.stream().allMatch(column -> !column.required || column.indexIn(header) >= 0)) {
                    return Optional.of(new Layout(separator, header, record.getRecordNumber()));
                }
                if (record.getRecordNumber() == 1 && !implied.apply(header).isEmpty()) {
                    return Optional.of(new Layout(separator, implied.apply(header), 0));
                }
            }
            return Optional.empty();
        } catch (IOException | UncheckedIOException anotherSeparator) {
            return Optional.empty();
        }
    }

    /** Files that were joined end to end repeat it. */
    private static boolean isHeader(List<String> values, Layout layout) {
        return name(values.get(0)).equals(layout.header.get(0)) && names(values).equals(layout.header);
    }

    /** A line of millions of separators would fill the heap. */
    private static void checkLineLengths(byte[] file) {
        for (int i = 0, length = 0; i < file.length; i++) {
            length = file[i] == '\n' || file[i] == '\r' ? 0 : length + 1;
            if (length > LINE_BYTES_MAX) {
                throw Refusal.invalid("not CSV: a line is longer than 64 KiB");
            }
        }
    }

    private static CSVParser parser(byte[] file, char separator) throws IOException {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get()
                .parse(new InputStreamReader(new ByteArrayInputStream(file), UTF_8));
    }

    /** Trimmed, and without the empty ones at the end. */
    private static List<String> values(CSVRecord record) {
        List<String> values = new ArrayList<>(record.stream()
                .map(value -> INVISIBLE.matcher(value).replaceAll(" ").strip())
                .toList());
        while (!values.isEmpty() && values.get(values.size() - 1).isEmpty()) {
            values.remove(values.size() - 1);
        }
        return values;
    }

    private static List<String> names(List<String> values) {
        return values.stream().map(Csv::name).toList();
    }

    private static String name(String value) {
        return NOT_NAME.matcher(value.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
