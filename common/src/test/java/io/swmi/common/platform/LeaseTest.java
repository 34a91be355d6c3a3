package io.swmi.common.platform;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.testing.Servers;
import java.time.Duration;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

class LeaseTest {
    private final DataSource database =
            new DriverManagerDataSource(Servers.newTenant().postgresUrl());
    private final JdbcClient jdbc = JdbcClient.create(database);
    private final TransactionTemplate transaction = new TransactionTemplate(new JdbcTransactionManager(database));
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
        assertThatThrownBy(() -> transaction.executeWithoutResult(status -> owner.renew(1)))
                .isInstanceOf(Lease.Lost.class);
    }

    @Test
    void aLeaseIsWrittenAnewOnlyOnceItHasAged() {
        long epoch = successor.acquire().orElseThrow();
        Supplier<String> rowVersion = () ->
                jdbc.sql("SELECT xmin::text FROM lease").query(String.class).single();
        String fresh = rowVersion.get();
        transaction.executeWithoutResult(status -> successor.renew(epoch));
        assertThat(rowVersion.get()).isEqualTo(fresh);

        jdbc.sql("UPDATE lease SET expires_at = now() + interval '50 min'").update();
        transaction.executeWithoutResult(status -> successor.renew(epoch));
        assertThat(jdbc.sql("SELECT expires_at > now() + interval '55 min' FROM lease")
                        .query(Boolean.class)
                        .single())
                .isTrue();
    }

    @Test
    void anOwnerThatFreezesInATransactionNeitherHoldsUpItsSuccessorNorCommits() {
        Lease owner = new Lease(jdbc, Duration.ofMillis(300));
        long epoch = owner.acquire().orElseThrow();
        jdbc.sql("CREATE TABLE written (n int)").update();

        assertThatThrownBy(() -> transaction.executeWithoutResult(status -> {
                    owner.renew(epoch);
                    jdbc.sql("INSERT INTO written VALUES (1)").update();
                    eventually(() -> assertThat(successor.acquire()).isPresent());
                }))
                .isInstanceOf(RuntimeException.class);

        assertThat(owner.acquire()).isEmpty();
        assertThat(jdbc.sql("SELECT count(*) FROM written").query(Integer.class).single())
                .isZero();
    }
}
