package io.swmi.subscriber.tables;

import io.swmi.common.messages.CrtGrant;
import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Refusal;
import io.swmi.common.table.Column;
import io.swmi.common.table.Row;
import io.swmi.common.table.ValueParsers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The call retention columns of a file: five for the grant for all services, and one for the other grants. */
final class GrantColumns {
    private static final Column MIN = Column.optional("crv_min");
    private static final Column MAX = Column.optional("crv_max");
    private static final Column DEFAULT = Column.optional("crv_default");
    private static final Column FORWARD = Column.optional("crv_forward");
    private static final Column BACKWARD = Column.optional("crv_backward");
    private static final Column BY_SERVICE = Column.optional("crv_by_service");
    private static final List<Column> RANGE = List.of(MIN, MAX, DEFAULT);
    static final List<Column> ALL = List.of(MIN, MAX, DEFAULT, FORWARD, BACKWARD, BY_SERVICE);

    private GrantColumns() {}

    /** With {@code emptyRemoves}, a grant goes if the file has all of its columns and the row leaves them empty. */
    static CrtGrants merge(Row row, CrtGrants stored, boolean emptyRemoves) {
        List<CrtGrant> grants = new ArrayList<>();
        Optional<CrtGrant> general = general(stored);
        boolean noRange = RANGE.stream().allMatch(column -> row.text(column).isEmpty());
        if (!noRange || (general.isPresent() && !(emptyRemoves && RANGE.stream().allMatch(row::has)))) {
            grants.add(merge(row, general));
        }
        grants.addAll(row.find(BY_SERVICE, ServiceGrantsCell::read)
                .orElse(emptyRemoves && row.has(BY_SERVICE) ? List.of() : byService(stored)));
        return new CrtGrants(grants);
    }

    static List<?> cells(CrtGrants grants) {
        String byService = ServiceGrantsCell.write(byService(grants));
        return general(grants)
                .<List<?>>map(grant -> List.of(
                        grant.min().value(),
                        grant.max().value(),
                        grant.byDefault().value(),
                        ValueParsers.of(grant.forward()),
                        ValueParsers.of(grant.backward()),
                        byService))
                .orElse(List.of("", "", "", "", "", byService));
    }

    private static CrtGrant merge(Row row, Optional<CrtGrant> old) {
        Crv byDefault = row.find(DEFAULT, ServiceGrantsCell::crv)
                .or(() -> old.map(CrtGrant::byDefault))
                .orElse(Crv.NONE);
        Crv min = row.find(MIN, ServiceGrantsCell::crv)
                .or(() -> old.map(CrtGrant::min))
                .orElse(Crv.NONE);
        Crv max = row.find(MAX, ServiceGrantsCell::crv)
                .or(() -> old.map(CrtGrant::max))
                .orElse(byDefault);
        boolean forward = row.find(FORWARD, ValueParsers::flag)
                .or(() -> old.map(CrtGrant::forward))
                .orElse(true);
        boolean backward = row.find(BACKWARD, ValueParsers::flag)
                .or(() -> old.map(CrtGrant::backward))
                .orElse(true);
        try {
            return new CrtGrant(List.of(), min, max, byDefault, forward, backward);
        } catch (Refusal refusal) {
            throw refusal.about("crv_" + refusal.field());
        }
    }

    private static Optional<CrtGrant> general(CrtGrants grants) {
        return grants.all().stream().filter(grant -> grant.services().isEmpty()).findFirst();
    }

    private static List<CrtGrant> byService(CrtGrants grants) {
        return grants.all().stream()
                .filter(grant -> !grant.services().isEmpty())
                .toList();
    }
}
