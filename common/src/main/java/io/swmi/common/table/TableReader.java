package io.swmi.common.table;

import io.swmi.common.messages.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table row by row, on one thread: CSV in any usual encoding and with any usual separator, or XLSX. It accepts
 * titles above the header, empty rows, and columns in any order and spelling.
 */
public final class TableReader implements AutoCloseable {
    private static final int UNKNOWN_TITLES_SHOWN_MAX = 20;

    private final Upload upload;
    private final int rowsMax;
    private final @Nullable Workbook workbook;
    private final Header header;
    private final Supplier<LineReader> source;
    private final RowFaults faults = new RowFaults();
    private @Nullable String guessedText;

    private record Layout(Header header, Supplier<LineReader> source) {}

    private TableReader(Upload upload, int rowsMax, @Nullable Workbook workbook, Layout layout) {
        layout.header.checkNoColumnTwice();
        this.upload = upload;
        this.rowsMax = rowsMax;
        this.workbook = workbook;
        header = layout.header;
        source = layout.source;
    }

    public static TableReader open(Upload upload, List<Column> columns, int rowsMax) {
        return open(upload, columns, rowsMax, first -> List.of());
    }

    /** {@code implied} gives the header that a file without one has, if its first row shows that it is such a file. */
    public static TableReader open(
            Upload upload, List<Column> columns, int rowsMax, UnaryOperator<List<String>> implied) {
        if (!upload.isWorkbook()) {
            checkRows(upload.encoding().lines() - 2 * Header.WITHIN_LINES, rowsMax);
            return new TableReader(upload, rowsMax, null, separator(upload, columns, implied));
        }
        Workbook workbook = upload.workbook();
        try {
            return new TableReader(upload, rowsMax, workbook, sheet(workbook, upload.sheet(), columns, implied));
        } catch (RuntimeException e) {
            workbook.close();
            throw e;
        }
    }

    /** How many of the columns the file has. */
    public int columnsFound() {
        return header.indexes().size();
    }

    /** Passes each row to the reader. A refusal is added to the {@link #faults}, and the reading goes on. */
    public void forEach(Consumer<Row> reader) {
        Consumer<String> checkText = workbook == null && upload.encoding().guessed() ? this::checkGuess : text -> {};
        int rows = 0;
        try (LineReader lines = source.get()) {
            for (Line next = lines.next(); next != null; next = lines.next()) {
                Line line = next;
                if (line.number() > header.line() && !header.isRepeatedBy(line)) {
                    checkRows(++rows, rowsMax);
                    upload.rowsRead(rows);
                    faults.check(line.number(), () -> {
                        lines.checkWidth(line, header);
                        reader.accept(new Row(line, header, checkText));
                    });
                }
            }
            lines.finish(header, faults);
        } catch (FaultyFile unreadableFromHere) {
            unreadableFromHere.faults().forEach(faults::add);
        }
    }

    public RowFaults faults() {
        return faults;
    }

    /** What the user should know about how the rows were read. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!header.unknownTitles().isEmpty()) {
            warnings.add("these columns are unknown and were not read: "
                    + header.unknownTitles().stream()
                            .limit(UNKNOWN_TITLES_SHOWN_MAX)
                            .map(Refusal::quote)
                            .collect(Collectors.joining(", ")));
        }
        if (guessedText != null) {
            warnings.add("the file is not UTF-8 and was read as Windows-1252; if " + Refusal.quote(guessedText)
                    + " is wrong, name its code page with encoding");
        }
        return warnings;
    }

    @Override
    public void close() {
        if (workbook != null) {
            workbook.close();
        }
    }

    private void checkGuess(String text) {
        upload.encoding().check(text);
        if (guessedText == null && text.chars().anyMatch(c -> c >= 0x80)) {
            guessedText = text;
        }
    }

    private static void checkRows(int rows, int rowsMax) {
        if (rows > rowsMax) {
            throw Upload.tooLarge(
                    String.format(Locale.ROOT, "a file may have at most %,d rows; send it in parts", rowsMax));
        }
    }

    /** Finds the separator with which the header names the most columns. Skips a title that is not valid CSV. */
    private static Layout separator(Upload upload, List<Column> columns, UnaryOperator<List<String>> implied) {
        for (int lines = 0; lines < Header.WITHIN_LINES; lines++) {
            int skipped = lines;
            Optional<Layout> best = CsvLineReader.SEPARATORS
                    .chars()
                    .mapToObj(separator -> layout(
                            () -> new CsvLineReader(upload.text(), (char) separator, skipped),
                            columns,
                            skipped == 0 ? implied : first -> List.of()))
                    .flatMap(Optional::stream)
                    .max(Comparator.comparingInt(
                            (Layout layout) -> layout.header.indexes().size()));
            if (best.isPresent()) {
                return best.get();
            }
        }
        throw Header.missing(columns);
    }

    private static Layout sheet(
            Workbook workbook, @Nullable String wanted, List<Column> columns, UnaryOperator<List<String>> implied) {
        Map<String, Layout> fitting = new LinkedHashMap<>();
        for (Workbook.Sheet sheet : workbook.sheets(wanted)) {
            layout(() -> new SheetLineReader(workbook, sheet), columns, implied)
                    .ifPresent(layout -> fitting.put(Refusal.quote(sheet.name()), layout));
        }
        if (fitting.size() > 1) {
            throw Refusal.invalid("sheet", "the sheets " + fitting.keySet() + " all have such a table; name one");
        }
        return fitting.values().stream().findFirst().orElseThrow(() -> Header.missing(columns));
    }

    private static Optional<Layout> layout(
            Supplier<LineReader> source, List<Column> columns, UnaryOperator<List<String>> implied) {
        try (LineReader lines = source.get()) {
            return Optional.ofNullable(Header.find(lines, columns, implied)).map(header -> new Layout(header, source));
        }
    }
}
