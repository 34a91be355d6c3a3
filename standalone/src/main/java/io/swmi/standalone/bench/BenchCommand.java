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

/** {@code swmi bench}. */
@CommandLine.Command(
        name = "bench",
        description = "Start a SwMI in another process and measure it over site links. The last line is JSON.")
public final class BenchCommand implements Callable<Integer> {
    /** What is measured. */
    enum Scenario {
        CALLS,
        CCBS,
        ISI,
        ROUTING,
        LOCATION
    }

    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "SCENARIO",
            description =
                    "calls (the default): whole individual calls. ccbs: the delay of a recall. isi: calls through a transit SwMI, by default 50 a second. routing: emergency routes, in process and over SIP. location: AML on top of a million incidents, by default 1000 messages a second.")
    Scenario scenario = Scenario.CALLS;

    @CommandLine.Spec
    CommandLine.Model.@Nullable CommandSpec spec;

    @CommandLine.Option(
            names = "--calls",
            paramLabel = "N",
            description = "Calls to measure (default: 200000, or 20 seconds' worth of --rate; 1000 recalls).")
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
            description = "Load before the measurement (default: 30).")
    int warmUpSeconds = 30;

    @Override
    public Integer call() throws IOException {
        try {
            Refusal.inRange("--calls", requireNonNullElse(calls, 1), 1, 100_000_000);
            Refusal.inRange("--in-flight", inFlight, 1, CallLoad.IN_FLIGHT_MAX);
            Refusal.inRange("--rate", requireNonNullElse(rate, 1), 1, 100_000);
            Refusal.inRange("--warm-up", warmUpSeconds, 0, 3600);
        } catch (Refusal e) {
            throw new CommandLine.ParameterException(requireNonNull(spec).commandLine(), e.getMessage());
        }
        PrintStream out = System.out;
        try (Subject subject = Subject.start(out)) {
            Duration warmUp = Duration.ofSeconds(warmUpSeconds);
            Map<String, Object> result = switch (scenario) {
                case CALLS ->
                    new CallBench(subject, subject, out)
                            .run(requireNonNullElse(calls, rate == null ? 200_000 : 20 * rate), inFlight, rate, warmUp);
                case ISI -> throughTransit(subject, requireNonNullElse(rate, 50), warmUp, out);
                case CCBS -> new CcbsBench(subject, out).run(requireNonNullElse(calls, 1000), warmUp);
                case LOCATION ->
                    new LocationBench(subject, out)
                            .run(
                                    requireNonNullElse(calls, 60 * requireNonNullElse(rate, 1000)),
                                    requireNonNullElse(rate, 1000),
                                    warmUp);
                case ROUTING -> new RoutingBench(subject, out).run();
            };
            out.println(Json.text(result));
            return Long.valueOf(0).equals(result.getOrDefault("failed", 0L))
                    ? CommandLine.ExitCode.OK
                    : CommandLine.ExitCode.SOFTWARE;
        }
    }

    private Map<String, Object> throughTransit(Subject west, int perSecond, Duration warmUp, PrintStream out)
            throws IOException {
        try (Subject transit = west.startNeighbour("901-2", out);
                Subject east = west.startNeighbour("901-3", out)) {
            Client middle = transit.client();
            for (List<Client> ends :
                    List.of(List.of(west.client(), east.client()), List.of(east.client(), west.client()))) {
                ends.get(0).peer(middle, IsiFlow.CIRCUITS_MAX, ends.get(1));
                middle.peer(ends.get(0), IsiFlow.CIRCUITS_MAX);
                ends.get(0).awaitLink(middle);
                middle.awaitLink(ends.get(0));
            }
            return new CallBench(west, east, out)
                    .run(requireNonNullElse(calls, 20 * perSecond), inFlight, perSecond, warmUp);
        }
    }
}
