package io.swmi.standalone.deploy;

import static java.util.Objects.requireNonNull;

import io.swmi.common.platform.Secrets;
import io.swmi.embedded.KafkaBroker;
import io.swmi.embedded.Ports;
import io.swmi.embedded.PostgresServer;
import io.swmi.standalone.services.Service;
import io.swmi.testing.Certificate;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tools.jackson.databind.JsonNode;

/** Makes of the chart's resources what Strimzi and CloudNativePG would: real servers with TLS, users, ACLs, roles and schemas. */
final class Operators implements AutoCloseable {
    private final int port = Ports.freeRange(4);
    private final Chart chart;
    private final Certificate certificate;
    private final PostgresServer postgres;
    private final KafkaBroker kafka;
    private final Map<String, String> kafkaLogins = new HashMap<>();

    Operators(Chart chart, Path folder) throws Exception {
        this.chart = chart;
        certificate = Certificate.createIn(folder);
        postgres = PostgresServer.start(folder.resolve("postgres"), port, Secrets.generate());
        certificate.enableTls(postgres, folder.resolve("postgres"));
        Map<String, String> settings = new HashMap<>(certificate.brokerSettings(port + 1, "SASL_SSL"));
        settings.putAll(Map.of(
                "listener.name.secure.sasl.enabled.mechanisms", "SCRAM-SHA-512",
                "listener.name.secure.scram-sha-512.sasl.jaas.config",
                        "org.apache.kafka.common.security.scram.ScramLoginModule required;",
                "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                "super.users", "User:ANONYMOUS"));
        kafka = KafkaBroker.start(folder.resolve("kafka"), port + 1, settings);
    }

    /** The listener without a login, which no service is given. */
    String openKafka() {
        return kafka.bootstrapServers();
    }

    void reconcile() throws InterruptedException, ExecutionException {
        JsonNode database = chart.all("Database").get(0).path("spec");
        JdbcClient cluster = JdbcClient.create(new DriverManagerDataSource(postgres.url()));
        cluster.sql("CREATE DATABASE " + database.path("name").asString()).update();
        for (JsonNode role : chart.all("Cluster").get(0).at("/spec/managed/roles")) {
            cluster.sql("CREATE ROLE %s LOGIN PASSWORD '%s'"
                            .formatted(
                                    role.path("name").asString(),
                                    chart.secret(role.at("/passwordSecret/name").asString(), "password")))
                    .update();
        }
        JdbcClient inside = JdbcClient.create(new DriverManagerDataSource(
                postgres.url().replace("/postgres?", "/" + database.path("name").asString() + "?")));
        for (JsonNode schema : database.path("schemas")) {
            inside.sql("CREATE SCHEMA %s AUTHORIZATION %s"
                            .formatted(
                                    schema.path("name").asString(),
                                    schema.path("owner").asString()))
                    .update();
        }
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", openKafka()))) {
            for (JsonNode user : chart.all("KafkaUser")) {
                create(admin, user.at("/metadata/name").asString(), user.at("/spec/authorization/acls"));
            }
        }
    }

    /** The container's, with its Secrets read, and with this machine's hosts, ports and files. */
    Map<String, String> environment(Service service) {
        JsonNode container = chart.pod(service).at("/containers/0");
        Map<String, String> environment = new HashMap<>();
        for (JsonNode variable : container.path("env")) {
            JsonNode from = variable.at("/valueFrom/secretKeyRef");
            String value = variable.has("value")
                    ? variable.path("value").asString()
                    : secret(from.path("name").asString(), from.path("key").asString());
            for (JsonNode mount : container.path("volumeMounts")) {
                value = value.replace(
                        mount.path("mountPath").asString() + "/ca.crt",
                        certificate.pem().toString());
            }
            environment.put(
                    variable.path("name").asString(),
                    value.replace(nameOf("Cluster") + "-rw:5432", Ports.LOOPBACK + ":" + port)
                            .replace(
                                    nameOf("Kafka") + "-kafka-bootstrap:"
                                            + chart.all("Kafka").get(0).at("/spec/kafka/listeners/0/port"),
                                    Ports.LOOPBACK + ":" + (port + 3)));
        }
        return environment;
    }

    Map<String, Object> kafkaClientOf(Service service) {
        return Map.of(
                "bootstrap.servers",
                Ports.LOOPBACK + ":" + (port + 3),
                "security.protocol",
                "SASL_SSL",
                "sasl.mechanism",
                "SCRAM-SHA-512",
                "sasl.jaas.config",
                kafkaLogins.get("swmi-kafka-" + service),
                "ssl.truststore.type",
                "PEM",
                "ssl.truststore.location",
                certificate.pem().toString());
    }

    @Override
    public void close() {
        kafka.close();
        postgres.close();
    }

    private String nameOf(String kind) {
        return chart.all(kind).get(0).at("/metadata/name").asString();
    }

    private String secret(String name, String key) {
        return key.equals("sasl.jaas.config") ? requireNonNull(kafkaLogins.get(name), name) : chart.secret(name, key);
    }

    private void create(Admin admin, String user, JsonNode acls) throws InterruptedException, ExecutionException {
        String password = Secrets.generate();
        kafkaLogins.put(
                user,
                "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"%s\" password=\"%s\";"
                        .formatted(user, password));
        admin.alterUserScramCredentials(List.of(new UserScramCredentialUpsertion(
                        user, new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096), password)))
                .all()
                .get();
        admin.createAcls(acls.valueStream()
                        .flatMap(acl -> acl.path("operations")
                                .valueStream()
                                .map(operation -> new AclBinding(
                                        new ResourcePattern(
                                                ResourceType.fromString(
                                                        acl.at("/resource/type").asString()),
                                                acl.at("/resource/name").asString(),
                                                acl.at("/resource/patternType")
                                                                .asString()
                                                                .equals("prefix")
                                                        ? PatternType.PREFIXED
                                                        : PatternType.LITERAL),
                                        new AccessControlEntry(
                                                "User:" + user,
                                                "*",
                                                AclOperation.fromString(operation.asString()),
                                                AclPermissionType.ALLOW))))
                        .toList())
                .all()
                .get();
    }
}
