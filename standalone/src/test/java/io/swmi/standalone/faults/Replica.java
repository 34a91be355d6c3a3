package io.swmi.standalone.faults;

import io.swmi.embedded.Ports;
import io.swmi.standalone.Launched;
import io.swmi.standalone.services.Service;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Some of a SwMI's services in one process, which can be killed, frozen, stopped and started again. */
final class Replica implements AutoCloseable {
    private final int port = Ports.freeRange(Service.PORT_COUNT);
    private final Path folder;
    private final List<Object> arguments;
    private Launched launched;

    Replica(Path folder, String network, String only, String postgres, String kafka) throws IOException {
        this.folder = Files.createDirectories(folder);
        Files.writeString(folder.resolve("admin.token"), Servers.TOKEN);
        arguments = List.of(
                "run",
                "--data",
                folder,
                "--port",
                port,
                "--network",
                network,
                "--only",
                only,
                "--postgres",
                postgres,
                "--kafka",
                kafka);
    }

    /** Side by side, and until all are ready. */
    static void start(Replica... replicas) throws IOException {
        for (Replica replica : replicas) {
            replica.launched = new Launched(replica.folder, replica.arguments.toArray());
        }
        for (Replica replica : replicas) {
            replica.launched.awaitServing(replica.port);
        }
    }

    Http api(Service service) {
        return Http.admin(service.port(port));
    }

    Http calls() {
        return api(Service.CALL_CONTROL);
    }

    String role() {
        return calls().get("status").at("/role");
    }

    void kill() {
        launched.process.destroyForcibly().onExit().join();
    }

    void signal(String name) {
        Cluster.signal(name, launched.process.pid());
    }

    void awaitEnd() {
        launched.process.onExit().join();
    }

    @Override
    public void close() {
        if (launched != null) {
            kill();
        }
    }
}
