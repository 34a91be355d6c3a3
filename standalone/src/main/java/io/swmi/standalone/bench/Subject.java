package io.swmi.standalone.bench;

import io.swmi.common.platform.Secrets;
import io.swmi.embedded.Ports;
import io.swmi.standalone.client.Api;
import io.swmi.standalone.client.Client;
import io.swmi.standalone.run.DataFolder;
import io.swmi.standalone.run.Node;
import io.swmi.standalone.run.Part;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The SwMI that is measured: {@code swmi run}, as any user starts it, on a throw-away folder and free ports. */
final class Subject implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final DataFolder folder;
    private final Process process;
    private final Client client;
    private final List<Client> neighbours;

    private Subject(DataFolder folder, Process process, Client client, List<Client> neighbours) {
        this.folder = folder;
        this.process = process;
        this.client = client;
        this.neighbours = neighbours;
    }

    /** Neighbours are whole SwMIs with a PostgreSQL each, in the same JVM and on the same Kafka. */
    static Subject start(PrintStream out, String... neighbourNetworks) throws IOException {
        out.println("Starting a SwMI in another process, with fsync and the Kafka relay on");
        DataFolder folder = DataFolder.open(null);
        int port = Ports.freeRange(Part.PORTS);
        String token = Secrets.generate();
        List<String> command =
                command("run", "--data", folder.resolve("data").toString(), "--port", Integer.toString(port));
        List<Client> neighbours = new ArrayList<>();
        for (String network : neighbourNetworks) {
            int first = Ports.freeRange(Part.PORTS);
            command.addAll(List.of("--neighbour", network + "=" + first));
            neighbours.add(new Client(Ports.LOOPBACK, first, token));
        }
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("SWMI_ADMIN_TOKEN", token);
        Subject subject = new Subject(folder, builder.start(), new Client(Ports.LOOPBACK, port, token), neighbours);
        Runtime.getRuntime().addShutdownHook(new Thread(subject::close));
        for (Part part : Part.values()) {
            subject.client.api(part).awaitReady(PATIENCE, subject.process::isAlive);
        }
        for (Client neighbour : neighbours) {
            Node.NEIGHBOUR_PARTS.forEach(part -> neighbour.api(part).awaitReady(PATIENCE, subject.process::isAlive));
        }
        return subject;
    }

    List<Client> neighbours() {
        return neighbours;
    }

    Client client() {
        return client;
    }

    /** A file that goes with the SwMI's folder. */
    Path scratch(String name) {
        return folder.resolve(name);
    }

    /** Of the whole process, after a full collection. */
    long liveHeapBytes() throws IOException {
        Process collection = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        Long.toString(process.pid()),
                        "GC.run")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (collection.onExit().join().exitValue() != 0) {
            throw new Api.Unexpected("jcmd could not have the SwMI collect its garbage");
        }
        return Math.round(client.callControl().metric("jvm_memory_used_bytes{area=\"heap\""));
    }

    /** Asks the database itself, not the service that is being judged. */
    long count(String table) {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("SELECT count(*) FROM " + table)) {
            rows.next();
            return rows.getLong(1);
        } catch (IOException | SQLException e) {
            throw new Api.Unexpected("cannot count " + table + ": " + e);
        }
    }

    /** For a history that would take too long to make through the API. */
    void execute(String sql) {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (IOException | SQLException e) {
            throw new Api.Unexpected("cannot prepare the database: " + e);
        }
    }

    private Connection connect() throws IOException, SQLException {
        return DriverManager.getConnection(
                Files.readString(folder.resolve("data/postgres.url")).strip());
    }

    @Override
    public synchronized void close() {
        process.destroy();
        try {
            process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
            folder.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** This program again, with this JVM's options. */
    private static List<String> command(String... arguments) {
        String classPath = System.getProperty("java.class.path");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(
                classPath.contains(File.pathSeparator)
                        ? List.of("-cp", classPath, "io.swmi.standalone.SwmiCommand")
                        : List.of("-jar", classPath));
        command.addAll(List.of(arguments));
        return command;
    }
}
