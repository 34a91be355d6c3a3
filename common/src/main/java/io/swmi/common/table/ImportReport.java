package io.swmi.common.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What an import has changed, or in a dry run would change.
 *
 * @param changes the first of them, value by value
 */
public record ImportReport(
        boolean dryRun,
        int created,
        int changed,
        int deleted,
        int unchanged,
        List<Change> changes,
        List<String> warnings) {
    private static final int CHANGES_SHOWN_MAX = 100;

    /** What the import does to one item. */
    public enum Effect {
        CREATED,
        CHANGED,
        DELETED,
        UNCHANGED
    }

    /** A value before and after, as an export would show it. */
    public record Values(String before, String after) {}

    /** {@code values} has the columns that differ. */
    public record Change(int line, String id, Effect effect, Map<String, Values> values) {}

    /** Builds a report. The cells that it is given are in the order of its columns, and the first is the id. */
    public static final class Tally {
        private final List<Column> columns;
        private final Map<Effect, Integer> counts = new EnumMap<>(Effect.class);
        private final List<Change> changes = new ArrayList<>();

        public Tally(List<Column> columns) {
            this.columns = columns;
        }

        /** Counts a row, and says whether it changes anything. */
        public <T> boolean compare(int line, @Nullable T before, T after, Function<T, List<?>> cells) {
            Effect effect = before == null ? Effect.CREATED : before.equals(after) ? Effect.UNCHANGED : Effect.CHANGED;
            if (count(effect)) {
                List<?> old = before == null ? Collections.nCopies(columns.size(), "") : cells.apply(before);
                List<?> now = cells.apply(after);
                Map<String, Values> values = new LinkedHashMap<>();
                for (int i = 1; i < columns.size(); i++) {
                    if (!old.get(i).equals(now.get(i))) {
                        values.put(
                                columns.get(i).name(),
                                new Values(old.get(i).toString(), now.get(i).toString()));
                    }
                }
                changes.add(new Change(line, now.get(0).toString(), effect, values));
            }
            return effect != Effect.UNCHANGED;
        }

        /** Counts something that has no values of its own. */
        public void add(int line, Effect effect, Supplier<String> id) {
            if (count(effect)) {
                changes.add(new Change(line, id.get(), effect, Map.of()));
            }
        }

        public int of(Effect effect) {
            return counts.getOrDefault(effect, 0);
        }

        public ImportReport report(boolean dryRun, List<String> warnings) {
            return new ImportReport(
                    dryRun,
                    of(Effect.CREATED),
                    of(Effect.CHANGED),
                    of(Effect.DELETED),
                    of(Effect.UNCHANGED),
                    List.copyOf(changes),
                    warnings);
        }

        /** Says whether the change is to be shown too. */
        private boolean count(Effect effect) {
            counts.merge(effect, 1, Integer::sum);
            return effect != Effect.UNCHANGED && changes.size() < CHANGES_SHOWN_MAX;
        }
    }
}
