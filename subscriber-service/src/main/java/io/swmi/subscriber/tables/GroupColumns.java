package io.swmi.subscriber.tables;

import static java.util.Objects.requireNonNull;

import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Tsi;
import io.swmi.common.table.Column;
import io.swmi.common.table.Row;
import io.swmi.common.table.ValueParsers;
import io.swmi.subscriber.domain.Group;
import io.swmi.subscriber.domain.HangTime;
import io.swmi.subscriber.domain.Settings;
import io.swmi.subscriber.store.BulkChange;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The columns of a groups file. The members would not fit in a cell, and have a file of their own. */
final class GroupColumns implements IdentityColumns {
    static final Column GTSI = Column.required("gtsi", "gssi");
    private static final Column OPEN = Column.optional("open");
    private static final Column MAY_RAISE = Column.optional("members_may_raise_crv");
    private static final Column PRIORITY = Column.optional("priority");
    private static final Column OUTSIDE_CALLERS = Column.optional("outside_callers");
    private static final Column HANG_SECONDS = Column.optional("hang_seconds");
    static final List<Column> ALL = RightsColumns.join(
            RightsColumns.join(List.of(GTSI, NAME, OPEN, MAY_RAISE), GrantColumns.ALL),
            List.of(PRIORITY, OUTSIDE_CALLERS, HANG_SECONDS));

    @Override
    public List<Column> all() {
        return ALL;
    }

    @Override
    public Group merge(Row row, Settings stored, BulkChange change) {
        Group old = (Group) stored;
        return new Group(
                IdentityColumns.name(row, old),
                row.find(OPEN, ValueParsers::flag).orElse(old.members() == null) ? null : old.users(),
                row.find(MAY_RAISE, ValueParsers::flag).orElse(old.membersMayRaiseCrv()),
                GrantColumns.merge(row, old.crt(), true),
                row.find(PRIORITY, text -> new Priority(ValueParsers.integer(text)))
                        .orElse(old.priority()),
                row.find(OUTSIDE_CALLERS, ValueParsers::flag).orElse(old.outsideCallers()),
                row.has(HANG_SECONDS)
                        ? row.find(HANG_SECONDS, text -> new HangTime(ValueParsers.integer(text)))
                                .orElse(HangTime.NONE)
                        : old.hangSeconds());
    }

    @Override
    public List<?> cells(Tsi tsi, Settings stored) {
        Group group = (Group) stored;
        return RightsColumns.join(
                List.of(
                        tsi,
                        group.name(),
                        ValueParsers.of(group.members() == null),
                        ValueParsers.of(group.membersMayRaiseCrv())),
                RightsColumns.join(
                        GrantColumns.cells(group.crt()),
                        List.of(
                                group.priority().value(),
                                ValueParsers.of(requireNonNull(group.outsideCallers())),
                                Objects.<Object>requireNonNullElse(
                                        requireNonNull(group.hangSeconds()).seconds(), ""))));
    }

    @Override
    public Map<Column, Tsi> users(Row row) {
        return Map.of();
    }
}
