package io.swmi.standalone.bench;

import io.swmi.standalone.client.Api;
import io.swmi.standalone.client.Client;
import java.io.PrintStream;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Measures individual calls. The measurement ends only when the last event has reached Kafka. */
final class CallBench {
    private static final String RELEASED = "call_control.released_call";
    private static final Duration REPORT_EVERY = Duration.ofSeconds(5);

    private final SystemUnderTest swmi;
    private final Client called;
    private final PrintStream out;
    private long reportedNanos;
    private long reportedCalls;

    /** {@code called} is the SwMI of the called radios, which may be the one under test. */
    CallBench(SystemUnderTest swmi, Client called, PrintStream out) {
        this.called = called;
        this.swmi = swmi;
        this.out = out;
    }

    Map<String, Object> run(int calls, int inFlight, @Nullable Integer rate, Duration warmUp) {
        out.println("Provisioning " + 2 * inFlight + " radios");
        CallLoad load = new CallLoad(swmi.client(), called, inFlight);
        warmUp(load, rate, warmUp);
        long storedBefore = swmi.count(RELEASED);
        double eventsBefore = swmi.client().callControl().metric("swmi_outbox_sent_total");

        out.println("Measuring " + calls + " calls, " + (rate == null ? inFlight + " at once" : rate + " a second"));
        long startNanos = begin(load);
        if (rate == null) {
            load.startBackToBack(calls);
        } else {
            startAtRate(load, calls, rate);
        }
        finish(load);
        double seconds = (System.nanoTime() - startNanos) / 1e9;

        CallerPool.Results results = load.ordinary();
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("peer", "swmi");
        result.put("mode", "durable");
        result.put("inFlight", inFlight);
        result.put("completed", load.completed());
        result.put("failed", calls - load.completed());
        result.put("storedDialogs", swmi.count(RELEASED) - storedBefore);
        result.put("callsPerSecond", Math.round(load.completed() / seconds));
        result.put("setupP50Ms", results.setUpMillis(50));
        result.put("setupP99Ms", results.setUpMillis(99));
        result.put("offerP99Ms", results.offerMicros().getValueAtPercentile(99) / 1000.0);
        result.put(
                "eventsRelayed",
                Math.round(swmi.client().callControl().metric("swmi_outbox_sent_total") - eventsBefore));
        return result;
    }

    /** Uses the load that is to be measured, since the JIT compiles the code that it runs. */
    void warmUp(CallLoad load, @Nullable Integer rate, Duration duration) {
        out.println("Warming up for " + duration.toSeconds() + " s");
        drive(load, rate, duration);
    }

    /** Returns the calls per second. */
    long runClosedLoop(CallLoad load, Duration duration) {
        out.println("Running flat out for " + duration.toSeconds() + " s");
        long startNanos = System.nanoTime();
        drive(load, null, duration);
        return Math.round(load.completed() * 1e9 / (System.nanoTime() - startNanos));
    }

    private void drive(CallLoad load, @Nullable Integer rate, Duration duration) {
        long endNanos = begin(load) + duration.toNanos();
        while (endNanos - System.nanoTime() > 0) {
            if (rate == null) {
                load.startBackToBack(Long.MAX_VALUE);
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
                report(load);
            } else {
                startAtRate(load, rate, rate);
            }
        }
        load.stopStarting();
        finish(load);
    }

    /** Waits until a call is due on a fixed schedule, and returns its due time. */
    static long awaitDue(long startNanos, long call, int perSecond) {
        return sleepUntil(startNanos + call * TimeUnit.SECONDS.toNanos(1) / perSecond);
    }

    static long sleepUntil(long dueNanos) {
        while (dueNanos - System.nanoTime() > 0) {
            LockSupport.parkNanos(dueNanos - System.nanoTime());
        }
        return dueNanos;
    }

    void startAtRate(CallLoad load, int calls, int perSecond) {
        long startNanos = System.nanoTime();
        for (long i = 1; i <= calls; i++) {
            load.startAt(awaitDue(startNanos, i, perSecond));
            report(load);
        }
    }

    long begin(CallLoad load) {
        load.resetResults();
        reportedCalls = 0;
        reportedNanos = System.nanoTime();
        return reportedNanos;
    }

    /** Waits for all calls to end, as long as there is progress, and then for the outbox to drain. */
    void finish(CallLoad load) {
        while (!load.isIdle()) {
            long ended = load.ended();
            Api.awaitTrue("a call to end", Api.TIMEOUT, () -> load.isIdle() || load.ended() > ended);
            report(load);
        }
        Api.awaitTrue("the outbox to drain", Duration.ofMinutes(5), () -> swmi.count("call_control.outbox") == 0);
    }

    void report(CallLoad load) {
        long nanos = System.nanoTime() - reportedNanos;
        if (nanos >= REPORT_EVERY.toNanos()) {
            long calls = load.completed();
            out.printf(
                    Locale.ROOT,
                    "  %,9d calls  %,7d a second  set-up p99 %,7.1f ms%n",
                    calls,
                    Math.round((calls - reportedCalls) * 1e9 / nanos),
                    load.takeRecentSetUpMicros().getValueAtPercentile(99) / 1000.0);
            reportedCalls = calls;
            reportedNanos += nanos;
        }
    }
}
