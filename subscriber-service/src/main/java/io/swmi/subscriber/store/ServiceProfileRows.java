package io.swmi.subscriber.store;

import io.swmi.common.messages.ServiceProfileId;
import io.swmi.common.messages.ServiceRights;
import io.swmi.common.messages.Topic;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.messaging.Envelope;
import io.swmi.common.platform.messaging.Outbox;
import io.swmi.common.platform.messaging.TopicOwner;
import io.swmi.subscriber.domain.ServiceProfile;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** The SQL of the service profiles. Each change is also appended to the outbox. */
@Component
final class ServiceProfileRows implements TopicOwner {
    private static final String SELECT = "SELECT id, version, rights FROM service_profile ";

    private final JdbcClient jdbc;

    private final TransactionTemplate transaction;
    private final Outbox outbox;

    ServiceProfileRows(JdbcClient jdbc, TransactionTemplate transaction, Outbox outbox) {
        this.transaction = transaction;
        this.outbox = outbox;
        this.jdbc = jdbc;
    }

    Optional<ServiceProfile.Named> find(ServiceProfileId id) {
        return jdbc.sql(SELECT + "WHERE id = ?")
                .param(id.value())
                .query((row, number) -> read(row))
                .optional();
    }

    /** For a subscriber that names it. */
    ServiceProfile.Named require(ServiceProfileId id) {
        return find(id).orElseThrow(() -> ServiceProfile.unknown(id));
    }

    List<ServiceProfile.Named> after(@Nullable ServiceProfileId id, int count) {
        return jdbc.sql(SELECT + "WHERE id > ? ORDER BY id LIMIT ?")
                .params(Objects.toString(id, ""), count)
                .query((row, number) -> read(row))
                .list();
    }

    void save(ServiceProfile.Named profile) {
        jdbc.sql("""
                        INSERT INTO service_profile (id, version, rights) VALUES (?, ?, ?::jsonb)
                        ON CONFLICT (id) DO UPDATE SET version = excluded.version, rights = excluded.rights""")
                .params(profile.id().value(), profile.version(), Json.text(profile.rights()))
                .update();
        outbox.append(Topic.SERVICE_PROFILES, profile.message());
    }

    void delete(ServiceProfileId id) {
        long version = jdbc.sql("DELETE FROM service_profile WHERE id = ? RETURNING nextval('identity_version')")
                .param(id.value())
                .query(Long.class)
                .single();
        outbox.append(Topic.SERVICE_PROFILES, ServiceRights.gone(id, version));
    }

    long countUsers(ServiceProfileId id) {
        return jdbc.sql("SELECT count(*) FROM identity WHERE settings ->> 'serviceProfile' = ?")
                .param(id.value())
                .query(Long.class)
                .single();
    }

    @Override
    public Topic topic() {
        return Topic.SERVICE_PROFILES;
    }

    @Override
    public void refill() {
        transaction.executeWithoutResult(status -> outbox.append(after(null, BulkChange.PROFILES_MAX).stream()
                .map(profile -> Envelope.of(topic(), profile.message()))
                .toList()));
    }

    private static ServiceProfile.Named read(ResultSet row) throws SQLException {
        return new ServiceProfile.Named(
                new ServiceProfileId(row.getString(1)),
                row.getLong(2),
                Json.read(row.getString(3), ServiceProfile.class));
    }
}
