package io.swmi.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedServersTest {
    private static final String PASSWORD = "a-password-for-this-test";

    @TempDir
    Path temp;

    @Test
    void postgresIsDurableAsksForItsPasswordAndKeepsRowsAcrossARestart() throws SQLException {
        Path folder = temp.resolve("with space");
        try (PostgresServer server = PostgresServer.start(folder, Ports.freeRange(1), PASSWORD)) {
            assertThat(query(server.url(), "CREATE TABLE kept AS SELECT 'row' AS v; SELECT v FROM kept"))
                    .isEqualTo("row");
        }
        try (PostgresServer server = PostgresServer.start(folder, Ports.freeRange(1), PASSWORD)) {
            assertThat(query(server.url(), "SELECT v FROM kept")).isEqualTo("row");
            assertThat(query(server.url(), "SHOW fsync")).isEqualTo("on");
            assertThat(query(server.url(), "SHOW synchronous_commit")).isEqualTo("on");
            assertThatThrownBy(() -> query(server.url().replace(PASSWORD, "wrong"), "SELECT 1"))
                    .hasMessageContaining("password authentication failed");
        }
    }

    @Test
    void kafkaKeepsItsTopicsAcrossARestart() throws Exception {
        int port = Ports.freeRange(2);
        try (KafkaBroker broker = KafkaBroker.start(temp, port);
                Admin admin = admin(broker)) {
            admin.createTopics(List.of(new NewTopic("kept", 1, (short) 1)))
                    .all()
                    .get();
        }
        try (KafkaBroker broker = KafkaBroker.start(temp, port);
                Admin admin = admin(broker)) {
            assertThat(admin.listTopics().names().get()).containsExactly("kept");
        }
    }

    @Test
    void aTakenPortIsNamed() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() -> PostgresServer.start(temp, taken.getLocalPort(), PASSWORD))
                    .isInstanceOf(StartFailure.class)
                    .hasMessageContaining(":" + taken.getLocalPort() + " for PostgreSQL");
        }
    }

    private static Admin admin(KafkaBroker broker) {
        return Admin.create(Map.of("bootstrap.servers", broker.bootstrapServers()));
    }

    private static String query(String url, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                statement.getMoreResults();
            }
            ResultSet rows = statement.getResultSet();
            rows.next();
            return rows.getString(1);
        }
    }
}
