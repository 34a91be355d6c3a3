package io.swmi.standalone.bench;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.isi.IsiFlow;
import io.swmi.common.platform.Json;
import io.swmi.standalone.client.Client;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code swmi bench}: starts a SwMI in another process and runs one benchmark against it, on the main thread. */
@CommandLine.Command(
        name = "bench",
        description = "Start a SwMI in another process and measure it over site links. The last line is JSON.",
        footer = {
            "%nScenarios:",
            "  calls     Whole individual calls (the default)",
            "  latency   Set-up time at rising rates",
            "  overload  Three times the sustainable load, with emergency calls",
            "  scale     The rate with pre-emption, as the network grows tenfold",
            "  soak      Heap and outbox over 15 minutes, at 1000 calls a second",
            "  speech    The delay of 200 bursts to 10 Brew stations each",
            "  ccbs      The delay of a recall",
            "  isi       Calls through a transit SwMI, 50 a second",
            "  fleet     An import beside 50 calls a second",
            "  routing   Emergency routes, in process and over SIP",
            "  location  1000 AML messages a second, on a million incidents"
        })
public final class BenchCommand implements Callable<Integer> {
    /** The benchmarks. */
    enum Scenario {
        CALLS,
        LATENCY,
        OVERLOAD,
        SCALE,
        SOAK,
        SPEECH,
        CCBS,
        ISI,
        FLEET,
        ROUTING,
        LOCATION
    }

    @CommandLine.Parameters(arity = "0..1", paramLabel = "SCENARIO", description = "What to measure; see below.")
    Scenario scenario = Scenario.CALLS;

    @CommandLine.Spec
    CommandLine.Model.@Nullable CommandSpec spec;

    @CommandLine.Option(
            names = "--calls",
            paramLabel = "N",
            description =
                    "Calls to measure (default: 200000, or 20 seconds' worth of --rate; 1000 recalls; 200 bursts).")
    @Nullable
    Integer calls;

    @CommandLine.Option(names = "--in-flight", paramLabel = "N", description = "Calls at once (default: 100).")
    int inFlight = 100;

    @CommandLine.Option(
            names = "--rate",
            paramLabel = "PER-SECOND",
            description = "Start calls on a fixed schedule, and time each from when it was due.")
    @Nullable
    Integer rate;

    @CommandLine.Option(
            names = "--warm-up",
            paramLabel = "SECONDS",
            description = "Load before the measurement (default: 60; 150 for isi).")
    @Nullable
    Integer warmUpSeconds;

    @CommandLine.Option(
            names = "--seconds",
            paramLabel = "N",
            description = "Of each measurement in latency, overload, scale, soak and speech.")
    @Nullable
    Integer seconds;

    @CommandLine.Option(names = "--subscribers", paramLabel = "N", description = "The fleet's size (default: 1000000).")
    int subscribers = 1_000_000;

    @Override
    public Integer call() throws IOException {
        try {
            Refusal.inRange("--calls", requireNonNullElse(calls, 1), 1, 100_000_000);
            Refusal.inRange("--in-flight", inFlight, 1, CallLoad.IN_FLIGHT_MAX);
            Refusal.inRange("--rate", requireNonNullElse(rate, 1), 1, 100_000);
            Refusal.inRange("--seconds", requireNonNullElse(seconds, 1), 1, 86_400);
            Refusal.inRange("--warm-up", requireNonNullElse(warmUpSeconds, 0), 0, 3600);
            Refusal.inRange("--subscribers", subscribers, 100, 2_000_000);
        } catch (Refusal e) {
            throw new CommandLine.ParameterException(requireNonNull(spec).commandLine(), e.getMessage());
        }
        PrintStream out = System.out;
        try (SystemUnderTest swmi = switch (scenario) {
            case ISI -> SystemUnderTest.start(out, "901-2", "901-3");
            case FLEET -> SystemUnderTest.startWithSubscriberServiceApart(out);
            default -> SystemUnderTest.start(out);
        }) {
            // At the ISI's low rate the JIT takes minutes to reach Kafka's code.
            Duration warmUp =
                    Duration.ofSeconds(requireNonNullElse(warmUpSeconds, scenario == Scenario.ISI ? 150 : 60));
            Map<String, Object> result = switch (scenario) {
                case CALLS ->
                    new CallBench(swmi, swmi.client(), out)
                            .run(requireNonNullElse(calls, rate == null ? 200_000 : 20 * rate), inFlight, rate, warmUp);
                case LATENCY ->
                    new LoadBench(swmi, inFlight, warmUp, out).latency(requireNonNullElse(seconds, 10), rate);
                case OVERLOAD -> new LoadBench(swmi, inFlight, warmUp, out).overload(requireNonNullElse(seconds, 30));
                case SOAK ->
                    new LoadBench(swmi, inFlight, warmUp, out)
                            .soak(requireNonNullElse(seconds, 900), requireNonNullElse(rate, 1000));
                case SCALE -> new ScaleBench(swmi, out).run(inFlight, requireNonNullElse(seconds, 20), warmUp);
                case ISI -> throughTransit(swmi, requireNonNullElse(rate, 50), warmUp, out);
                case CCBS -> new CcbsBench(swmi, out).run(requireNonNullElse(calls, 1000), warmUp);
                case FLEET ->
                    new FleetBench(swmi, out, subscribers).run(inFlight, requireNonNullElse(rate, 50), warmUp);
                case LOCATION ->
                    new LocationBench(swmi, out)
                            .run(
                                    requireNonNullElse(calls, 60 * requireNonNullElse(rate, 1000)),
                                    requireNonNullElse(rate, 1000),
                                    warmUp);
                case SPEECH ->
                    new SpeechBench(swmi.client(), out)
                            .run(requireNonNullElse(calls, 200), requireNonNullElse(seconds, 20), warmUp);
                case ROUTING -> new RoutingBench(swmi, out).run();
            };
            out.println(Json.text(result));
            return Long.valueOf(0).equals(result.getOrDefault("failed", 0L))
                    ? CommandLine.ExitCode.OK
                    : CommandLine.ExitCode.SOFTWARE;
        }
    }

    private Map<String, Object> throughTransit(SystemUnderTest west, int perSecond, Duration warmUp, PrintStream out) {
        Client transit = west.neighbours().get(0);
        Client east = west.neighbours().get(1);
        for (List<Client> ends : List.of(List.of(west.client(), east), List.of(east, west.client()))) {
            ends.get(0).peer(transit, IsiFlow.CIRCUITS_MAX, ends.get(1));
            transit.peer(ends.get(0), IsiFlow.CIRCUITS_MAX);
            ends.get(0).awaitLink(transit);
            transit.awaitLink(ends.get(0));
        }
        return new CallBench(west, east, out)
                .run(requireNonNullElse(calls, 20 * perSecond), inFlight, perSecond, warmUp);
    }
}
