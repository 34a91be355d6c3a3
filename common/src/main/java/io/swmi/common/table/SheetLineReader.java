package io.swmi.common.table;

import io.swmi.common.messages.Blanks;
import io.swmi.common.messages.Refusal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one sheet. A formula is not evaluated: its cell has the saved value. Not thread-safe. */
final class SheetLineReader implements LineReader {
    private static final int COLUMNS_MAX = 16_384;
    private static final int ROW_CHARS_MAX = 64 << 10;
    private static final int LETTERS = 26;

    /** A spreadsheet shows 15 digits, and saves 17. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d+):([A-Z]+)(\\d+)");

    private final Workbook workbook;
    private final XmlPart xml;
    private boolean ended;
    private int number;

    private record Cell(String text, @Nullable String fault) {}

    SheetLineReader(Workbook workbook, Workbook.Sheet sheet) {
        this.workbook = workbook;
        xml = workbook.open(sheet.path());
    }

    @Override
    public @Nullable Line next() {
        while (!ended && xml.nextWithin("sheetData")) {
            if (xml.is("row")) {
                Line line = row();
                if (line.width() > 0) {
                    return line;
                }
            }
        }
        ended = true;
        return null;
    }

    /** Merged cells show one value for all, but only the first holds it. */
    @Override
    public void finish(Header header, RowFaults faults) {
        while (xml.find("mergeCell")) {
            Matcher range = RANGE.matcher(xml.attribute("ref"));
            if (range.matches() && index(range.group(2)) > header.line()) {
                header.indexes().forEach((column, index) -> {
                    if (index >= column(range.group(1)) && index <= column(range.group(3))) {
                        faults.add(new RowFaults.Fault(
                                index(range.group(2)),
                                column.name(),
                                "the cells " + range.group() + " are merged; give each its own value"));
                    }
                });
            }
        }
    }

    @Override
    public void close() {
        xml.close();
    }

    private Line row() {
        number = xml.attribute("r").isEmpty() ? number + 1 : index(xml.attribute("r"));
        List<String> values = new ArrayList<>();
        Map<Integer, String> cellFaults = new HashMap<>();
        int chars = 0;
        for (int column = -1; xml.nextWithin("row"); ) {
            if (!xml.is("c")) {
                continue;
            }
            String reference = xml.attribute("r");
            column = reference.isEmpty() ? column + 1 : column(reference);
            Workbook.require(column >= values.size() && column < COLUMNS_MAX);
            Cell cell = cell();
            chars += cell.text.length();
            if (chars > ROW_CHARS_MAX) {
                throw FaultyFile.at(number, null, "the row is longer than 64 KiB");
            }
            if (!cell.text.isEmpty()) {
                values.addAll(Collections.nCopies(column - values.size(), ""));
                values.add(cell.text);
            }
            if (cell.fault != null) {
                cellFaults.put(column, cell.fault);
            }
        }
        return new Line(number, values, cellFaults);
    }

    private Cell cell() {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = "";
        boolean formula = false;
        while (xml.nextWithin("c")) {
            if (xml.is("v")) {
                value = xml.text();
            } else if (xml.is("is")) {
                value = xml.richText();
            } else if (xml.is("f")) {
                formula = true;
            }
        }
        if (value.isEmpty()) {
            return formula && !type.equals("str")
                    ? new Cell("=", "is a formula that was saved without its result; open the file and save it again")
                    : new Cell("", null);
        }
        boolean numeric = type.isEmpty() || type.equals("n");
        if (type.equals("d") || (numeric && !style.isEmpty() && workbook.showsDate(index(style)))) {
            return new Cell(
                    value, "the spreadsheet has made a date of it; format the column as text and type it again");
        }
        return switch (type) {
            case "s" -> new Cell(Blanks.strip(workbook.sharedString(index(value))), null);
            case "b" -> new Cell(value.equals("1") || value.equals("true") ? "TRUE" : "FALSE", null);
            case "e" -> new Cell(value, "holds the error " + Refusal.quote(value));
            default -> new Cell(numeric ? plain(value) : Blanks.strip(value), null);
        };
    }

    private static String plain(String number) {
        if (number.chars().allMatch(Character::isDigit)) {
            return number;
        }
        try {
            return BigDecimal.valueOf(Double.parseDouble(number))
                    .round(SHOWN)
                    .stripTrailingZeros()
                    .toPlainString();
        } catch (NumberFormatException e) {
            throw Workbook.damaged();
        }
    }

    private static int index(String digits) {
        try {
            int index = Integer.parseInt(digits);
            Workbook.require(index >= 0);
            return index;
        } catch (NumberFormatException e) {
            throw Workbook.damaged();
        }
    }

    /** The column of a reference such as AB12, counted from 0. */
    private static int column(String reference) {
        int column = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A' && column <= COLUMNS_MAX; i++) {
            column = column * LETTERS + reference.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }
}
