package io.swmi.standalone.released;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.embedded.KafkaBroker;
import io.swmi.embedded.Ports;
import io.swmi.embedded.PostgresServer;
import io.swmi.standalone.Launched;
import io.swmi.standalone.SwmiCommand;
import io.swmi.testing.Servers;
import io.swmi.testing.TopicProbe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** Today's {@code swmi run}, started on a data folder that holds what a release had stored when it was killed. */
final class Upgraded implements AutoCloseable {
    private static final String PASSWORD = "only-for-the-upgrade";

    final Apis apis = new Apis(Ports.freeRange(Apis.PORTS));
    final Notes notes;

    private final Release release;
    private final TimeShift shift;
    private final String webhookUrl;
    private final Launched swmi;

    /** The recorded webhook is pointed at the given URL, since its own port may be anybody's by now. */
    Upgraded(Release release, Path temp, String webhookUrl) throws Exception {
        this.release = release;
        this.webhookUrl = webhookUrl;
        notes = JsonMapper.shared().readValue(release.file(Notes.FILE), Notes.class);
        shift = new TimeShift(notes.killedAt(), Instant.now());
        Path data = Files.createDirectory(temp.resolve("data"));
        restore(data);

        // A call's age is also in its id, which cannot be moved.
        long days = Duration.between(notes.killedAt(), Instant.now()).toDays() + 7;
        swmi = new Launched(
                temp,
                Map.of("SWMI_HISTORY_KEEP", days + "d"),
                Launched.onClassPath(SwmiCommand.class, "run", "--data", data, "--port", apis.port()));
    }

    void awaitStart() throws Exception {
        swmi.awaitStart();
        assertThat(swmi.process.isAlive()).as(swmi.output()).isTrue();
    }

    List<Answer> releasedAnswers() {
        return release.lines(Answer.FILE).stream()
                .map(line -> JsonMapper.shared().readValue(adapt(line), Answer.class))
                .toList();
    }

    TopicProbe topic(String name) {
        return new TopicProbe(apis.kafka(), name);
    }

    @Override
    public void close() {
        swmi.close();
    }

    /** The names in the folder are spelt out here, because they are released too. */
    private void restore(Path data) throws Exception {
        Files.writeString(data.resolve("network"), Scenario.NETWORK + "\n");
        Files.writeString(data.resolve("admin.token"), Servers.TOKEN + "\n");
        Files.writeString(data.resolve("postgres.password"), PASSWORD + "\n");

        String sql = adapt(Files.readString(release.file(DataRecorder.POSTGRES_FILE)));
        try (KafkaBroker broker = KafkaBroker.start(data.resolve("kafka"), apis.kafkaPort())) {
            List<String> dump =
                    release.lines(KafkaDump.FILE).stream().map(this::adapt).toList();
            // Under another id a topic would count as lost, and be filled and read anew.
            for (var id : KafkaDump.restore(dump, broker.bootstrapServers()).entrySet()) {
                sql = sql.replace(id.getKey(), id.getValue());
            }
        }
        try (PostgresServer postgres = PostgresServer.start(data.resolve("postgres"), apis.postgresPort(), PASSWORD);
                Connection connection = DriverManager.getConnection(postgres.url() + "&preferQueryMode=simple");
                Statement statement = connection.createStatement()) {
            statement.setEscapeProcessing(false);
            statement.execute(sql);
        }
    }

    private String adapt(String recorded) {
        return shift.apply(recorded).replace(notes.name("webhook"), webhookUrl);
    }
}
