package io.swmi.standalone.bench;

import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Mni;
import io.swmi.standalone.client.Api;
import io.swmi.standalone.client.Client;
import io.swmi.standalone.client.SiteLink;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;

/**
 * Pairs of radios at ten sites that make whole calls: set-up, alert, answer and release, with no hold time. A call
 * counts only when both ends have seen every step of it.
 */
final class CallLoad {
    static final int IN_FLIGHT_MAX = 10_000;

    private static final int SITES = 10;
    private static final int ALERTED = 1;
    private static final int CONNECTED = 1 << 1;
    private static final int ACKNOWLEDGED = 1 << 2;
    private static final int CALLER_RELEASED = 1 << 3;
    private static final int CALLED_RELEASED = 1 << 4;
    private static final int OFFERED = 1 << 5;
    private static final int ALL_STEPS = (1 << 6) - 1;

    /** The caller has an odd SSI and the called radio the next one, in another cell. */
    private static final class Pair {
        final int number;
        long dueNanos;
        int steps;

        Pair(int number) {
            this.number = number;
        }
    }

    private final List<SiteLink> sites = new ArrayList<>();
    private final List<Pair> pairs;
    private final Deque<Pair> idle = new ArrayDeque<>();
    /** When the calls were due that have found no idle pair yet. Their wait counts as set-up time. */
    private final Deque<Long> overdue = new ArrayDeque<>();

    private final Histogram setUpMicros = new Histogram(3);
    private final Histogram recentSetUpMicros = new Histogram(3);
    private final Histogram offerMicros = new Histogram(3);
    private final Mni calledNetwork;
    private long toStart;
    private long completed;
    private long failed;
    private int registered;

    /** The callers are in one SwMI and the called radios in another, or in the same. */
    CallLoad(Client callers, Client called, int inFlight) {
        pairs = IntStream.range(0, inFlight).mapToObj(Pair::new).toList();
        idle.addAll(pairs);
        calledNetwork = called.network();
        Stream.of(callers, called)
                .distinct()
                .forEach(client -> client.provision(
                        "subscribers",
                        IntStream.rangeClosed(1, 2 * inFlight)
                                .boxed()
                                .collect(Collectors.toMap(
                                        ssi -> ssi, ssi -> Map.of("crt", List.of(Map.of("default", 1, "max", 2)))))));
        for (int i = 0; i < SITES; i++) {
            Client client = i % 2 == 1 ? callers : called;
            client.callControl()
                    .put("cells/bench-" + i, Map.of("channels", 2 * inFlight / SITES + 1, "queueSeconds", 0));
            SiteLink link = client.connectSite("bench-" + i, this::onFrame);
            synchronized (this) {
                sites.add(link);
            }
        }
        IntStream.rangeClosed(1, 2 * inFlight)
                .forEach(ssi -> siteOf(ssi).add("{\"type\":\"REGISTER\",\"from\":" + ssi + "}"));
        flush();
        Api.await(
                "the radios to register",
                Api.PATIENCE,
                () -> Optional.of(registered()).filter(count -> count == 2 * inFlight));
    }

    /** Closed loop: each pair calls again as soon as its call has ended, until that many have been started. */
    synchronized void startBackToBack(long calls) {
        toStart = calls;
        startWhatIsDue();
        flush();
    }

    /** Open loop: one call, which is timed from {@code dueNanos}. */
    synchronized void startAt(long dueNanos) {
        overdue.add(dueNanos);
        startWhatIsDue();
        flush();
    }

    synchronized void stopStarting() {
        toStart = 0;
        overdue.clear();
    }

    /** Since it was last asked. */
    synchronized Histogram takeRecentSetUpMicros() {
        Histogram recent = recentSetUpMicros.copy();
        recentSetUpMicros.reset();
        return recent;
    }

    synchronized boolean isIdle() {
        return idle.size() == pairs.size();
    }

    synchronized long completed() {
        return completed;
    }

    synchronized long ended() {
        return completed + failed;
    }

    synchronized Histogram setUpMicros() {
        return setUpMicros.copy();
    }

    synchronized Histogram offerMicros() {
        return offerMicros.copy();
    }

    synchronized void forgetResults() {
        offerMicros.reset();
        completed = 0;
        failed = 0;
        setUpMicros.reset();
    }

    private synchronized int registered() {
        return registered;
    }

    private void onFrame(String frame) {
        Signal[] signals = Signal.read(frame);
        synchronized (this) {
            Stream.of(signals).filter(signal -> signal.to() != null).forEach(this::onSignal);
            startWhatIsDue();
            flush();
        }
    }

    private void onSignal(Signal signal) {
        int ssi = signal.ssi();
        Pair pair = pairs.get((ssi - 1) / 2);
        switch (signal.type()) {
            case "REGISTERED" -> registered++;
            case "D-SETUP" -> {
                offerMicros.recordValue((System.nanoTime() - pair.dueNanos) / 1000);
                pair.steps |= OFFERED;
                siteOf(ssi).add(signal.answer("U-ALERT"));
                siteOf(ssi).add(signal.answer("U-CONNECT"));
            }
            case "D-ALERT" -> pair.steps |= ALERTED;
            case "D-CONNECT ACKNOWLEDGE" -> pair.steps |= ACKNOWLEDGED;
            case "D-CONNECT" -> {
                pair.steps |= CONNECTED;
                long micros = (System.nanoTime() - pair.dueNanos) / 1000;
                setUpMicros.recordValue(micros);
                recentSetUpMicros.recordValue(micros);
                siteOf(ssi).add(signal.answer("U-DISCONNECT"));
            }
            case "D-RELEASE" -> onRelease(pair, signal);
            default -> {}
        }
    }

    private void onRelease(Pair pair, Signal signal) {
        pair.steps |= signal.ssi() % 2 == 1 ? CALLER_RELEASED : CALLED_RELEASED;
        boolean refused = (pair.steps & OFFERED) == 0;
        if (!refused && ((pair.steps & CALLER_RELEASED) == 0 || (pair.steps & CALLED_RELEASED) == 0)) {
            return;
        }
        if (pair.steps == ALL_STEPS && Cause.USER_REQUESTED.coded().equals(signal.cause())) {
            completed++;
        } else {
            failed++;
        }
        idle.add(pair);
    }

    private void startWhatIsDue() {
        while (!idle.isEmpty() && (toStart > 0 || !overdue.isEmpty())) {
            Pair pair = idle.remove();
            toStart -= overdue.isEmpty() ? 1 : 0;
            pair.dueNanos = overdue.isEmpty() ? System.nanoTime() : overdue.remove();
            pair.steps = 0;
            int caller = 2 * pair.number + 1;
            siteOf(caller)
                    .add("{\"type\":\"U-SETUP\",\"from\":" + caller + ",\"to\":\"" + calledNetwork + "-" + (caller + 1)
                            + "\"}");
        }
    }

    private SiteLink siteOf(int ssi) {
        return sites.get(ssi % SITES);
    }

    private void flush() {
        sites.forEach(SiteLink::flush);
    }
}
