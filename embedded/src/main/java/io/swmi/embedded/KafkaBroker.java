package io.swmi.embedded;

import static java.util.Map.entry;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;

/** One KRaft broker in this JVM. Only this class uses Kafka's server classes, which are not a public API. */
public final class KafkaBroker implements AutoCloseable {
    /** The settings apart from addresses and folders. The tests give them to a container too. */
    public static final Map<String, String> SETTINGS = Map.ofEntries(
            entry("auto.create.topics.enable", "false"),
            entry("offsets.topic.replication.factor", "1"),
            entry("offsets.topic.num.partitions", "1"),
            entry("group.initial.rebalance.delay.ms", "0"),
            entry("log.cleaner.dedupe.buffer.size", "8388608"),
            entry("num.network.threads", "2"),
            entry("num.io.threads", "2"),
            // Left to the kernel, a minute's records would be written at once, and hold up PostgreSQL's commits.
            entry("log.flush.interval.ms", "1000"),
            entry("log.flush.scheduler.interval.ms", "500"),
            // After a crash the broker must wait until its own former session has expired.
            entry("broker.heartbeat.interval.ms", "500"),
            entry("broker.session.timeout.ms", "3000"));

    private final KafkaRaftServer server;
    private final int port;

    private KafkaBroker(KafkaRaftServer server, int port) {
        this.server = server;
        this.port = port;
    }

    /** Starts on a new or an existing folder. Clients use {@code port}, and the controller the next one. */
    public static KafkaBroker start(Path folder, int port) {
        return start(folder, port, Map.of());
    }

    /** With broker settings that replace or add to ours. */
    public static KafkaBroker start(Path folder, int port, Map<String, String> more) {
        Properties settings = settings(folder, port);
        settings.putAll(more);
        Ports.requireFree(Ports.LOOPBACK, port, "Kafka");
        Ports.requireFree(Ports.LOOPBACK, port + 1, "Kafka's controller");
        if (!Files.exists(folder.resolve("meta.properties"))) {
            format(folder);
        }
        KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        server.startup();
        return new KafkaBroker(server, port);
    }

    public String bootstrapServers() {
        return Ports.LOOPBACK + ":" + port;
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }

    private static void format(Path folder) {
        try {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream()))
                    .setNodeId(1)
                    .setClusterId(Uuid.randomUuid().toString())
                    .setControllerListenerName("CONTROLLER")
                    .setMetadataLogDirectory(folder.toString())
                    .addDirectory(folder.toString())
                    .run();
        } catch (Exception e) {
            throw new StartFailure("could not prepare " + folder + " for Kafka", e);
        }
    }

    private static Properties settings(Path folder, int port) {
        String clients = "PLAINTEXT://" + Ports.LOOPBACK + ":" + port;
        String controller = Ports.LOOPBACK + ":" + (port + 1);
        Properties settings = new Properties();
        settings.setProperty("process.roles", "broker,controller");
        settings.setProperty("node.id", "1");
        settings.setProperty("controller.quorum.voters", "1@" + controller);
        settings.setProperty("controller.listener.names", "CONTROLLER");
        settings.setProperty("listeners", clients + ",CONTROLLER://" + controller);
        settings.setProperty("advertised.listeners", clients);
        settings.setProperty("listener.security.protocol.map", "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT");
        settings.setProperty("log.dirs", folder.toString());
        settings.putAll(SETTINGS);
        return settings;
    }
}
