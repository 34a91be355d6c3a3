package io.swmi.standalone.run;

import io.swmi.embedded.Ports;
import io.swmi.standalone.services.Service;
import java.util.EnumSet;
import picocli.CommandLine;

/** Starts everything once and stops, for the launcher to record the JVM's class data sharing archive. */
@CommandLine.Command(name = "rehearse", hidden = true)
public final class TrainingRunCommand implements Runnable {
    @Override
    public void run() {
        ServerOptions options = new ServerOptions();
        options.port = Ports.freeRange(Service.PORT_COUNT);
        new Node(options, EnumSet.allOf(Service.class), System.out).start(null);
    }
}
