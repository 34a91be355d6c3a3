package io.swmi.common.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swmi.common.messages.Refusal;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.Worksheet;

/** Writes a table that {@link TableReader} reads back as it was. A cell is a number or a text, and never a formula. */
public final class TableWriter {
    private static final int SHEET_ROWS_MAX = 1 << 20;
    private static final int ROWS_HELD = 1000;

    /** In a workbook, {@code _x0041_} stands for A. */
    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    /** The kinds of file. */
    public enum Format {
        CSV,
        XLSX;

        static Format named(String name) {
            return Stream.of(values())
                    .filter(format -> format.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> Refusal.invalid("format", "must be csv or xlsx, not " + Refusal.quote(name)));
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private TableWriter() {}

    /** {@code rows} hands each row to the consumer that it is given. The stream is flushed and left open. */
    public static void write(
            Format format, OutputStream out, String name, List<Column> columns, Consumer<Consumer<List<?>>> rows)
            throws IOException {
        switch (format) {
            case CSV -> csv(out, columns, rows);
            case XLSX -> xlsx(out, name, columns, rows);
        }
        out.flush();
    }

    private static void csv(OutputStream out, List<Column> columns, Consumer<Consumer<List<?>>> rows)
            throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        // Without the mark, Excel reads the file in the local code page.
        text.write('\uFEFF');
        CSVFormat.RFC4180.printRecord(text, columns.toArray());
        rows.accept(row -> {
            try {
                CSVFormat.RFC4180.printRecord(
                        text,
                        row.stream()
                                .map(cell -> cell instanceof Number ? cell : FormulaEscaping.escape(cell.toString()))
                                .toArray());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        text.flush();
    }

    private static void xlsx(OutputStream out, String name, List<Column> columns, Consumer<Consumer<List<?>>> rows)
            throws IOException {
        org.dhatim.fastexcel.Workbook workbook = new org.dhatim.fastexcel.Workbook(out, "swmi", null);
        Worksheet sheet = workbook.newWorksheet(name);
        sheet.freezePane(0, 1);
        for (int i = 0; i < columns.size(); i++) {
            sheet.width(i, Math.max(columns.get(i).name().length() + 2, i < 2 ? 22 : 0));
        }
        AtomicInteger next = new AtomicInteger();
        put(sheet, next.getAndIncrement(), columns);
        sheet.range(0, 0, 0, columns.size() - 1).style().bold().set();
        rows.accept(row -> put(sheet, next.getAndIncrement(), row));
        workbook.finish();
    }

    private static void put(Worksheet sheet, int number, List<?> row) {
        if (number == SHEET_ROWS_MAX) {
            throw Refusal.invalid("format", "a sheet holds 1,048,575 rows, and there are more; export them as CSV");
        }
        for (int i = 0; i < row.size(); i++) {
            String text = FormulaEscaping.escape(row.get(i).toString());
            if (row.get(i) instanceof Number value) {
                sheet.value(number, i, value);
            } else if (!text.isEmpty()) {
                sheet.inlineString(
                        number,
                        i,
                        text.contains("_x") ? LIKE_AN_ESCAPE.matcher(text).replaceAll("_x005F_") : text);
            }
        }
        try {
            if (number % ROWS_HELD == ROWS_HELD - 1) {
                sheet.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
