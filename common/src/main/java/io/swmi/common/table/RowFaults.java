package io.swmi.common.table;

import io.swmi.common.messages.Refusal;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Collects the faulty rows of a file, so that one refusal can list them. Not thread-safe. */
public final class RowFaults {
    private static final int KEPT_MAX = 100;

    /** The column is null where the row as a whole is at fault. */
    public record Fault(int line, @Nullable String column, String cause) {
        @Override
        public String toString() {
            return "line " + line + ": " + (column == null ? "" : column + ": ") + cause;
        }
    }

    /** The first fault of each of the first lines, in whatever order they are found. */
    private final NavigableMap<Integer, Fault> kept = new TreeMap<>();

    private int count;

    /** Runs a step for one line, and records its refusal. One that is not the line's fault is rethrown. */
    public void check(int line, Runnable step) {
        try {
            step.run();
        } catch (Refusal refusal) {
            if (refusal.kind() == Refusal.Kind.TOO_LARGE || refusal.kind() == Refusal.Kind.UNAVAILABLE) {
                throw refusal;
            }
            add(new Fault(line, refusal.field(), refusal.fault()));
        }
    }

    public boolean isEmpty() {
        return count == 0;
    }

    public void refuseIfAny() {
        if (!isEmpty()) {
            throw new FaultyFile(List.copyOf(kept.values()), count);
        }
    }

    void add(Fault fault) {
        if (kept.putIfAbsent(fault.line(), fault) == null) {
            count++;
        }
        if (kept.size() > KEPT_MAX) {
            kept.pollLastEntry();
        }
    }
}
