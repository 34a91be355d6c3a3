package io.swmi.standalone.run;

import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;
import io.swmi.embedded.Ports;
import io.swmi.embedded.StartFailure;
import io.swmi.standalone.services.Service;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The command-line options that say where a SwMI listens and which servers it uses. */
public final class ServerOptions {

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "Call control's port. The others follow it, up to N+8 (default: 8080).")
    int port = 8080;

    @Option(
            names = "--listen",
            paramLabel = "ADDRESS",
            description = "Where the APIs listen (default: 127.0.0.1). The embedded servers stay on loopback.")
    String address = Ports.LOOPBACK;

    @Option(
            names = "--network",
            paramLabel = "MCC-MNC",
            description = "The home network (default: the data folder's, or 901-1).")
    @Nullable
    Mni network;

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "Use this Kafka instead of the embedded one.")
    @Nullable
    String kafka;

    @Option(
            names = "--postgres",
            paramLabel = "JDBC-URL",
            description = "Use this PostgreSQL instead of the embedded one.")
    @Nullable
    String postgres;

    /** For another SwMI beside this one, on the same Kafka and with a PostgreSQL of its own. */
    ServerOptions neighbour(Mni other, int otherPort, String sharedKafka) {
        ServerOptions next = new ServerOptions();
        next.port = otherPort;
        next.address = address;
        next.network = other;
        next.kafka = sharedKafka;
        return next;
    }

    public int port() {
        return port;
    }

    void check() {
        if (port < 1 || port + Service.PORT_COUNT > 65_536) {
            throw new StartFailure("--port must be 1 to " + (65_536 - Service.PORT_COUNT) + ", not " + port);
        }
        if (kafka != null && !kafka.matches("[^,\\s]+:\\d{1,5}(,[^,\\s]+:\\d{1,5})*")) {
            throw new StartFailure("--kafka must be HOST:PORT, not " + Refusal.quote(kafka));
        }
        if (postgres != null && !postgres.startsWith("jdbc:postgresql:")) {
            throw new StartFailure(
                    "--postgres must look like jdbc:postgresql://HOST:PORT/DATABASE?user=NAME&password=SECRET");
        }
    }

    /** Where a client on this machine finds the APIs. */
    String host() {
        return address.equals("0.0.0.0") || address.equals("::")
                ? Ports.LOOPBACK
                : address.contains(":") ? "[" + address + "]" : address;
    }
}
