package io.swmi.standalone.run;

import io.swmi.embedded.Ports;
import java.util.EnumSet;
import picocli.CommandLine;

/** Starts everything once and stops. The launcher has the JVM keep the classes that this loads, for quicker starts. */
@CommandLine.Command(name = "rehearse", hidden = true)
public final class RehearseCommand implements Runnable {
    @Override
    public void run() {
        Placement placement = new Placement();
        placement.port = Ports.freeRange(Part.PORTS);
        new Node(placement, EnumSet.allOf(Part.class), System.out).start(null);
    }
}
