package io.swmi.callcontrol.api;

import static java.util.Objects.requireNonNullElse;

import io.swmi.callcontrol.domain.mobility.CellProvisioning;
import io.swmi.callcontrol.domain.model.Cell;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.callcontrol.runtime.Job;
import io.swmi.callcontrol.runtime.Lane;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Refusal;
import io.swmi.common.table.Column;
import io.swmi.common.table.ImportReport;
import io.swmi.common.table.Row;
import io.swmi.common.table.RowFaults;
import io.swmi.common.table.TableReader;
import io.swmi.common.table.Upload;
import io.swmi.common.table.ValueParsers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One import of cells. The file is read on the request's thread, and then compared and applied in one decision. */
public final class CellImport implements Job<Boolean> {
    /** Calls wait while the writer goes through them. */
    private static final int ROWS_MAX = 10_000;

    private static final Column ID = Column.required("cell", "id", "cell id");
    private static final Column CHANNELS = Column.optional("channels");
    private static final Column QUEUE_SECONDS = Column.optional("queue_seconds");
    private static final Column LATITUDE = Column.optional("latitude", "lat");
    private static final Column LONGITUDE = Column.optional("longitude", "lon");
    public static final List<Column> COLUMNS = List.of(ID, CHANNELS, QUEUE_SECONDS, LATITUDE, LONGITUDE);

    /** A sum of channels under this word would otherwise pass for a cell. */
    private static final Pattern TOTALS = Pattern.compile("(?i)totals?|totaal|totale|summe|sum|gesamt");

    private final Map<CellId, Row> rows = new LinkedHashMap<>();
    private final ImportReport.Tally tally = new ImportReport.Tally(COLUMNS);
    private final RowFaults faults;
    private final List<String> warnings;

    private final boolean dryRun;
    private final boolean force;

    CellImport(Upload file, boolean dryRun, boolean force) {
        this.dryRun = dryRun;
        this.force = force;
        try (TableReader table = TableReader.open(file, COLUMNS, ROWS_MAX)) {
            table.forEach(row -> {
                Row earlier = rows.putIfAbsent(row.get(ID, CellId::new), row);
                if (earlier != null) {
                    throw Refusal.invalid(ID.name(), "line " + earlier.line() + " has this cell too");
                }
            });
            faults = table.faults();
            warnings = table.warnings();
        }
    }

    /** Those of the file's cells that exist. */
    Map<?, ?> existingCells(State state) {
        return rows.keySet().stream()
                .filter(state.cells()::containsKey)
                .collect(Collectors.toMap(id -> id, state::cell));
    }

    @Override
    public Lane lane() {
        return Lane.ONGOING;
    }

    /** Returns whether the file is free of faults; if not, nothing has changed. */
    @Override
    public Boolean run(Transaction transaction) {
        Map<CellId, Cell> changed = new LinkedHashMap<>();
        rows.forEach((id, row) -> faults.check(row.line(), () -> {
            Cell before = transaction.state().cells().get(id);
            if (before == null && TOTALS.matcher(id.value()).matches()) {
                throw Refusal.invalid(ID.name(), "looks like a row of totals; take it out");
            }
            Cell after = merge(row, requireNonNullElse(before, Cell.DEFAULT));
            CellProvisioning.check(transaction.state(), id, after, force);
            if (tally.compare(row.line(), before, after, cell -> cells(id, cell))) {
                changed.put(id, after);
            }
        }));
        if (faults.isEmpty() && !dryRun) {
            changed.forEach((id, cell) -> transaction.decide(new Command.PutCell(id, cell, force)));
        }
        return faults.isEmpty();
    }

    ImportReport report() {
        faults.refuseIfAny();
        return tally.report(dryRun, warnings);
    }

    private static Cell merge(Row row, Cell stored) {
        try {
            return new Cell(
                    row.find(CHANNELS, ValueParsers::integer).orElse(stored.channels()),
                    row.find(QUEUE_SECONDS, ValueParsers::integer).orElse(stored.queueSeconds()),
                    row.replace(LATITUDE, ValueParsers::degrees, stored.latitude()),
                    row.replace(LONGITUDE, ValueParsers::degrees, stored.longitude()),
                    stored.hangSeconds());
        } catch (Refusal refusal) {
            throw "queueSeconds".equals(refusal.field()) ? refusal.about(QUEUE_SECONDS.name()) : refusal;
        }
    }

    private static List<?> cells(CellId id, Cell cell) {
        return List.of(
                id,
                cell.channels(),
                cell.queueSeconds(),
                Objects.toString(cell.latitude(), ""),
                Objects.toString(cell.longitude(), ""));
    }
}
