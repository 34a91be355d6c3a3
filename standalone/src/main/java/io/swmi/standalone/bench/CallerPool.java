package io.swmi.standalone.bench;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/** The radio pairs that call at one priority, with their due calls and results. Guarded by {@link CallLoad}'s monitor. */
final class CallerPool {
    /** How a call ends. */
    enum Outcome {
        COMPLETED,
        SHED,
        PREEMPTED,
        FAILED
    }

    /** The caller has an odd SSI and the called radio the next one, in another cell. */
    static final class Pair {
        final int number;
        final CallerPool pool;
        long dueNanos;
        int steps;

        Pair(int number, CallerPool pool) {
            this.number = number;
            this.pool = pool;
        }
    }

    /** The results since the last reset. */
    record Results(Map<Outcome, Long> outcomes, Histogram setUpMicros, Histogram offerMicros) {
        long count(Outcome outcome) {
            return outcomes.getOrDefault(outcome, 0L);
        }

        double setUpMillis(double percentile) {
            return setUpMicros.getValueAtPercentile(percentile) / 1000.0;
        }
    }

    final int priority;
    final List<Pair> pairs;
    final Histogram setUpMicros = new Histogram(3);
    final Histogram offerMicros = new Histogram(3);

    private final int backToBackMax;
    private final Deque<Pair> idle = new ArrayDeque<>();
    /** When the calls were due that have found no idle pair yet. Their wait counts as set-up time. */
    private final Deque<Long> overdue = new ArrayDeque<>();

    private final Map<Outcome, Long> outcomes = new EnumMap<>(Outcome.class);
    private long backToBack;

    CallerPool(int firstPair, int size, int backToBackMax, int priority) {
        this.backToBackMax = backToBackMax;
        this.priority = priority;
        pairs = IntStream.range(firstPair, firstPair + size)
                .mapToObj(number -> new Pair(number, this))
                .toList();
        idle.addAll(pairs);
    }

    void startBackToBack(long calls) {
        backToBack = calls;
    }

    void startAt(long dueNanos) {
        overdue.add(dueNanos);
    }

    void stopStarting() {
        backToBack = 0;
        overdue.clear();
    }

    /** The pair that is to call now, if any is. */
    @Nullable
    Pair next() {
        if (idle.isEmpty() || (overdue.isEmpty() && (backToBack == 0 || pairs.size() - idle.size() >= backToBackMax))) {
            return null;
        }
        Pair pair = idle.remove();
        backToBack -= overdue.isEmpty() ? 1 : 0;
        pair.dueNanos = overdue.isEmpty() ? System.nanoTime() : overdue.remove();
        pair.steps = 0;
        return pair;
    }

    void end(Pair pair, Outcome outcome) {
        outcomes.merge(outcome, 1L, Long::sum);
        idle.add(pair);
    }

    boolean isIdle() {
        return idle.size() == pairs.size();
    }

    long count(Outcome outcome) {
        return outcomes.getOrDefault(outcome, 0L);
    }

    Results results() {
        return new Results(Map.copyOf(outcomes), setUpMicros.copy(), offerMicros.copy());
    }

    void resetResults() {
        outcomes.clear();
        setUpMicros.reset();
        offerMicros.reset();
    }
}
