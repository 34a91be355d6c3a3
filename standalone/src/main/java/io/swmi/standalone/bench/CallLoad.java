package io.swmi.standalone.bench;

import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Priority;
import io.swmi.standalone.client.Api;
import io.swmi.standalone.client.Client;
import io.swmi.standalone.client.SiteLink;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;

/**
 * Pairs of radios at ten sites that make whole calls: set-up, alert, answer and release, with no hold time. A call
 * counts only when both ends have seen every step of it.
 */
final class CallLoad {
    static final int IN_FLIGHT_MAX = 10_000;
    static final int SITES = 10;

    private static final int ALERTED = 1;
    private static final int CONNECTED = 1 << 1;
    private static final int ACKNOWLEDGED = 1 << 2;
    private static final int CALLER_RELEASED = 1 << 3;
    private static final int CALLED_RELEASED = 1 << 4;
    private static final int OFFERED = 1 << 5;
    private static final int ALL_STEPS = (1 << 6) - 1;

    /**
     * Who calls, and through which cells.
     *
     * @param inFlight how many of the ordinary pairs call at once in a closed loop
     * @param channels of each cell
     */
    record Shape(int pairs, int inFlight, int urgentPairs, int urgentPriority, int channels) {
        /** Every call finds its channels. */
        static Shape ample(int pairs, int inFlight, int emergencyPairs) {
            return new Shape(
                    pairs,
                    inFlight,
                    emergencyPairs,
                    Priority.EMERGENCY.value(),
                    2 * (pairs + emergencyPairs) / SITES + 2);
        }
    }

    private final List<SiteLink> sites = new ArrayList<>();
    private final Pool ordinary;
    private final Pool urgent;
    private final List<Pool.Pair> pairs;
    private final Histogram recentSetUpMicros = new Histogram(3);
    private final Mni calledNetwork;
    private int registered;

    CallLoad(Client callers, Client called, int inFlight) {
        this(callers, called, Shape.ample(inFlight, inFlight, 0));
    }

    /** The callers are in one SwMI and the called radios in another, or in the same. */
    CallLoad(Client callers, Client called, Shape shape) {
        ordinary = new Pool(0, shape.pairs(), shape.inFlight(), 0);
        urgent = new Pool(shape.pairs(), shape.urgentPairs(), shape.urgentPairs(), shape.urgentPriority());
        pairs = Stream.concat(ordinary.pairs.stream(), urgent.pairs.stream()).toList();
        calledNetwork = called.network();
        int radios = 2 * pairs.size();
        Stream.of(callers, called)
                .distinct()
                .forEach(client -> client.provisionRange(
                        1, radios, Map.of("maxPriority", 14, "crt", List.of(Map.of("default", 1, "max", 2)))));
        for (int i = 0; i < SITES; i++) {
            Client client = i % 2 == 1 ? callers : called;
            client.callControl().put("cells/bench-" + i, Map.of("channels", shape.channels()));
            SiteLink link = client.connectSite("bench-" + i, this::onFrame);
            synchronized (this) {
                sites.add(link);
            }
        }
        IntStream.rangeClosed(1, radios)
                .forEach(ssi -> siteOf(ssi).add("{\"type\":\"REGISTER\",\"from\":" + ssi + "}"));
        flush();
        Api.await(
                "the radios to register",
                Api.PATIENCE,
                () -> Optional.of(registered()).filter(count -> count == radios));
    }

    /** Closed loop: a pair calls as soon as a call has ended, until that many have been started. */
    void startBackToBack(long calls) {
        change(() -> ordinary.startBackToBack(calls));
    }

    void startUrgentBackToBack() {
        change(() -> urgent.startBackToBack(Long.MAX_VALUE));
    }

    /** Open loop: one call, which is timed from {@code dueNanos}. */
    void startAt(long dueNanos) {
        startAt(dueNanos, 1, 0);
    }

    void startAt(long dueNanos, long ordinaryCalls, long urgentCalls) {
        change(() -> {
            LongStream.range(0, ordinaryCalls).forEach(i -> ordinary.startAt(dueNanos));
            LongStream.range(0, urgentCalls).forEach(i -> urgent.startAt(dueNanos));
        });
    }

