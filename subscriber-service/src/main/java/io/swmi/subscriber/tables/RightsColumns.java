package io.swmi.subscriber.tables;

import io.swmi.common.messages.Priority;
import io.swmi.common.table.Column;
import io.swmi.common.table.Row;
import io.swmi.common.table.ValueParsers;
import io.swmi.subscriber.domain.ServiceProfile;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns that a service profile has, and a subscriber without one. */
final class RightsColumns {
    private static final Column MAX_PRIORITY = Column.optional("max_priority");
    private static final Column CCBS = Column.optional("ccbs");
    static final List<Column> ALL = join(List.of(MAX_PRIORITY, CCBS), GrantColumns.ALL);

    private RightsColumns() {}

    static ServiceProfile merge(Row row, ServiceProfile stored) {
        return merge(row, stored, true);
    }

    /** The row of a subscriber with a profile may repeat the profile's values, or leave them empty. */
    static void requireAgrees(Row row, ServiceProfile.Named profile) {
        ServiceProfile given = merge(row, profile.rights(), false);
        if (!given.equals(profile.rights())) {
            List<?> own = cells(given);
            List<?> shared = cells(profile.rights());
            Column first = IntStream.range(0, ALL.size())
                    .filter(i -> !own.get(i).equals(shared.get(i)))
                    .mapToObj(ALL::get)
                    .filter(column -> !row.text(column).isEmpty())
                    .findFirst()
                    .orElseThrow();
            throw ServiceProfile.conflictsWithProfile(first.name(), profile.id());
        }
    }

    static List<?> cells(ServiceProfile rights) {
        return join(
                List.of(rights.maxPriority().value(), ValueParsers.of(rights.ccbs())),
                GrantColumns.cells(rights.crt()));
    }

    static <T> List<T> join(List<? extends T> first, List<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }

    private static ServiceProfile merge(Row row, ServiceProfile stored, boolean emptyRemoves) {
        return new ServiceProfile(
                row.find(MAX_PRIORITY, text -> new Priority(ValueParsers.integer(text)))
                        .orElse(stored.maxPriority()),
                row.find(CCBS, ValueParsers::flag).orElse(stored.ccbs()),
                GrantColumns.merge(row, stored.crt(), emptyRemoves));
    }
}
