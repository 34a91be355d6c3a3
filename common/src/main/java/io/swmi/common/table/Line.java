package io.swmi.common.table;

import java.util.List;
import java.util.Map;

/**
 * A record of a CSV file or a row of a sheet, with its values stripped.
 *
 * @param number as an editor or a spreadsheet shows it
 * @param cellFaults by index, why a cell has no value that can be used
 */
record Line(int number, List<String> values, Map<Integer, String> cellFaults) {
    /** Without the empty values at the end. */
    int width() {
        int width = values.size();
        while (width > 0 && values.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    List<String> keys() {
        return values.subList(0, width()).stream().map(Column::key).toList();
    }
}
