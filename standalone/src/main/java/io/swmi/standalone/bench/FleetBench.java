package io.swmi.standalone.bench;

import io.swmi.standalone.client.Api;
import io.swmi.standalone.client.FileImport;
import io.swmi.standalone.services.Service;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntPredicate;
import org.HdrHistogram.Histogram;

/** Measures a CSV import during calls, until the last subscriber has reached call control. */
final class FleetBench {
    /** Above those of the radios that call. */
    private static final int FIRST_SSI = 100_001;

    private static final int QUARTERS = 4;
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration TIMEOUT = Duration.ofMinutes(10);

    private final SystemUnderTest swmi;
    private final PrintStream out;
    private final int subscribers;

    FleetBench(SystemUnderTest swmi, PrintStream out, int subscribers) {
        this.swmi = swmi;
        this.out = out;
        this.subscribers = subscribers;
    }

    Map<String, Object> run(int inFlight, int rate, Duration warmUp) throws IOException {
        Path file = writeFleet();
        swmi.client()
                .api(Service.SUBSCRIBER)
                .put("service-profiles/patrol", Map.of("ccbs", true, "crt", List.of(Map.of("default", 1))));
        CallBench calls = new CallBench(swmi, swmi.client(), out);
        CallLoad load = new CallLoad(swmi.client(), swmi.client(), inFlight);
        // Closed loop first: at the low rate alone, the JIT would need minutes to compile the call path.
        calls.warmUp(load, null, warmUp);
        calls.warmUp(load, rate, warmUp.dividedBy(3));
        long heapBefore = swmi.liveHeapBytes();

        out.printf(Locale.ROOT, "Importing %,d subscribers beside %d calls a second%n", subscribers, rate);
        calls.begin(load);
        load.takeRecentSetUpMicros();
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("subscribers", subscribers);
        result.put("fileMegabytes", Files.size(file) / 1_000_000);
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Long> started =
                CompletableFuture.supplyAsync(() -> call(load, rate, done), task -> new Thread(task).start());
        try {
            importFleet(file, load, result);
        } finally {
            done.set(true);
        }
        long due = started.join();
        calls.finish(load);

        Histogram setUp = load.ordinary().setUpMicros();
        long heapAfter = swmi.liveHeapBytes();
        result.put("heldByCallControl", swmi.count("call_control.profile") - 2L * inFlight);
        result.put("completed", load.completed());
        result.put("failed", due - load.completed());
        result.put("setupP50Ms", setUp.getValueAtPercentile(50) / 1000.0);
        result.put("setupP99Ms", setUp.getValueAtPercentile(99) / 1000.0);
        result.put("setupMaxMs", setUp.getMaxValue() / 1000.0);
        result.put("heapBeforeMegabytes", heapBefore / 1_000_000);
        result.put("heapAfterMegabytes", heapAfter / 1_000_000);
        return result;
    }

    /** Half have a service profile and half their own rights. Every tenth forwards to a number of its own. */
    private Path writeFleet() throws IOException {
        Path file = swmi.tempFile("fleet.csv");
        try (Writer csv = Files.newBufferedWriter(file)) {
            csv.write("itsi,name,max_priority,ccbs,crv_min,crv_max,crv_default,service_profile,forward_busy\n");
            for (int i = 0; i < subscribers; i++) {
                String rights = i % 2 == 0 ? ",,,,,patrol" : i % 15 + "," + (i % 3 == 0) + ",0," + (1 + i % 3) + ",1,";
                csv.write("901-1-" + (FIRST_SSI + i) + ",Unit " + i + " of district " + i % 100 + "," + rights + ","
                        + (i % 10 == 0 ? FIRST_SSI + i + 1 : "") + "\n");
            }
        }
        return file;
    }

    /** Equal quarters show that the time grows linearly. */
    private void importFleet(Path file, CallLoad load, Map<String, Object> result) throws IOException {
        long startNanos = System.nanoTime();
        FileImport running = new FileImport(swmi.client().api(Service.SUBSCRIBER), "subscribers/import", file);
        List<Double> read =
                quarters("read", load, startNanos, rows -> running.awaitEnd(POLL) || running.rowsRead() >= rows);
        if (!running.awaitEnd(TIMEOUT) || !running.isAccepted()) {
            throw new Api.Unexpected("the import failed: " + (running.awaitEnd(POLL) ? running.answer() : "no answer"));
        }
        result.put("storedSeconds", secondsSince(startNanos));
        List<Double> arrived = quarters("at call control", load, System.nanoTime(), rows -> {
            LockSupport.parkNanos(POLL.toNanos());
            return swmi.client()
                    .callControl()
                    .find("profiles/" + (FIRST_SSI + rows - 1))
                    .isPresent();
        });
        result.put("arrivedSeconds", secondsSince(startNanos));
        result.put("readSecondsByQuarter", read);
        result.put("arrivalSecondsByQuarter", arrived);
    }

    private List<Double> quarters(String what, CallLoad load, long startNanos, IntPredicate reached) {
        List<Double> seconds = new ArrayList<>();
        long fromNanos = startNanos;
        for (int quarter = 1; quarter <= QUARTERS; quarter++) {
            int rows = subscribers * quarter / QUARTERS;

            Api.awaitTrue(rows + " to be " + what, TIMEOUT, () -> reached.test(rows));
            seconds.add(secondsSince(fromNanos));
            fromNanos = System.nanoTime();
            Histogram meanwhile = load.takeRecentSetUpMicros();
            out.printf(
                    Locale.ROOT,
                    "  %,9d %s after %.1f s; set-up p50 %d ms, p99 %d ms%n",
                    rows,
                    what,
                    secondsSince(startNanos),
                    meanwhile.getValueAtPercentile(50) / 1000,
                    meanwhile.getValueAtPercentile(99) / 1000);
        }
        return seconds;
    }

    /** Starts calls on a fixed schedule until {@code done}, and returns how many. */
    private static long call(CallLoad load, int rate, AtomicBoolean done) {
        long startNanos = System.nanoTime();
        long calls = 0;
        for (; !done.get(); calls++) {
            load.startAt(CallBench.awaitDue(startNanos, calls, rate));
        }
        return calls;
    }

    private static double secondsSince(long startNanos) {
        return Math.round((System.nanoTime() - startNanos) / 1e8) / 10.0;
    }
}
