package io.swmi.common.platform;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.testing.Servers;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

class LeaseTest {
    private final DataSource database =
            new DriverManagerDataSource(Servers.newTenant().postgresUrl());
    private final JdbcClient jdbc = JdbcClient.create(database);

    private final Lease successor = new Lease(jdbc, Duration.ofHours(1));

    @BeforeEach
    void migrate() {
        Flyway.configure().dataSource(database).locations("db/platform").load().migrate();
    }

    @Test
    void aHeldLeaseIsTakenOnlyOnceItIsReleased() {
        Lease owner = new Lease(jdbc, Duration.ofHours(1));
        assertThat(owner.acquire()).contains(1L);
        assertThat(successor.acquire()).isEmpty();
        successor.release();
        assertThat(successor.acquire()).isEmpty();

        owner.release();
        assertThat(successor.acquire()).contains(2L);
    }

    @Test
    void anOwnerThatWasSilentForTooLongWritesNothing() {
        Lease owner = new Lease(jdbc, Duration.ofMillis(300));
        long epoch = owner.acquire().orElseThrow();
        jdbc.sql("CREATE TABLE written (n int)").update();
        eventually(() -> assertThat(successor.acquire()).isPresent());

        for (Sql guard : List.of(owner.check(epoch), owner.renewal(epoch))) {
            Sql write = guard.then(List.of(Sql.of("INSERT INTO written VALUES (?)", 1)));
            assertThatThrownBy(() -> write.on(jdbc).query().singleValue())
                    .hasMessageContaining("passed to another replica");
        }
        assertThat(owner.acquire()).isEmpty();
        assertThat(jdbc.sql("SELECT count(*) FROM written").query(Integer.class).single())
                .isZero();
    }

    @Test
    void aSilentOwnerIsReplacedEarlyOnlyIfItsConnectionHasGone() throws SQLException {
        try (Connection kept = database.getConnection()) {
            new Lease(
                            JdbcClient.create(new SingleConnectionDataSource(kept, true)),
                            Duration.ofHours(3),
                            () -> "http://owner:1")
                    .acquire();
            jdbc.sql(
                            "UPDATE lease SET renewed_at = renewed_at - interval '2 h', expires_at = expires_at - interval '2 h'")
                    .update();
            assertThat(successor.acquire()).isEmpty();
            assertThat(successor.holder().address()).isEqualTo("http://owner:1");
            assertThat(successor.holder().sinceRenewal().toHours()).isEqualTo(2);
        }
        eventually(() -> assertThat(successor.acquire()).contains(2L));
    }
}