    synchronized void stopStarting() {
        ordinary.stopStarting();
        urgent.stopStarting();
    }

    /** Since it was last asked. */
    synchronized Histogram takeRecentSetUpMicros() {
        Histogram recent = recentSetUpMicros.copy();
        recentSetUpMicros.reset();
        return recent;
    }

    synchronized boolean isIdle() {
        return ordinary.isIdle() && urgent.isIdle();
    }

    synchronized long completed() {
        return ordinary.count(Pool.Outcome.COMPLETED) + urgent.count(Pool.Outcome.COMPLETED);
    }

    synchronized long ended() {
        return Stream.of(Pool.Outcome.values())
                .mapToLong(outcome -> ordinary.count(outcome) + urgent.count(outcome))
                .sum();
    }

    synchronized Pool.Results ordinary() {
        return ordinary.results();
    }

    synchronized Pool.Results urgent() {
        return urgent.results();
    }

    synchronized void forgetResults() {
        ordinary.forgetResults();
        urgent.forgetResults();
    }

    private synchronized int registered() {
        return registered;
    }

    private void onFrame(String frame) {
        Signal[] signals = Signal.read(frame);
        change(() -> Stream.of(signals).filter(signal -> signal.to() != null).forEach(this::onSignal));
    }

    private synchronized void change(Runnable change) {
        change.run();
        startWhatIsDue(urgent);
        startWhatIsDue(ordinary);
        flush();
    }

    private void onSignal(Signal signal) {
        int ssi = signal.ssi();
        Pool.Pair pair = pairs.get((ssi - 1) / 2);
        switch (signal.type()) {
            case "REGISTERED" -> registered++;
            case "D-SETUP" -> {
                pair.pool.offerMicros.recordValue((System.nanoTime() - pair.dueNanos) / 1000);
                pair.steps |= OFFERED;
                siteOf(ssi).add(signal.answer("U-ALERT"));
                siteOf(ssi).add(signal.answer("U-CONNECT"));
            }
            case "D-ALERT" -> pair.steps |= ALERTED;
            case "D-CONNECT ACKNOWLEDGE" -> pair.steps |= ACKNOWLEDGED;
            case "D-CONNECT" -> {
                pair.steps |= CONNECTED;
                long micros = (System.nanoTime() - pair.dueNanos) / 1000;
                pair.pool.setUpMicros.recordValue(micros);
                recentSetUpMicros.recordValue(micros);
                siteOf(ssi).add(signal.answer("U-DISCONNECT"));
            }
            case "D-RELEASE" -> onRelease(pair, signal);
            default -> {}
        }
    }

    private static void onRelease(Pool.Pair pair, Signal signal) {
        pair.steps |= signal.ssi() % 2 == 1 ? CALLER_RELEASED : CALLED_RELEASED;
        boolean preempted = Cause.PRE_EMPTED.coded().equals(signal.cause());
        // A victim was offered, though the called radio's link may not have brought that yet.
        boolean refused = (pair.steps & OFFERED) == 0 && !preempted;
        if (!refused && ((pair.steps & CALLER_RELEASED) == 0 || (pair.steps & CALLED_RELEASED) == 0)) {
            return;
        }
        if (pair.steps == ALL_STEPS && Cause.USER_REQUESTED.coded().equals(signal.cause())) {
            pair.pool.end(pair, Pool.Outcome.COMPLETED);
        } else if (refused && Cause.CONGESTION.coded().equals(signal.cause())) {
            pair.pool.end(pair, Pool.Outcome.SHED);
        } else {
            pair.pool.end(pair, preempted ? Pool.Outcome.PREEMPTED : Pool.Outcome.FAILED);
        }
    }

    private void startWhatIsDue(Pool pool) {
        for (Pool.Pair pair = pool.next(); pair != null; pair = pool.next()) {
            int caller = 2 * pair.number + 1;
            siteOf(caller)
                    .add("{\"type\":\"U-SETUP\",\"from\":" + caller + ",\"to\":\"" + calledNetwork + "-" + (caller + 1)
                            + "\",\"priority\":" + pool.priority + "}");
        }
    }

    private SiteLink siteOf(int ssi) {
        return sites.get(ssi % SITES);
    }

    private void flush() {
        sites.forEach(SiteLink::flush);
    }
}
