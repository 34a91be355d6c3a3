package io.swmi.subscriber.store;

import static java.util.Objects.requireNonNull;

import io.swmi.common.messages.Profile;
import io.swmi.common.messages.ServiceProfileId;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.messaging.Envelope;
import io.swmi.common.platform.messaging.Outbox;
import io.swmi.common.platform.messaging.TopicOwner;
import io.swmi.subscriber.domain.Identity;
import io.swmi.subscriber.domain.Kind;
import io.swmi.subscriber.domain.ServiceProfile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Refills the subscribers' topic after Kafka has lost it, a page per transaction so that provisioning goes on. */
@Component
final class SubscribersTopic implements TopicOwner {
    private static final int DELETIONS_PER_PAGE = 1000;

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final BulkChangeLock lock;
    private final ServiceProfileRows profiles;
    private final Outbox outbox;

    SubscribersTopic(
            JdbcClient jdbc,
            TransactionTemplate transaction,
            BulkChangeLock lock,
            ServiceProfileRows profiles,
            Outbox outbox) {
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.lock = lock;
        this.profiles = profiles;
        this.outbox = outbox;
    }

    @Override
    public Topic topic() {
        return Topic.SUBSCRIBERS;
    }

    @Override
    public void refill() {
        inPages(this::deletions);
        Stream.of(Kind.values()).forEach(kind -> inPages(after -> identities(kind, after)));
    }

    /** {@code page} publishes the page after the given identity, and returns its identities in order. */
    private void inPages(LongFunction<List<Tsi>> page) {
        for (long after = -1; ; ) {
            long from = after;
            List<Tsi> done = requireNonNull(transaction.execute(status -> {
                lock.lockExclusive();
                return page.apply(from);
            }));
            if (done.isEmpty()) {
                return;
            }
            after = done.get(done.size() - 1).bits();
        }
    }

    private List<Tsi> deletions(long after) {
        List<Profile.Deleted> page = jdbc.sql("""
                        SELECT tsi, version FROM deleted_identity AS gone
                        WHERE tsi > ? AND NOT EXISTS (SELECT FROM identity WHERE tsi = gone.tsi) ORDER BY tsi LIMIT ?""")
                .params(after, DELETIONS_PER_PAGE)
                .query((row, number) -> new Profile.Deleted(new Tsi(row.getLong(1)), row.getLong(2)))
                .list();
        outbox.append(page.stream()
                .map(deleted -> Envelope.of(Topic.SUBSCRIBERS, deleted))
                .toList());
        return page.stream().map(Profile.Deleted::tsi).toList();
    }

    private List<Tsi> identities(Kind kind, long after) {
        List<Identity> page = jdbc.sql(BulkChange.SELECT + "WHERE kind = ? AND tsi > ? ORDER BY tsi LIMIT ?")
                .params(kind.name(), after, kind.batchSize())
                .query((row, number) -> BulkChange.read(row))
                .list();
        Map<ServiceProfileId, ServiceProfile.Named> profileCache = new HashMap<>();
        ProfileBatcher batcher = new ProfileBatcher(outbox);
        page.forEach(
                identity -> batcher.add(identity.effective(id -> profileCache.computeIfAbsent(id, profiles::require))));
        batcher.flush();
        return page.stream().map(Identity::tsi).toList();
    }
}
