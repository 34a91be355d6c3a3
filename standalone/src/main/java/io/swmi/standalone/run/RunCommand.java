package io.swmi.standalone.run;

import io.swmi.common.messages.Mni;
import io.swmi.standalone.client.Client;
import io.swmi.standalone.services.Service;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** {@code swmi run}: starts a SwMI, and blocks the main thread until Ctrl-C. */
@CommandLine.Command(
        name = "run",
        description = "Run a SwMI until Ctrl-C. A second start on the same folder finds all that it stored.",
        footer =
                "%nSWMI_ADMIN_TOKEN sets the administrator's token. Without it one is made, kept in the data folder and printed.")
public final class RunCommand implements Callable<Integer> {
    @CommandLine.Mixin
    ServerOptions options = new ServerOptions();

    @CommandLine.Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where everything is stored (default: ./data).")
    Path data = Path.of("data");

    @CommandLine.Option(
            names = "--only",
            split = ",",
            paramLabel = "SERVICE",
            description = "Run only these of: ${COMPLETION-CANDIDATES}.")
    List<Service> only = new ArrayList<>();

    /** For the benchmark of the ISI. */
    @CommandLine.Option(names = "--neighbour", hidden = true)
    Map<Mni, Integer> neighbourPorts = new LinkedHashMap<>();

    @Override
    public Integer call() throws InterruptedException {
        Node node = new Node(options, only.isEmpty() ? EnumSet.allOf(Service.class) : EnumSet.copyOf(only), System.out);
        Client client = node.start(data);
        neighbourPorts.forEach(node::startNeighbour);
        node.serve(client);
        return CommandLine.ExitCode.OK;
    }
}
