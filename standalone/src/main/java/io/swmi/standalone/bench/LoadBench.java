package io.swmi.standalone.bench;

import io.swmi.standalone.client.Api;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Measures call control under open-loop load: at rising rates, in overload, or for a long time. */
final class LoadBench {
    private static final List<Integer> RATES = List.of(250, 500, 1000, 1500, 2000, 2500, 3000);
    private static final int PAIRS = 2000;
    private static final int OVERLOAD_FACTOR = 3;
    private static final int EMERGENCIES_PER_SECOND = 50;
    private static final int TICKS_PER_SECOND = 500;
    private static final int SOAK_SAMPLES = 15;

    private final SystemUnderTest swmi;
    private final PrintStream out;
    private final CallBench bench;
    private final CallLoad load;

    LoadBench(SystemUnderTest swmi, int inFlight, Duration warmUp, PrintStream out) {
        this.swmi = swmi;
        this.out = out;
        bench = new CallBench(swmi, swmi.client(), out);
        load = new CallLoad(
                swmi.client(), swmi.client(), CallLoad.Config.uncongested(Math.max(PAIRS, inFlight), inFlight, 100));
        bench.warmUp(load, null, warmUp);
    }

    Map<String, Object> latency(int seconds, @Nullable Integer onlyRate) {
        // The closed loop has few, large commits. Small ones run other code, which needs its own warm-up.
        bench.warmUp(load, 1000, Duration.ofSeconds(2L * seconds));
        List<Map<String, Object>> points = new ArrayList<>();
        for (int rate : onlyRate == null ? RATES : List.of(onlyRate)) {
            bench.begin(load);
            bench.startAtRate(load, rate * seconds, rate);
            bench.finish(load);
            CallerPool.Results results = load.ordinary();
            Map<String, Object> point = new LinkedHashMap<>();
            point.put("rate", rate);
            point.put("notCompleted", (long) rate * seconds - load.completed());
            point.put("setupP50Ms", results.setUpMillis(50));
            point.put("setupP99Ms", results.setUpMillis(99));
            point.put("offerP99Ms", results.offerMicros().getValueAtPercentile(99) / 1000.0);
            out.println("  " + point);
            points.add(point);
        }
        return Map.of("points", points);
    }

    Map<String, Object> overload(int seconds) throws IOException {
        long sustainable = bench.runClosedLoop(load, Duration.ofSeconds(Math.max(1, seconds / 3)));
        long heapBefore = swmi.liveHeapBytes();
        long rate = OVERLOAD_FACTOR * sustainable;
        out.printf(
                Locale.ROOT, "Measuring %,d set-ups and %d emergency calls a second%n", rate, EMERGENCIES_PER_SECOND);
        long startNanos = bench.begin(load);
        for (long tick = 1; tick <= (long) seconds * TICKS_PER_SECOND; tick++) {
            load.startAt(
                    CallBench.awaitDue(startNanos, tick, TICKS_PER_SECOND),
                    dueAt(tick, rate),
                    dueAt(tick, EMERGENCIES_PER_SECOND));
            bench.report(load);
        }
        bench.finish(load);
        long heapAtEnd = swmi.liveHeapBytes();
        CallerPool.Results ordinary = load.ordinary();
        CallerPool.Results emergencies = load.urgent();
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("sustainablePerSecond", sustainable);
        result.put("offeredPerSecond", rate);
        result.put("completed", ordinary.count(CallerPool.Outcome.COMPLETED));
        result.put("shed", ordinary.count(CallerPool.Outcome.SHED));
        result.put(
                "failed",
                rate * seconds
                        - ordinary.count(CallerPool.Outcome.COMPLETED)
                        - ordinary.count(CallerPool.Outcome.SHED));
        result.put("setupP99Ms", ordinary.setUpMillis(99));
        result.put("emergencyCalls", EMERGENCIES_PER_SECOND * seconds);
        result.put(
                "emergencyFailed",
                (long) EMERGENCIES_PER_SECOND * seconds - emergencies.count(CallerPool.Outcome.COMPLETED));
        result.put("emergencyP50Ms", emergencies.setUpMillis(50));
        result.put("emergencyP99Ms", emergencies.setUpMillis(99));
        result.put("liveAtEnd", swmi.count("call_control.live_call"));
        result.put("heapMegabytes", List.of(heapBefore / 1_000_000, heapAtEnd / 1_000_000));
        return result;
    }

    /** The load pauses for each full garbage collection, which would otherwise count against the calls. */
    Map<String, Object> soak(int seconds, int rate) throws IOException {
        List<Long> heap = new ArrayList<>();
        List<Long> outbox = new ArrayList<>();
        int span = Math.max(1, seconds / SOAK_SAMPLES);
        Api api = swmi.client().callControl();
        bench.begin(load);
        for (int sample = 0; sample < SOAK_SAMPLES; sample++) {
            long rowsMax = 0;
            for (int second = 0; second < span; second++) {
                CompletableFuture<Double> rows = CompletableFuture.supplyAsync(() -> api.metric("swmi_outbox_rows"));
                bench.startAtRate(load, rate, rate);
                rowsMax = Math.max(rowsMax, Math.round(rows.join()));
            }
            bench.finish(load);
            heap.add(swmi.liveHeapBytes() / 1_000_000);
            outbox.add(rowsMax);
            out.printf(
                    Locale.ROOT,
                    "After %d s: heap %d MB, outbox at most %d rows%n",
                    (sample + 1) * span,
                    heap.get(sample),
                    rowsMax);
        }
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("completed", load.completed());
        result.put("shed", load.ordinary().count(CallerPool.Outcome.SHED));
        result.put("failed", load.ordinary().count(CallerPool.Outcome.FAILED));
        result.put("heapMegabytes", heap);
        result.put("outboxRowsMax", outbox);
        return result;
    }

    private static long dueAt(long tick, long perSecond) {
        return tick * perSecond / TICKS_PER_SECOND - (tick - 1) * perSecond / TICKS_PER_SECOND;
    }
}
