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
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;

/**
 * Generates calls between pairs of radios at ten sites: set-up, alert, answer and release, with no hold time. A call
 * counts only when both ends have seen every step. Called by the benchmark's and the site links' threads.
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
     * The numbers of callers and of channels.
     *
     * @param inFlight how many of the ordinary pairs call at once in a closed loop
     * @param channels of each cell
     */
    record Config(int pairs, int inFlight, int urgentPairs, int urgentPriority, int channels) {
        /** With enough channels for every call. */
        static Config uncongested(int pairs, int inFlight, int emergencyPairs) {
            return new Config(
                    pairs,
                    inFlight,
                    emergencyPairs,
                    Priority.EMERGENCY.value(),
                    2 * (pairs + emergencyPairs) / SITES + 2);
        }
    }

    private final List<SiteLink> sites = new ArrayList<>();
    private final CallerPool ordinary;
    private final CallerPool urgent;
    private final List<CallerPool.Pair> pairs;
    private final Histogram recentSetUpMicros = new Histogram(3);
    private final Mni calledNetwork;
    private int registered;

    CallLoad(Client callers, Client called, int inFlight) {
        this(callers, called, Config.uncongested(inFlight, inFlight, 0));
    }

    /** The callers are in one SwMI and the called radios in another, or in the same. */
    CallLoad(Client callers, Client called, Config config) {
        ordinary = new CallerPool(0, config.pairs(), config.inFlight(), 0);
        urgent = new CallerPool(config.pairs(), config.urgentPairs(), config.urgentPairs(), config.urgentPriority());
        pairs = Stream.concat(ordinary.pairs.stream(), urgent.pairs.stream()).toList();
        calledNetwork = called.network();
        int radios = 2 * pairs.size();
        Stream.of(callers, called)
                .distinct()
                .forEach(client -> client.provisionRange(
                        1, radios, Map.of("maxPriority", 14, "crt", List.of(Map.of("default", 1, "max", 2)))));
        for (int i = 0; i < SITES; i++) {
            Client client = i % 2 == 1 ? callers : called;
            client.callControl().put("cells/bench-" + i, Map.of("channels", config.channels()));
            SiteLink link = client.connectSite("bench-" + i, this::onFrame);
            synchronized (this) {
                sites.add(link);
            }
        }
        IntStream.rangeClosed(1, radios)
                .forEach(ssi -> siteOf(ssi).add("{\"type\":\"REGISTER\",\"from\":" + ssi + "}"));
        flush();
        Api.awaitTrue("the radios to register", Api.TIMEOUT, () -> registered() == radios);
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

    /** The set-up times since the last call of this method. */
    synchronized Histogram takeRecentSetUpMicros() {
        Histogram recent = recentSetUpMicros.copy();
        recentSetUpMicros.reset();
        return recent;
    }

    synchronized boolean isIdle() {
        return ordinary.isIdle() && urgent.isIdle();
    }

    synchronized long completed() {
        return ordinary.count(CallerPool.Outcome.COMPLETED) + urgent.count(CallerPool.Outcome.COMPLETED);
    }

    synchronized long ended() {
        return Stream.of(CallerPool.Outcome.values())
                .mapToLong(outcome -> ordinary.count(outcome) + urgent.count(outcome))
                .sum();
    }

    synchronized CallerPool.Results ordinary() {
        return ordinary.results();
    }

    synchronized CallerPool.Results urgent() {
        return urgent.results();
    }

    synchronized void resetResults() {
        ordinary.resetResults();
        urgent.resetResults();
    }

    private synchronized int registered() {
        return registered;
    }

    private void onFrame(String frame) {
        DownlinkMessage[] signals = DownlinkMessage.read(frame);
        change(() -> Stream.of(signals).filter(signal -> signal.to() != null).forEach(this::onSignal));
    }

    private synchronized void change(Runnable change) {
        change.run();
        startDueCalls(urgent);
        startDueCalls(ordinary);
        flush();
    }

    private void onSignal(DownlinkMessage signal) {
        int ssi = signal.ssi();
        CallerPool.Pair pair = pairs.get((ssi - 1) / 2);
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

    private static void onRelease(CallerPool.Pair pair, DownlinkMessage signal) {
        pair.steps |= signal.ssi() % 2 == 1 ? CALLER_RELEASED : CALLED_RELEASED;
        boolean preempted = Cause.PRE_EMPTED.coded().equals(signal.cause());
        // A pre-empted call has been offered, though its D-SETUP may not have arrived yet.
        boolean refused = (pair.steps & OFFERED) == 0 && !preempted;
        if (!refused && ((pair.steps & CALLER_RELEASED) == 0 || (pair.steps & CALLED_RELEASED) == 0)) {
            return;
        }
        if (pair.steps == ALL_STEPS && Cause.USER_REQUESTED.coded().equals(signal.cause())) {
            pair.pool.end(pair, CallerPool.Outcome.COMPLETED);
        } else if (refused && Cause.CONGESTION.coded().equals(signal.cause())) {
            pair.pool.end(pair, CallerPool.Outcome.SHED);
        } else {
            pair.pool.end(pair, preempted ? CallerPool.Outcome.PREEMPTED : CallerPool.Outcome.FAILED);
        }
    }

    private void startDueCalls(CallerPool pool) {
        for (CallerPool.Pair pair = pool.next(); pair != null; pair = pool.next()) {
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
