package io.swmi.common.table;

import io.swmi.common.messages.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file's header row, and the index of each known column in it.
 *
 * @param line 0 if the file has no header, and its layout is implied
 */
record Header(int line, List<String> titles, List<String> keys, Map<Column, Integer> indexes) {
    static final int WITHIN_LINES = 20;

    /** The first line at the top that has all required columns, or null. One that names a single column may be a title. */
    static @Nullable Header find(LineReader lines, List<Column> columns, UnaryOperator<List<String>> implied) {
        Header first = null;
        try {
            for (int i = 0; i < WITHIN_LINES; i++) {
                Line line = lines.next();
                if (line == null) {
                    break;
                }
                Header found = of(line, columns);
                if (found == null && i == 0) {
                    found = of(new Line(0, implied.apply(line.keys()), Map.of()), columns);
                }
                if (found != null && found.indexes.size() > 1) {
                    return found;
                }
                first = first == null ? found : first;
            }
        } catch (FaultyFile unreadableFromHere) {
            // The separator is wrong, or the fault is met again when the rows are read.
            return first;
        }
        return first;
    }

    static Refusal missing(List<Column> columns) {
        return new Refusal(
                Refusal.Kind.INVALID,
                "NO_HEADER",
                null,
                "found no header with the columns "
                        + columns.stream().filter(Column::isRequired).toList() + " in the first " + WITHIN_LINES
                        + " lines");
    }

    void checkNoColumnTwice() {
        indexes.forEach((column, index) -> {
            if (keys.lastIndexOf(keys.get(index)) != index) {
                throw FaultyFile.at(line, column.name(), "the header has this column twice");
            }
        });
    }

    /** Concatenated files repeat the header. */
    boolean isRepeatedBy(Line other) {
        return other.width() == keys.size()
                && other.values().get(keys.size() - 1).equalsIgnoreCase(titles.get(keys.size() - 1))
                && other.keys().equals(keys);
    }

    /** The titles that name none of the columns. */
    List<String> unknownTitles() {
        return IntStream.range(0, keys.size())
                .filter(index -> line > 0 && !keys.get(index).isEmpty() && !indexes.containsValue(index))
                .mapToObj(titles::get)
                .toList();
    }

    private static @Nullable Header of(Line line, List<Column> columns) {
        List<String> keys = line.keys();
        Map<Column, Integer> indexes = new LinkedHashMap<>();
        for (Column column : columns) {
            int index = column.indexIn(keys);
            if (index >= 0) {
                indexes.put(column, index);
            } else if (column.isRequired()) {
                return null;
            }
        }
        return indexes.isEmpty() ? null : new Header(line.number(), line.values(), keys, indexes);
    }
}
