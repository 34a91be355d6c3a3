package io.swmi.standalone.bench;

import io.swmi.common.platform.Secrets;
import io.swmi.embedded.Ports;
import io.swmi.standalone.client.Api;
import io.swmi.standalone.client.Client;
import io.swmi.standalone.run.DataFolder;
import io.swmi.standalone.run.Node;
import io.swmi.standalone.services.Service;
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
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The SwMI that a benchmark measures: {@code swmi run} in child processes, on a temporary folder and free ports. */
final class SystemUnderTest implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofMinutes(2);

    private final DataFolder folder;
    /** The last to start is the first to stop. Call control is in the first that was started. */
    private final Deque<Process> processes = new ConcurrentLinkedDeque<>();

    private final int port = Ports.freeRange(Service.PORT_COUNT);
    private final String token = Secrets.generate();
    private final Client client = new Client(Ports.LOOPBACK, port, token);
    private final List<Client> neighbours = new ArrayList<>();

    private SystemUnderTest(PrintStream out) {
        out.println("Starting a SwMI in another process, with fsync and the Kafka relay on");
        folder = DataFolder.open(null);
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    /** Neighbours are whole SwMIs with a PostgreSQL each, in the same JVM and on the same Kafka. */
    static SystemUnderTest start(PrintStream out, String... neighbourNetworks) throws IOException {
        SystemUnderTest swmi = new SystemUnderTest(out);
        List<String> options = new ArrayList<>();
        for (String network : neighbourNetworks) {
            int first = Ports.freeRange(Service.PORT_COUNT);
            options.addAll(List.of("--neighbour", network + "=" + first));
            swmi.neighbours.add(new Client(Ports.LOOPBACK, first, swmi.token));
        }
        Process process = swmi.run("data", List.of(Service.values()), options);
        for (Client neighbour : swmi.neighbours) {
            Node.NEIGHBOUR_SERVICES.forEach(service -> neighbour.api(service).awaitReady(TIMEOUT, process::isAlive));
        }
        return swmi;
    }

    /** As in a deployment, so that an import's garbage collection does not pause call control. */
    static SystemUnderTest startWithSubscriberServiceApart(PrintStream out) throws IOException {
        SystemUnderTest swmi = new SystemUnderTest(out);
        swmi.run(
                "data",
                Stream.of(Service.values())
                        .filter(service -> service != Service.SUBSCRIBER)
                        .toList(),
                List.of());
        swmi.run(
                "subscriber",
                List.of(Service.SUBSCRIBER),
                List.of(
                        "--postgres",
                        swmi.postgresUrl(),
                        "--kafka",
                        Ports.LOOPBACK + ":" + (swmi.port + Service.KAFKA_OFFSET)));
        return swmi;
    }

    private Process run(String data, List<Service> services, List<String> options) throws IOException {
        List<String> command =
                command("run", "--data", folder.resolve(data).toString(), "--port", Integer.toString(port));
        command.addAll(
                List.of("--only", services.stream().map(Service::toString).collect(Collectors.joining(","))));
        command.addAll(options);
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("SWMI_ADMIN_TOKEN", token);
        Process process = builder.start();
        processes.push(process);
        services.forEach(service -> client.api(service).awaitReady(TIMEOUT, process::isAlive));
        return process;
    }

    private String postgresUrl() throws IOException {
        return Files.readString(folder.resolve("data/postgres.url")).strip();
    }

    List<Client> neighbours() {
        return neighbours;
    }

    Client client() {
        return client;
    }

    /** The path for a temporary file, which is deleted with the SwMI's folder. */
    Path tempFile(String name) {
        return folder.resolve(name);
    }

    /** Of call control's whole process, after a full collection. */
    long liveHeapBytes() throws IOException {
        Process collection = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        Long.toString(processes.getLast().pid()),
                        "GC.run")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (collection.onExit().join().exitValue() != 0) {
            throw new Api.Unexpected("jcmd could not have the SwMI collect its garbage");
        }
        return Math.round(client.callControl().metric("jvm_memory_used_bytes{area=\"heap\""));
    }

    void awaitIncidentsStored() {
        Api emergency = client.api(Service.EMERGENCY);
        Api.awaitTrue(
                "the incidents to be stored",
                Api.TIMEOUT,
                () -> emergency.metric("swmi_emergency_incidents_waiting") == 0);
    }

    /** Counts rows in the database directly, so that the result does not rely on the service under test. */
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
        return DriverManager.getConnection(postgresUrl());
    }

    @Override
    public synchronized void close() {
        try {
            for (Process process : processes) {
                process.destroy();
                process.waitFor(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
            }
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
