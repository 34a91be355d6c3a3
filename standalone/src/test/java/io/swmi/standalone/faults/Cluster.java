package io.swmi.standalone.faults;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.swmi.embedded.Ports;
import io.swmi.embedded.PostgresServer;
import io.swmi.standalone.Launched;
import io.swmi.standalone.services.Service;
import io.swmi.testing.Http;
import io.swmi.testing.TopicProbe;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** One SwMI as an operator runs it: PostgreSQL, Kafka, two call controls and the other services, each in its own process. */
final class Cluster implements AutoCloseable {
    static final String NETWORK = "901-1";
    private static final String OTHER_SERVICES = "subscriber,ccbs,emergency,isi";

    final List<Replica> callControls;
    /** Only the first is started at first. */
    final List<Replica> others;

    final Cable toPostgres;
    final JdbcClient database;

    private final Path folder;
    private final int port = Ports.freeRange(3);
    private final List<AutoCloseable> toClose = new ArrayList<>();
    private PostgresServer postgres;
    private Launched kafka;
    private int kafkaDisks;

    Cluster(Path folder) throws IOException {
        this.folder = folder;
        startPostgres();
        database = JdbcClient.create(new DriverManagerDataSource(postgres.url()));
        toPostgres = new Cable(port);
        toClose.add(toPostgres);
        String cabled = postgres.url().replace(":" + port, ":" + toPostgres.port());
        callControls =
                List.of(replica("a", NETWORK, "call-control", cabled), replica("b", NETWORK, "call-control", cabled));
        others = List.of(
                replica("c", NETWORK, OTHER_SERVICES, postgres.url()),
                replica("d", NETWORK, OTHER_SERVICES, postgres.url()));
    }

    void start() throws IOException {
        startKafka();
        Replica.start(callControls.get(0), callControls.get(1), others.get(0));
    }

    /** Another SwMI, in a database of its own. */
    Replica startNeighbour(String network) throws IOException {
        database.sql("CREATE DATABASE neighbour").update();
        Replica neighbour = replica(
                "e", network, "call-control,subscriber,isi", postgres.url().replace("/postgres?", "/neighbour?"));
        Replica.start(neighbour);
        return neighbour;
    }

    Replica active() {
        return withRole("ACTIVE");
    }

    Replica standby() {
        return withRole("STANDBY");
    }

    Http api(Service service) {
        return service == Service.CALL_CONTROL
                ? active().calls()
                : others.get(0).api(service);
    }

    String kafka() {
        return Ports.LOOPBACK + ":" + (port + 1);
    }

    TopicProbe topic(String name) {
        return new TopicProbe(kafka(), "swmi." + NETWORK + "." + name);
    }

    long number(String query) {
        return database.sql(query).query(Long.class).single();
    }

    void startKafka() throws IOException {
        kafka = new Launched(KafkaProcess.class, folder, folder.resolve("kafka-" + kafkaDisks), port + 1);
        kafka.awaitStart();
    }

    void killKafka() {
        kafka.process.destroyForcibly().onExit().join();
    }

    void loseKafkasDisk() {
        kafkaDisks++;
    }

    void startPostgres() {
        postgres = PostgresServer.start(folder.resolve("postgres"), port, "for-this-test");
    }

    /** An immediate shutdown, after which it has to recover from its log. */
    void crashPostgres() throws IOException {
        Path pidFile = folder.resolve("postgres/postmaster.pid");
        signal("QUIT", Long.parseLong(Files.readAllLines(pidFile).get(0)));
        eventually(() -> assertThat(pidFile).doesNotExist());
        postgres.close();
    }

    static void signal(String name, long process) {
        try {
            assertThat(new ProcessBuilder("sh", "-c", "kill -s " + name + " " + process)
                            .start()
                            .onExit()
                            .join()
                            .exitValue())
                    .isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    @SuppressWarnings("try") // It closes whatever it has been given.
    public void close() {
        toClose.forEach(each -> assertThatCode(each::close).doesNotThrowAnyException());
        if (kafka != null) {
            killKafka();
        }
        postgres.close();
    }

    private Replica withRole(String role) {
        eventually(() ->
                assertThat(callControls.stream().map(Replica::role)).containsExactlyInAnyOrder("ACTIVE", "STANDBY"));
        return callControls.stream()
                .filter(replica -> replica.role().equals(role))
                .findFirst()
                .orElseThrow();
    }

    private Replica replica(String name, String network, String only, String postgresUrl) throws IOException {
        Replica replica = new Replica(folder.resolve(name), network, only, postgresUrl, kafka());
        toClose.add(replica);
        return replica;
    }
}
