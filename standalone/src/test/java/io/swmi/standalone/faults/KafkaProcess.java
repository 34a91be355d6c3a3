package io.swmi.standalone.faults;

import io.swmi.embedded.KafkaBroker;
import java.io.IOException;
import java.nio.file.Path;

/** A broker in a process of its own, so that it can be killed. */
public final class KafkaProcess {
    private KafkaProcess() {}

    public static void main(String[] arguments) throws IOException {
        KafkaBroker.start(Path.of(arguments[0]), Integer.parseInt(arguments[1]));
        System.out.println("Ctrl-C stops it.");
        // Ends with the test, whatever becomes of that.
        System.in.read();
        Runtime.getRuntime().halt(0);
    }
}
