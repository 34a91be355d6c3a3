package io.swmi.subscriber.tables;

import static java.util.Objects.requireNonNullElse;

import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import io.swmi.common.table.Column;
import io.swmi.common.table.ImportReport;
import io.swmi.common.table.Row;
import io.swmi.common.table.TableReader;
import io.swmi.common.table.ValueParsers;
import io.swmi.subscriber.domain.Identity;
import io.swmi.subscriber.domain.Kind;
import io.swmi.subscriber.domain.Settings;
import io.swmi.subscriber.store.BulkChange;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One import of subscribers or groups. It compares a few hundred rows at a time with what is stored. */
final class IdentityImport {
    private record Pending(Row row, Tsi tsi, Map<Column, Tsi> users) {}

    private final Kind kind;
    private final IdentityColumns columns;
    private final Mni home;
    private final TableReader table;
    private final BulkChange change;
    private final ImportReport.Tally tally;
    private final BitSet seenSsis = new BitSet();
    private final List<Pending> pending = new ArrayList<>();

    IdentityImport(Kind kind, IdentityColumns columns, Mni home, TableReader table, BulkChange change) {
        this.kind = kind;
        this.columns = columns;
        this.home = home;
        this.table = table;
        this.change = change;
        tally = new ImportReport.Tally(columns.all());
    }

    ImportReport run(boolean dryRun) {
        table.forEach(this::addRow);
        applyPending();
        table.faults().refuseIfAny();
        return tally.report(dryRun, table.warnings());
    }

    private void addRow(Row row) {
        Tsi tsi = row.get(identityColumn(), this::newIdentity);
        pending.add(new Pending(row, tsi, columns.users(row)));
        if (pending.size() == kind.batchSize()) {
            applyPending();
        }
    }

    private Tsi newIdentity(String text) {
        Tsi tsi = ValueParsers.identity(text, home);
        kind.defaults().checkFor(tsi, home);
        if (seenSsis.get(tsi.ssi())) {
            throw Refusal.invalid("an earlier row has " + tsi + " too");
        }
        seenSsis.set(tsi.ssi());
        return tsi;
    }

    private void applyPending() {
        if (!table.faults().isEmpty()) {
            change.stopWriting();
        }
        Map<Tsi, Identity> stored =
                change.find(pending.stream().map(Pending::tsi).toList());
        Set<Tsi> groups = change.groupsAmong(
                pending.stream().flatMap(each -> each.users.values().stream()).toList());
        for (Pending each : pending) {
            table.faults().check(each.row.line(), () -> apply(each, stored.get(each.tsi), groups));
        }
        pending.clear();
    }

    private void apply(Pending given, @Nullable Identity old, Set<Tsi> groups) {
        Settings before = old == null ? null : identityColumn().attributeFaults(() -> old.requireKind(kind));
        Settings base = requireNonNullElse(before, kind.defaults());
        given.users.forEach((column, user) -> {
            if (user.equals(given.tsi)) {
                throw Refusal.invalid(column.name(), "must not name " + user + " itself");
            }
            if (groups.contains(user) && !base.users().contains(user)) {
                throw Identity.groupUsedAsUser(user).about(column.name());
            }
        });
        Settings after = columns.merge(given.row, base, change);
        if (tally.compare(given.row.line(), before, after, settings -> columns.cells(given.tsi, settings))) {
            change.put(given.tsi, after, before == null);
        }
    }

    private Column identityColumn() {
        return columns.all().get(0);
    }
}
