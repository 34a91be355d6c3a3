package io.swmi.standalone.demo;

import io.swmi.common.messages.Mni;
import io.swmi.embedded.Ports;
import io.swmi.standalone.client.Client;
import io.swmi.standalone.run.Node;
import io.swmi.standalone.run.Part;
import io.swmi.standalone.run.Placement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code swmi demo}. */
@CommandLine.Command(name = "demo", description = "Start a SwMI, play scenarios against its public APIs, and stay up.")
public final class DemoCommand implements Callable<Integer> {
    @CommandLine.Mixin
    Placement placement = new Placement();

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
        Node node = new Node(placement, EnumSet.allOf(Part.class), System.out);
        Client client = attach ? node.attach() : node.start(data);
        List<Scenario> scenarios = new ArrayList<>(List.of(
                new PreemptionScenario(),
                new RetentionScenario(),
                new GroupCallScenario(),
                new ForwardingScenario(),
                new FleetScenario(),
                new CcbsScenario(),
                new BrewScenario(),
                new AuditScenario(),
                new EmergencyScenario(client.sip()),
                new RoamerScenario(client.sip()),
                new EcallScenario(client.sip())));
        if (isi) {
            Mni home = client.network();
            scenarios.add(new IsiScenario(node.startNeighbour(
                    new Mni(home.mcc(), home.mnc() == 2 ? 1 : 2),
                    attach ? Ports.freeRange(Part.PORTS) : placement.port() + 100)));
        }
        int held = 0;
        for (Scenario scenario : scenarios) {
            held += new Stage(client, System.out).play(scenario) ? 1 : 0;
        }
        System.out.printf("%n%d of %d scenarios held.%n", held, scenarios.size());
        if (!exit) {
            LightTraffic.start(client);
            System.out.printf(
                    "Light traffic goes on. The radios %d and %d are free, for the console's panel.%n",
                    LightTraffic.SPARE, LightTraffic.SPARE + 1);
            node.serve(client);
        }
        return held == scenarios.size() ? CommandLine.ExitCode.OK : CommandLine.ExitCode.SOFTWARE;
    }
}
