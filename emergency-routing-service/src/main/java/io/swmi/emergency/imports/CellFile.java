package io.swmi.emergency.imports;

import io.swmi.common.messages.Refusal;
import io.swmi.emergency.domain.place.AntennaId;
import io.swmi.emergency.domain.place.MobileCellId;
import io.swmi.emergency.domain.place.Position;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mobile cells in the layout of OpenCelliD.
 *
 * @param repeated how many rows named a cell again, as two radio types can; the last one counts
 */
public record CellFile(Map<AntennaId, Position> cells, int repeated) {
    private static final int CELLS_MAX = 500_000;
    private static final Csv.Column MCC = Csv.Column.required("mcc");
    private static final Csv.Column NET = Csv.Column.required("net", "mnc");
    private static final Csv.Column AREA = Csv.Column.required("area", "lac", "tac");
    private static final Csv.Column CELL = Csv.Column.required("cell", "cellid", "cid");
    private static final Csv.Column LON = Csv.Column.required("lon", "longitude");
    private static final Csv.Column LAT = Csv.Column.required("lat", "latitude");

    private static final Set<String> RADIOS = Set.of("gsm", "umts", "lte", "nr", "cdma");
    private static final List<String> LAYOUT =
            List.of("radio mcc net area cell unit lon lat range samples changeable created updated averagesignal"
                    .split(" ", -1));

    /** Some programs write whole numbers as 12.0. As 1.000 it may be a thousand, so that is refused. */
    private static final Pattern WHOLE = Pattern.compile("\\+?(\\d{1,18})(?:[.,]00?)?");

    private static final Pattern DEGREES = Pattern.compile("[+-]?\\d{0,3}\\.?\\d+([eE][+-]?\\d{1,2})?");

    /** OpenCelliD's files for single countries have no header. */
    public static CellFile read(byte[] file) {
        Map<AntennaId, Position> cells = new LinkedHashMap<>();
        AtomicInteger rows = new AtomicInteger();
        Csv.read(
                file,
                List.of(MCC, NET, AREA, CELL, LON, LAT),
                first -> first.size() > LAYOUT.indexOf("lat") && RADIOS.contains(first.get(0)) ? LAYOUT : List.of(),
                row -> {
                    if (rows.incrementAndGet() > CELLS_MAX) {
                        throw Refusal.invalid("a file may have at most " + CELLS_MAX + " cells");
                    }
                    Position position = new Position(degrees(row, LAT), degrees(row, LON));
                    if (position.equals(new Position(0, 0))) {
                        throw Refusal.invalid("0, 0 stands for an unknown position; leave the cell out");
                    }
                    cells.put(
                            MobileCellId.of(whole(row, MCC) + "-" + whole(row, NET) + "-" + whole(row, AREA) + "-"
                                    + whole(row, CELL)),
                            position);
                });
        if (cells.isEmpty()) {
            throw Refusal.invalid("the file has a header and no cells");
        }
        return new CellFile(cells, rows.get() - cells.size());
    }

    private static String whole(Csv.Row row, Csv.Column column) {
        Matcher whole = WHOLE.matcher(row.get(column));
        if (!whole.matches()) {
            throw Refusal.invalid(
                    column.names().get(0), "must be decimal digits alone, not " + Refusal.quote(row.get(column)));
        }
        return whole.group(1);
    }

    /** No coordinate reaches a thousand, so a comma can only be the decimal mark. */
    private static double degrees(Csv.Row row, Csv.Column column) {
        String text = row.get(column).replace(',', '.').replace('\u2212', '-');
        if (!DEGREES.matcher(text).matches()) {
            throw Refusal.invalid(
                    column.names().get(0), "must be decimal degrees, not " + Refusal.quote(row.get(column)));
        }
        return Double.parseDouble(text);
    }
}
