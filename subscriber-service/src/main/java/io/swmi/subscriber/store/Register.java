package io.swmi.subscriber.store;

import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.ServiceProfileId;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.messaging.Outbox;
import io.swmi.common.platform.web.ETags;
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
 * Reads and changes one identity at a time. Each change takes the identity's lock and only then draws its version, so
 * versions and messages are in the order of the commits. What it returns has the rights of its service profile.
 */
@Service
@Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
public class Register {
    /** What a {@code put} stored, and whether it was new. */
    public record Stored(Identity identity, boolean created) {}

    private final IdentityRows rows;
    private final ServiceProfileRows profiles;
    private final RegisterLock lock;
    private final Outbox outbox;
    private final Mni home;
    private final ChangeCounters counters;

    Register(
            IdentityRows rows,
            ServiceProfileRows profiles,
            RegisterLock lock,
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
                .orElseThrow(() -> Refusal.notFound(kind.word() + " " + tsi));
    }

    /** In the order of their numbers: those whose name holds {@code text} in any case, and the one that it spells. */
    public List<Identity> search(Kind kind, String text, @Nullable Tsi after, int count) {
        Settings.checkName("q", text);
        Map<ServiceProfileId, ServiceProfile.Named> met = new HashMap<>();
        return rows.search(kind.name(), text, spelled(text), after == null ? -1 : after.bits(), count).stream()
                .map(row -> row.identity().inForce(id -> met.computeIfAbsent(id, profiles::require)))
                .toList();
    }

    @Transactional
    public Stored put(Tsi tsi, Settings settings, @Nullable String ifMatch) {
        settings.checkFor(tsi, home);
        lock(tsi);
        Identity old = find(tsi).orElse(null);
        if (old != null) {
            old.requireKind(settings.kind());
        }
        ETags.require(ifMatch, old == null ? null : ETags.ofVersion(old.version()));
        requireNoGroupAmong(settings.users());

        Identity stored = new Identity(tsi, rows.nextVersion(), settings.toStore(profiles::require));
        rows.save(new IdentityRow(stored));
        Identity inForce = stored.inForce(profiles::require);
        announce(inForce.profile(), settings.kind(), old == null ? Change.CREATED : Change.REPLACED);
        return new Stored(inForce, old == null);
    }

    @Transactional
    public void delete(Kind kind, Tsi tsi, @Nullable String ifMatch) {
        lock(tsi);
        ETags.require(ifMatch, ETags.ofVersion(get(kind, tsi).version()));
        rows.deleteById(tsi.bits());
        announce(new Profile.Deleted(tsi, rows.noteDeletion(tsi.bits())), kind, Change.DELETED);
    }

    private void lock(Tsi tsi) {
        lock.forOne();
        rows.lock(tsi.bits());
    }

    private Optional<Identity> find(Tsi tsi) {
        return rows.findById(tsi.bits()).map(row -> row.identity().inForce(profiles::require));
    }

    private long spelled(String text) {
        try {
            return Tsi.parse(text, home).bits();
        } catch (Refusal notAnIdentity) {
            return -1;
        }
    }

    private void requireNoGroupAmong(List<Tsi> users) {
        if (!users.isEmpty()) {
            rows.firstGroupAmong(users.stream().mapToLong(Tsi::bits).toArray()).ifPresent(group -> {
                throw Identity.notAUser(new Tsi(group));
            });
        }
    }

    private void announce(Profile profile, Kind kind, Change change) {
        outbox.append(Topic.SUBSCRIBERS, profile);
        counters.count(kind, change, 1);
    }
}
