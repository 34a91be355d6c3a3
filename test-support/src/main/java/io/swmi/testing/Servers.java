package io.swmi.testing;

import io.swmi.embedded.KafkaBroker;
import io.swmi.embedded.Ports;
import io.swmi.embedded.PostgresServer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * One PostgreSQL and one Kafka for all tests in this JVM. They are the embedded ones, or with
 * {@code -Dtest.servers=containers} containers with the same settings.
 */
public record Servers(String postgresUrl, String kafka) {
    public static final String TOKEN = "a-token-that-only-the-tests-use";

    private static final AtomicInteger TENANTS = new AtomicInteger();

    private static @Nullable Servers shared;

    /** A database and a network of a test's own, and with the network its own topics. */
    public record Tenant(String network, String postgresUrl, String kafka) {
        /** The command line of a service that runs there, on a free port. */
        public String[] arguments(String... more) {
            return Stream.concat(
                            Stream.of(
                                    "--server.address=127.0.0.1",
                                    "--server.port=0",
                                    "--logging.level.root=WARN",
                                    "--swmi.network=" + network,
                                    "--swmi.admin-token=" + TOKEN,
                                    "--spring.datasource.url=" + postgresUrl,
                                    "--spring.kafka.bootstrap-servers=" + kafka),
                            Stream.of(more))
                    .toArray(String[]::new);
        }

        public Tenant withKafka(String other) {
            return new Tenant(network, postgresUrl, other);
        }
    }

    public static Tenant newTenant() {
        Servers servers = shared();
        int number = TENANTS.incrementAndGet();
        try (Connection connection = DriverManager.getConnection(servers.postgresUrl);
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE tenant" + number);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return new Tenant(
                "901-" + number, servers.postgresUrl.replace("/postgres?", "/tenant" + number + "?"), servers.kafka);
    }

    private static synchronized Servers shared() {
        if (shared == null) {
            shared = start(System.getProperty("test.servers", ""));
        }
        return shared;
    }

    static Servers start(String kind) {
        return switch (kind) {
            case "", "embedded" -> embedded();
            case "containers" -> containers();
            default -> throw new IllegalArgumentException("test.servers is embedded or containers, not " + kind);
        };
    }

    private static Servers containers() {
        if (!DockerClientFactory.instance().isDockerAvailable()) {
            throw new IllegalStateException(
                    "test.servers=containers, but no Docker engine answers; start one, or leave the property out");
        }
        PostgreSQLContainer postgres = new PostgreSQLContainer("postgres:18.4")
                .withDatabaseName("postgres")
                .withUsername(PostgresServer.USER)
                .withPassword(UUID.randomUUID().toString())
                // The embedded one has this locale from the tests' LANG.
                .withEnv("POSTGRES_INITDB_ARGS", "--locale=C.UTF-8 " + options(PostgresServer.INITDB_OPTIONS))
                .withCommand("postgres " + options(PostgresServer.SETTINGS));
        KafkaContainer kafka = new KafkaContainer("apache/kafka:4.3.1");
        KafkaBroker.SETTINGS.forEach((name, value) ->
                kafka.withEnv("KAFKA_" + name.toUpperCase(Locale.ROOT).replace('.', '_'), value));
        postgres.start();
        kafka.start();
        String url = "jdbc:postgresql://%s:%d/postgres?user=%s&password=%s"
                .formatted(
                        postgres.getHost(),
                        postgres.getFirstMappedPort(),
                        postgres.getUsername(),
                        postgres.getPassword());
        return new Servers(url, kafka.getBootstrapServers());
    }

    private static String options(Map<String, String> settings) {
        return settings.entrySet().stream()
                .map(setting -> "--" + setting.getKey() + "=" + setting.getValue())
                .collect(Collectors.joining(" "));
    }

    private static Servers embedded() {
        // Under the build directory, so that "mvn clean" removes it.
        Path folder = Path.of("target", "servers", UUID.randomUUID().toString()).toAbsolutePath();
        int port = Ports.freeRange(3);
        PostgresServer postgres = PostgresServer.start(
                folder.resolve("postgres"), port, UUID.randomUUID().toString());
        Runtime.getRuntime().addShutdownHook(new Thread(postgres::close));
        return new Servers(
                postgres.url(),
                KafkaBroker.start(folder.resolve("kafka"), port + 1).bootstrapServers());
    }
}
