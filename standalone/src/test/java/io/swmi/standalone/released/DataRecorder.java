package io.swmi.standalone.released;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.embedded.KafkaBroker;
import io.swmi.embedded.Ports;
import io.swmi.embedded.PostgresServer;
import io.swmi.standalone.Launched;
import io.swmi.testing.Servers;
import io.swmi.testing.SiteProbe;
import io.swmi.testing.TopicProbe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.json.JsonMapper;

/** Plays the {@link Scenario} on a release's own jar, kills it, and keeps what is then in PostgreSQL and Kafka. */
final class DataRecorder {
    static final String POSTGRES_FILE = "postgres.sql";

    private static final String PASSWORD = "only-for-the-recording";

    private final Path jar;
    private final Release release;
    private final Path temp;
    private final Apis apis = new Apis(Ports.freeRange(2 * Apis.PORTS));
    private final Apis peer = new Apis(apis.port() + Apis.PORTS);
    private final Scenario scenario = new Scenario(apis);
    private final List<Launched> running = new ArrayList<>();

    private DataRecorder(Path jar, Release release, Path temp) {
        this.jar = jar;
        this.release = release;
        this.temp = temp;
    }

    /** Takes the release's checkout, and the folder to write to. After a failure the logs stay in the temporary folder. */
    public static void main(String[] arguments) throws Exception {
        Path temp = Files.createTempDirectory("swmi-recording-");
        Path jar = Path.of(arguments[0], "standalone/target/quick/swmi.jar");
        new DataRecorder(jar, new Release(Path.of(arguments[1])), temp).record();
        FileSystemUtils.deleteRecursively(temp);
    }

    private void record() throws Exception {
        try (PostgresServer postgres = PostgresServer.start(temp.resolve("postgres"), apis.postgresPort(), PASSWORD);
                Connection connection = DriverManager.getConnection(postgres.url());
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE peer");
            try {
                try (KafkaBroker broker = KafkaBroker.start(temp.resolve("kafka"), apis.kafkaPort())) {
                    playWithKafka(postgres.url());
                    KafkaDump.write(
                            broker.bootstrapServers(),
                            topic -> topic.startsWith("swmi." + Scenario.NETWORK) || topic.startsWith("isi."),
                            release.file(KafkaDump.FILE));
                }
                playWithoutKafka(postgres.url());
                dumpPostgres();
            } finally {
                running.forEach(DataRecorder::kill);
            }
        }
    }

    /** The services run apart, so that some can be killed while others still write to them. */
    private void playWithKafka(String postgres) throws IOException {
        Launched callControl = run(apis, Scenario.NETWORK, postgres, "call-control");
        Launched subscribers = run(apis, Scenario.NETWORK, postgres, "subscriber");
        Launched others = run(apis, Scenario.NETWORK, postgres, "ccbs,emergency,isi");
        Launched abroad =
                run(peer, Scenario.PEER, postgres.replace("/postgres?", "/peer?"), "call-control,subscriber,isi");
        awaitStarts();

        scenario.provisionIdentities();
        scenario.provisionCells();
        scenario.routeEmergencies();
        scenario.callAndAskForCcbs();
        scenario.migrate(peer);
        Files.write(release.file(Metrics.FILE), Metrics.of(apis));

        kill(others);
        scenario.leaveUnreadByTheOthers();
        awaitRecord("ccbs-events", "\"CANCEL\"");
        kill(abroad);
        kill(callControl);
        scenario.leaveUnreadByCallControl();
        awaitRecord("subscribers", "\"901-1-60\"");
        kill(subscribers);
        running.clear();
    }

    private void playWithoutKafka(String postgres) throws IOException {
        Launched all = run(apis, Scenario.NETWORK, postgres, String.join(",", Apis.SERVICES));
        awaitStarts();
        scenario.leaveUnsent();
        try (SiteProbe site = scenario.site()) {
            scenario.leaveACallInEachState(site);
            scenario.leaveShortTimers();
            List<Answer> answers = scenario.answers();
            kill(all);
            JsonMapper.shared()
                    .writerWithDefaultPrettyPrinter()
                    .writeValue(release.file(Notes.FILE), new Notes(Instant.now(), scenario.names));
            Files.write(
                    release.file(Answer.FILE),
                    answers.stream()
                            .map(JsonMapper.shared()::writeValueAsString)
                            .toList());
        }
    }

    private Launched run(Apis at, String network, String postgres, String services) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("-jar", jar, "run", "--only", services));
        arguments.addAll(List.of("--data", Files.createTempDirectory(temp, "data"), "--port", at.port()));
        arguments.addAll(List.of("--network", network, "--postgres", postgres, "--kafka", apis.kafka()));
        Launched launched = new Launched(temp, Map.of("SWMI_ADMIN_TOKEN", Servers.TOKEN), arguments);
        running.add(launched);
        return launched;
    }

    private void awaitStarts() throws IOException {
        for (Launched each : running) {
            each.awaitStart();
            assertThat(each.process.isAlive()).as(each.output()).isTrue();
        }
    }

    private void awaitRecord(String topic, String text) {
        try (TopicProbe probe = new TopicProbe(apis.kafka(), "swmi." + Scenario.NETWORK + "." + topic)) {
            eventually(() ->
                    assertThat(probe.records()).anyMatch(each -> each.value().contains(text)));
        }
    }

    /** As plain statements, without psql's commands, so that JDBC can load it. */
    private void dumpPostgres() throws IOException, InterruptedException {
        Path dump = temp.resolve("dump.sql");
        ProcessBuilder command = new ProcessBuilder(
                        "pg_dump",
                        "--rows-per-insert=1000",
                        "--no-owner",
                        "--file=" + dump,
                        "postgresql://postgres:%s@%s:%d/postgres"
                                .formatted(PASSWORD, Ports.LOOPBACK, apis.postgresPort()))
                .redirectErrorStream(true);
        command.environment().put("PGTZ", "UTC");
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes());
        assertThat(process.waitFor()).as(output).isZero();
        try (Stream<String> lines = Files.lines(dump)) {
            Files.write(
                    release.file(POSTGRES_FILE),
                    lines.filter(line -> !line.matches("|--.*|\\\\(un)?restrict .*"))
                            .toList());
        }
    }

    private static void kill(Launched launched) {
        launched.process.destroyForcibly().onExit().join();
    }
}
