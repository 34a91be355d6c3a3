package io.swmi.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.embedded.KafkaBroker;
import io.swmi.embedded.PostgresServer;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Test;

/** The same must hold of the embedded servers and of the containers. */
class ServersTest {
    @Test
    void postgresHasTheSharedSettings() throws SQLException {
        try (Connection connection =
                        DriverManager.getConnection(Servers.newTenant().postgresUrl());
                Statement statement = connection.createStatement()) {
            for (Map.Entry<String, String> setting : PostgresServer.SETTINGS.entrySet()) {
                // The driver sets the session's time zone to the JVM's.
                if (!setting.getKey().equals("timezone")) {
                    assertThat(value(statement, "SHOW " + setting.getKey())).isEqualTo(setting.getValue());
                }
            }
            assertThat(value(statement, "SHOW wal_segment_size")).isEqualTo("2MB");
            assertThat(value(statement, "SELECT current_user")).isEqualTo("postgres");
        }
    }

    @Test
    void kafkaHasTheSharedSettings() throws Exception {
        ConfigResource broker = new ConfigResource(ConfigResource.Type.BROKER, "1");
        try (Admin admin =
                Admin.create(Map.of("bootstrap.servers", Servers.newTenant().kafka()))) {
            Config config =
                    admin.describeConfigs(List.of(broker)).values().get(broker).get();
            assertThat(KafkaBroker.SETTINGS)
                    .allSatisfy((name, value) ->
                            assertThat(config.get(name).value()).isEqualTo(value));
        }
    }

    @Test
    void anUnknownKindOfServerIsRefused() {
        assertThatThrownBy(() -> Servers.start("docker"))
                .hasMessage("test.servers is embedded or containers, not docker");
    }

    private static String value(Statement statement, String query) throws SQLException {
        try (ResultSet rows = statement.executeQuery(query)) {
            rows.next();
            return rows.getString(1);
        }
    }
}
