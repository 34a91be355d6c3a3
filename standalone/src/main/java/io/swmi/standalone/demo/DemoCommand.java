package io.swmi.standalone.demo;

import io.swmi.common.messages.Mni;
import io.swmi.embedded.Ports;
import io.swmi.standalone.client.Client;
import io.swmi.standalone.run.Node;
import io.swmi.standalone.run.ServerOptions;
import io.swmi.standalone.services.Service;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code swmi demo}: starts a SwMI and runs the scenarios against it, on the main thread. */
@CommandLine.Command(name = "demo", description = "Start a SwMI, play scenarios against its public APIs, and stay up.")
public final class DemoCommand implements Callable<Integer> {
    @CommandLine.Mixin
    ServerOptions options = new ServerOptions();

    @CommandLine.Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Keep the data here (default: a folder that is deleted on exit).")
    @Nullable
    Path data;

    @CommandLine.Option(names = "--exit", description = "Stop after the scenarios, with status 0 if all of them held.")
    boolean exit;

    @CommandLine.Option(
            names = "--isi",
            description = "Also start a second SwMI, 100 ports further on, and play a scenario across both.")
    boolean isi;

    @CommandLine.Option(
            names = "--attach",
            description = "Start nothing, and play against the SwMI at --listen and --port, with SWMI_ADMIN_TOKEN.")
    boolean attach;

    @Override
    public Integer call() throws InterruptedException {
        Node node = new Node(options, EnumSet.allOf(Service.class), System.out);
        Client client = attach ? node.attach() : node.start(data);
        List<Scenario> scenarios = new ArrayList<>(List.of(
                new PreemptionScenario(),
                new RetentionScenario(),
                new GroupCallScenario(),
                new AlarmScenario(),
                new ForwardingScenario(),
                new FleetScenario(),
                new CcbsScenario(),
                new BrewScenario(),
                new AuditScenario(),
                new EmergencyScenario(),
                new RoamerScenario(),
                new EcallScenario()));
        if (isi) {
            Mni home = client.network();
            scenarios.add(new IsiScenario(node.startNeighbour(
                    new Mni(home.mcc(), home.mnc() == 2 ? 1 : 2),
                    attach ? Ports.freeRange(Service.PORT_COUNT) : options.port() + 100)));
        }
        int passed = 0;
        for (Scenario scenario : scenarios) {
            passed += new DemoContext(client, System.out).run(scenario) ? 1 : 0;
        }
        System.out.printf("%n%d of %d scenarios held.%n", passed, scenarios.size());
        if (!exit) {
            LightTraffic.start(client);
            System.out.printf(
                    "Light traffic goes on. The radios %d and %d are free, for the console's panel.%n",
                    LightTraffic.SPARE_SSI, LightTraffic.SPARE_SSI + 1);
            node.serve(client);
        }
        return passed == scenarios.size() ? CommandLine.ExitCode.OK : CommandLine.ExitCode.SOFTWARE;
    }
}
