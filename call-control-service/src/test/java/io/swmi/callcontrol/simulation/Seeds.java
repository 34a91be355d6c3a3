package io.swmi.callcontrol.simulation;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/** Runs a simulation from many seeds. A failure names its seed: run that one with {@code -Dsimulation.seed=N -Dsimulation.steps=5000}. */
public final class Seeds {
    private static final int STEPS_PER_SEED = 5000;
    private static final long STEPS = Long.getLong("simulation.steps", 200_000);
    private static final long FIRST_SEED = Long.getLong("simulation.seed", 1);

    /** Storing and loading everything takes longer than all other checks together, so a long run does it only now and then. */
    static final int STEPS_PER_STORAGE_CHECK = STEPS > 1_000_000 ? 100 : 1;

    /** {@code seen} counts what has happened, which shows that the runs have been where the rules are hard. */
    public record Run(Runnable step, Runnable drain, Map<String, Integer> seen) {}

    private Seeds() {}

    public static Map<String, Integer> run(LongFunction<Run> start) {
        return run(STEPS, start);
    }

    /** For a simulation that runs beside a fuller one of the same rules. */
    public static Map<String, Integer> runQuarter(LongFunction<Run> start) {
        return run(Math.max(STEPS_PER_SEED, STEPS / 4), start);
    }

    private static Map<String, Integer> run(long steps, LongFunction<Run> start) {
        Map<String, Integer> seen = new ConcurrentHashMap<>();
        LongStream.range(FIRST_SEED, FIRST_SEED + steps / STEPS_PER_SEED)
                .parallel()
                .forEach(seed ->
                        play(seed, start.apply(seed)).forEach((what, count) -> seen.merge(what, count, Integer::sum)));
        System.out.println(steps + " steps: " + new TreeMap<>(seen));
        assumeTrue(steps > STEPS_PER_SEED, "the seed has held, but one alone does not come by every hard case");
        return seen;
    }

    static Map<String, Integer> play(long seed, Run run) {
        int step = 0;
        try {
            for (; step < STEPS_PER_SEED; step++) {
                run.step().run();
            }
            run.drain().run();
        } catch (RuntimeException e) {
            throw new AssertionError("seed " + seed + ", step " + step + ": " + e.getMessage(), e);
        }
        return run.seen();
    }
}
