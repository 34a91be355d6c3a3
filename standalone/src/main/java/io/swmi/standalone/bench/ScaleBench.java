package io.swmi.standalone.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swmi.standalone.client.Api;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures the call rate with pre-emption in full cells, before and after the network grows tenfold. */
final class ScaleBench {
    private static final int SUBSCRIBERS = 100_000;
    private static final int CELLS = 500;
    private static final int LIVE_CALLS = 2000;
    private static final int GROWTH = 10;
    private static final int FIRST_SSI = 100_001;
    private static final int CLIENTS = 16;

    private final SystemUnderTest swmi;
    private final PrintStream out;
    private final Api calls;

    ScaleBench(SystemUnderTest swmi, PrintStream out) {
        this.swmi = swmi;
        this.out = out;
        calls = swmi.client().callControl();
    }

    Map<String, Object> run(int inFlight, int seconds, Duration warmUp) {
        CallBench bench = new CallBench(swmi, swmi.client(), out);
        CallLoad load = new CallLoad(
                swmi.client(),
                swmi.client(),
                new CallLoad.Config(
                        inFlight, inFlight, CallLoad.SITES / 2, 14, Math.max(1, inFlight / CallLoad.SITES)));
        List<Map<String, Object>> sizes = new ArrayList<>();
        long failed = 0;
        int size = 0;
        for (int next : List.of(1, GROWTH)) {
            grow(size, next);
            load.startUrgentBackToBack();
            bench.warmUp(load, null, size == 0 ? warmUp : warmUp.dividedBy(3));
            size = next;
            load.startUrgentBackToBack();
            long rate = bench.runClosedLoop(load, Duration.ofSeconds(seconds));
            failed += load.ordinary().count(CallerPool.Outcome.FAILED)
                    + load.urgent().count(CallerPool.Outcome.FAILED);
            Map<String, Object> result = new LinkedHashMap<>();
            result.put("subscribers", swmi.count("call_control.profile"));
            result.put("cells", swmi.count("call_control.cell"));
            result.put("liveCalls", swmi.count("call_control.live_call"));
            result.put("callsPerSecond", rate);
            result.put("preemptionsPerSecond", load.ordinary().count(CallerPool.Outcome.PREEMPTED) / seconds);
            sizes.add(result);
        }
        return Map.of("sizes", sizes, "failed", failed);
    }

    private void grow(int from, int to) {
        out.printf(
                Locale.ROOT,
                "Growing to %,d subscribers, %,d cells and %,d live calls%n",
                to * SUBSCRIBERS,
                to * CELLS,
                to * LIVE_CALLS);
        swmi.client().provisionRange(FIRST_SSI + from * SUBSCRIBERS, FIRST_SSI + to * SUBSCRIBERS - 1, Map.of());
        calls.post(
                "cells/import",
                IntStream.range(from * CELLS, to * CELLS)
                        .mapToObj(cell -> "c" + cell + ",8\n")
                        .collect(Collectors.joining("", "cell,channels\n", ""))
                        .getBytes(UTF_8));
        IntStream.range(0, CLIENTS)
                .mapToObj(client -> CompletableFuture.runAsync(
                        () -> IntStream.range(from * LIVE_CALLS, to * LIVE_CALLS)
                                .filter(call -> call % CLIENTS == client)
                                .forEach(this::connect),
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
    }

    private void connect(int call) {
        int caller = FIRST_SSI + call * (SUBSCRIBERS / LIVE_CALLS);
        Stream.of(caller, caller + 1)
                .forEach(ssi -> calls.put("registrations/" + ssi, Map.of("cell", "c" + call / (LIVE_CALLS / CELLS))));
        String id = calls.post("calls", Map.of("calling", caller, "called", caller + 1))
                .path("id")
                .asString();
        calls.post("calls/" + id + "/answer", Map.of("by", caller + 1));
    }
}
