package io.swmi.emergency.imports;

import io.swmi.common.messages.Refusal;
import io.swmi.common.table.Column;
import io.swmi.common.table.Row;
import io.swmi.common.table.TableReader;
import io.swmi.common.table.Upload;
import io.swmi.common.table.ValueParsers;
import io.swmi.emergency.domain.place.AntennaId;
import io.swmi.emergency.domain.place.MobileCellId;
import io.swmi.emergency.domain.place.Position;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Mobile cells in the layout of OpenCelliD.
 *
 * @param repeated how many rows named a cell again, as two radio types can; the last one counts
 */
public record CellFile(Map<AntennaId, Position> cells, int repeated) {
    private static final int CELLS_MAX = 500_000;
    private static final Column MCC = Column.required("mcc");
    private static final Column NET = Column.required("net", "mnc");
    private static final Column AREA = Column.required("area", "lac", "tac");
    private static final Column CELL = Column.required("cell", "cellid", "cid");
    private static final Column LON = Column.required("lon", "longitude");
    private static final Column LAT = Column.required("lat", "latitude");
    private static final Set<String> RADIOS = Set.of("gsm", "umts", "lte", "nr", "cdma");
    private static final List<String> LAYOUT =
            List.of("radio mcc net area cell unit lon lat range samples changeable created updated averagesignal"
                    .split(" ", -1));

    /** OpenCelliD's files for single countries have no header. */
    public static CellFile read(Upload file) {
        Map<AntennaId, Position> cells = new LinkedHashMap<>();
        try (TableReader table = TableReader.open(
                file,
                List.of(MCC, NET, AREA, CELL, LON, LAT),
                CELLS_MAX,
                first -> first.size() > LAYOUT.indexOf("lat") && RADIOS.contains(first.get(0)) ? LAYOUT : List.of())) {
            table.forEach(row -> {
                Position position =
                        new Position(row.get(LAT, ValueParsers::degrees), row.get(LON, ValueParsers::degrees));
                if (position.equals(new Position(0, 0))) {
                    throw Refusal.invalid("0, 0 stands for an unknown position; leave the cell out");
                }
                cells.put(
                        MobileCellId.of(Stream.of(MCC, NET, AREA, CELL)
                                .map(column -> digits(row, column))
                                .collect(Collectors.joining("-"))),
                        position);
            });
            table.faults().refuseIfAny();
        }
        if (cells.isEmpty()) {
            throw Refusal.invalid("the file has a header and no cells");
        }
        return new CellFile(cells, file.rowsRead() - cells.size());
    }

    /** Zeros in front are kept, since they belong to an MCC or an MNC. */
    private static String digits(Row row, Column column) {
        return row.get(
                column,
                text -> text.chars().allMatch(Character::isDigit) ? text : Long.toString(ValueParsers.whole(text)));
    }
}
