package io.swmi.subscriber.store;

import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.ServiceProfileId;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.messaging.Outbox;
import io.swmi.common.platform.web.ETags;
import io.swmi.common.platform.web.Preconditions;
import io.swmi.subscriber.domain.Identity;
import io.swmi.subscriber.domain.Kind;
import io.swmi.subscriber.domain.ServiceProfile;
import io.swmi.subscriber.domain.Settings;
import io.swmi.subscriber.store.ChangeCounters.Change;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

/**
 * Reads and changes one identity at a time, for any thread. A change locks the identity before it draws its version, so
 * versions and messages are in commit order. Results include the service profile's rights.
 */
@Service
@Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
public class IdentityStore {
    /** What a {@code put} stored, and whether it was new. */
    public record Stored(Identity identity, boolean created) {}

    private final IdentityRepository rows;
    private final ServiceProfileRows profiles;
    private final BulkChangeLock lock;
    private final Outbox outbox;
    private final Mni home;
    private final ChangeCounters counters;

    IdentityStore(
            IdentityRepository rows,
            ServiceProfileRows profiles,
            BulkChangeLock lock,
            Outbox outbox,
            Mni home,
            ChangeCounters counters) {
        this.rows = rows;
        this.profiles = profiles;
        this.lock = lock;
        this.outbox = outbox;
        this.home = home;
        this.counters = counters;
    }

    public Identity get(Kind kind, Tsi tsi) {
        return find(tsi)
                .filter(found -> found.settings().kind() == kind)
                .orElseThrow(() -> Refusal.notFound(kind.label() + " " + tsi));
    }

    /** In the order of their numbers: those whose name holds {@code text} in any case, or whose identity it is. */
    public List<Identity> search(Kind kind, String text, @Nullable Tsi after, int count) {
        Settings.checkName("q", text);
        Map<ServiceProfileId, ServiceProfile.Named> profileCache = new HashMap<>();
        return rows.search(kind.name(), text, identityOrNone(text), after == null ? -1 : after.bits(), count).stream()
                .map(row -> row.identity().effective(id -> profileCache.computeIfAbsent(id, profiles::require)))
                .toList();
    }

    @Transactional
    public Stored put(Tsi tsi, Settings settings, Preconditions preconditions) {
        settings.checkFor(tsi, home);
        lock(tsi);
        Identity old = find(tsi).orElse(null);
        if (old != null) {
            old.requireKind(settings.kind());
        }
        preconditions.require(old == null ? null : ETags.ofVersion(old.version()));
        requireNoGroupAmong(settings.users());

        Settings restricted = old == null ? settings : settings.keepingRestrictionsOf(old.settings());
        Identity stored = new Identity(tsi, rows.nextVersion(), restricted.withoutProfileRights(profiles::require));
        rows.save(new IdentityRow(stored));
        Identity effective = stored.effective(profiles::require);
        publish(effective.profile(), settings.kind(), old == null ? Change.CREATED : Change.REPLACED);
        return new Stored(effective, old == null);
    }

    @Transactional
    public void delete(Kind kind, Tsi tsi, Preconditions preconditions) {
        lock(tsi);
        preconditions.require(ETags.ofVersion(get(kind, tsi).version()));
        rows.deleteById(tsi.bits());
        publish(new Profile.Deleted(tsi, rows.recordDeletion(tsi.bits())), kind, Change.DELETED);
    }

    private void lock(Tsi tsi) {
        lock.lockShared();
        rows.lock(tsi.bits());
    }

    private Optional<Identity> find(Tsi tsi) {
        return rows.findById(tsi.bits()).map(row -> row.identity().effective(profiles::require));
    }

    private long identityOrNone(String text) {
        try {
            return Tsi.parse(text, home).bits();
        } catch (Refusal notAnIdentity) {
            return -1;
        }
    }

    private void requireNoGroupAmong(List<Tsi> users) {
        if (!users.isEmpty()) {
            rows.firstGroupAmong(users.stream().mapToLong(Tsi::bits).toArray()).ifPresent(group -> {
                throw Identity.groupUsedAsUser(new Tsi(group));
            });
        }
    }

    private void publish(Profile profile, Kind kind, Change change) {
        outbox.append(Topic.SUBSCRIBERS, profile);
        counters.count(kind, change, 1);
    }
}
