package io.swmi.standalone.deploy;

import static io.swmi.testing.Eventually.eventually;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.embedded.KafkaBroker;
import io.swmi.embedded.Ports;
import io.swmi.embedded.PostgresServer;
import io.swmi.standalone.Launched;
import io.swmi.standalone.services.Service;
import io.swmi.testing.Http;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The compose file without Docker: the five jars with its environment, its roles and its Prometheus, under the demo. */
@Timeout(value = 10, unit = TimeUnit.MINUTES)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ComposeDeployment {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+):([-?])([^}]*)}");

    private final int port = Ports.freeRange(3);
    private final Map<String, String> dotEnv = new HashMap<>();
    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private Containers containers;
    private Prometheus prometheus;
    private Collector collector;
    private Http calls;

    @BeforeAll
    @Timeout(value = 10, unit = TimeUnit.MINUTES)
    void upAndPlay(@TempDir Path folder) throws Exception {
        Project.run(Project.ROOT.resolve("deploy/new-secrets"), folder.resolve(".env"));
        Files.readAllLines(folder.resolve(".env"))
                .forEach(line -> dotEnv.put(line.split("=", -1)[0], line.split("=", -1)[1]));
        collector = keep(new Collector());
        dotEnv.put("SWMI_TRACING_ENDPOINT", collector.endpoint());
        startPostgres(folder);
        KafkaBroker kafka = keep(KafkaBroker.start(folder.resolve("kafka"), port + 1));
        containers = keep(new Containers(folder));
        for (Service service : Service.values()) {
            containers.start(service, environment(service.toString()));
        }
        containers.awaitReady();
        prometheus = keep(new Prometheus(folder, containers.port, dotEnv.get("MONITORING_TOKEN")));
        prometheus.awaitScrapes();
        containers.playTheDemo(dotEnv.get("SWMI_ADMIN_TOKEN"), kafka.bootstrapServers());
        calls = new Http(containers.port, Map.of("Authorization", "Bearer " + dotEnv.get("SWMI_ADMIN_TOKEN")));
    }

    @AfterAll
    void down() throws Exception {
        for (AutoCloseable each : started) {
            each.close();
        }
    }

    @Test
    void everyPanelHasData() throws IOException {
        try (Stream<Path> files = Files.list(Project.ROOT.resolve("deploy/grafana/dashboards"))) {
            assertThat(files)
                    .hasSize(6)
                    .allSatisfy(file -> assertThat(
                                    JsonMapper.shared().readTree(file).findValues("expr"))
                            .isNotEmpty()
                            .allSatisfy(query -> eventually(() -> assertThat(prometheus.query(query.asString()
                                            .replace("$swmi", "compose")
                                            .replaceAll("\\$__(rate_interval|range)", "10m")))
                                    .as(query.asString())
                                    .isNotEmpty())));
        }
        assertThat(prometheus.query("sum(swmi_preemptions_total)").get(0)).isPositive();
    }

    @Test
    void theAlertsPassTheirCasesAndAskForSeriesThatExist() throws IOException {
        Project.run("promtool", "test", "rules", "deploy/prometheus/alerts-test.yml");

        assertThat(Project.matches("(swmi_\\w+(\\{[^}]*})?)", Project.text("deploy/prometheus/alerts.yml")))
                .isNotEmpty()
                .allSatisfy(series ->
                        assertThat(prometheus.query(series)).as(series).isNotEmpty());
    }

    @Test
    void aRadiosEmergencyCallIsInTheLogsOfTwoServicesAndInOneTrace() throws IOException {
        String call = demoCall(each -> each.path("priority").asInt() == 15 && each.has("connectedAt"));
        String trace = call.replace("-", "");

        for (Service service : List.of(Service.CALL_CONTROL, Service.EMERGENCY)) {
            assertThat(containers
                            .running
                            .get(service)
                            .output()
                            .lines()
                            .filter(line -> !line.startsWith("WARNING"))
                            .map(JsonMapper.shared()::readTree))
                    .anyMatch(line -> line.path("call_id").asString().equals(call)
                            && line.path("trace_id").asString().equals(trace));
        }
        eventually(
                () -> assertThat(collector.ways(trace))
                        .contains(
                                "swmi-call-control: call > swmi-call-control: send swmi.901-1.emergencies > swmi-emergency: process swmi.901-1.emergencies"));
    }

    @Test
    void aTraceFollowsACallThroughTheGateway() {
        String call = demoCall(each -> each.path("called").asString().startsWith("901-2"));

        eventually(
                () -> assertThat(collector.ways(call.replace("-", "")))
                        .contains(
                                "swmi-call-control: call > swmi-call-control: send swmi.901-1.isi-out > swmi-isi: send isi.901-1.901-2"));
    }

    @Test
    void noLogHoldsASecret() throws IOException {
        for (Launched service : containers.running.values()) {
            assertThat(service.output())
                    .doesNotContain(dotEnv.values().stream()
                            .filter(value -> !value.startsWith("http"))
                            .toList());
        }
    }

    @Test
    void aServiceCannotReadAnothersSchema() {
        Map<String, String> ccbs = environment("ccbs");
        JdbcClient database = JdbcClient.create(new DriverManagerDataSource(
                ccbs.get("SPRING_DATASOURCE_URL"),
                ccbs.get("SPRING_DATASOURCE_USERNAME"),
                ccbs.get("SPRING_DATASOURCE_PASSWORD")));

        assertThatThrownBy(() ->
                        database.sql("SELECT FROM subscriber.identity").query().listOfRows())
                .rootCause()
                .hasMessageContaining("permission denied");
    }

    private String demoCall(Predicate<JsonNode> wanted) {
        return calls.get("calls?live=false")
                .ok()
                .json()
                .path("items")
                .valueStream()
                .filter(wanted)
                .findFirst()
                .orElseThrow()
                .path("id")
                .asString();
    }

    /** As the image's entry point does. */
    private void startPostgres(Path folder) throws IOException {
        Map<String, String> given = environment("postgres");
        keep(PostgresServer.start(folder.resolve("postgres"), port, given.get("POSTGRES_PASSWORD")));
        given.putAll(Map.of(
                "PGHOST",
                Ports.LOOPBACK,
                "PGPORT",
                Integer.toString(port),
                "PGUSER",
                "postgres",
                "PGPASSWORD",
                given.get("POSTGRES_PASSWORD")));
        Project.runWith(0, given, "psql", "-c", "CREATE DATABASE " + given.get("POSTGRES_DB"));
        Project.runWith(0, given, "psql", "-f", "deploy/postgres/roles.sql", given.get("POSTGRES_DB"));
    }

    private Map<String, String> environment(String service) {
        Map<String, String> environment = new HashMap<>();
        Project.compose()
                .at("/services/" + service + "/environment")
                .forEachEntry((name, value) -> environment.put(
                        name,
                        VARIABLE.matcher(value.asString())
                                .replaceAll(use -> requireNonNull(
                                        dotEnv.getOrDefault(
                                                use.group(1), use.group(2).equals("-") ? use.group(3) : null),
                                        use.group()))
                                .replace("postgres:5432", Ports.LOOPBACK + ":" + port)
                                .replace("kafka:9092", Ports.LOOPBACK + ":" + (port + 1))));
        return environment;
    }

    private <T extends AutoCloseable> T keep(T resource) {
        started.push(resource);
        return resource;
    }
}
