package io.swmi.subscriber.store;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.messaging.Outbox;
import io.swmi.common.platform.web.ETags;
import io.swmi.subscriber.domain.Identity;
import io.swmi.subscriber.domain.Kind;
import io.swmi.subscriber.domain.Settings;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * The one way to change an identity. Each change takes the identity's lock and only then draws its version, so versions
 * and messages are in the order of the commits.
 */
@Service
@Transactional(readOnly = true)
public class Register {
    /** What a {@code put} stored, and whether it was new. */
    public record Stored(Identity identity, boolean created) {}

    private enum Change {
        CREATED,
        REPLACED,
        DELETED
    }

    private final IdentityRows rows;
    private final Outbox outbox;
    private final Mni home;
    private final MeterRegistry meters;

    Register(IdentityRows rows, Outbox outbox, Mni home, MeterRegistry meters) {
        this.rows = rows;
        this.outbox = outbox;
        this.home = home;
        this.meters = meters;
        for (Kind kind : Kind.values()) {
            for (Change change : Change.values()) {
                counter(kind, change);
            }
        }
    }

    public Identity get(Kind kind, Tsi tsi) {
        return find(tsi)
                .filter(found -> found.settings().kind() == kind)
                .orElseThrow(() -> Refusal.notFound(kind.word() + " " + tsi));
    }

    /** In the order of their numbers: those whose name holds {@code text} in any case, and the one that it spells. */
    public List<Identity> search(Kind kind, String text, @Nullable Tsi after, int count) {
        Settings.checkName("q", text);
        return rows.search(kind.name(), text, spelled(text), after == null ? -1 : after.bits(), count).stream()
                .map(IdentityRow::identity)
                .toList();
    }

    @Transactional
    public Stored put(Tsi tsi, Settings settings, @Nullable String ifMatch) {
        settings.checkFor(tsi, home);
        rows.lock(tsi.bits());
        Identity old = find(tsi).orElse(null);
        if (old != null && old.settings().kind() != settings.kind()) {
            throw Refusal.conflict(
                    "IDENTITY_IN_USE",
                    "%s is a %s, so it cannot be a %s too"
                            .formatted(
                                    tsi,
                                    old.settings().kind().word(),
                                    settings.kind().word()));
        }
        ETags.require(ifMatch, old == null ? null : ETags.ofVersion(old.version()));
        requireNoGroupAmong(settings.users());

        Identity identity = new Identity(tsi, rows.nextVersion(), settings);
        rows.save(new IdentityRow(identity));
        announce(
                settings.profile(tsi, identity.version()),
                settings.kind(),
                old == null ? Change.CREATED : Change.REPLACED);
        return new Stored(identity, old == null);
    }

    @Transactional
    public void delete(Kind kind, Tsi tsi, @Nullable String ifMatch) {
        rows.lock(tsi.bits());
        ETags.require(ifMatch, ETags.ofVersion(get(kind, tsi).version()));
        rows.deleteById(tsi.bits());
        announce(new Profile.Deleted(tsi, rows.nextVersion()), kind, Change.DELETED);
    }

    private Optional<Identity> find(Tsi tsi) {
        return rows.findById(tsi.bits()).map(IdentityRow::identity);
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
                throw Refusal.conflict(
                        "IDENTITY_IN_USE",
                        new Tsi(group) + " is a group, and only a user can be a member or be forwarded to");
            });
        }
    }

    private void announce(Profile profile, Kind kind, Change change) {
        outbox.append(Topic.SUBSCRIBERS, profile);
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                counter(kind, change).increment();
            }
        });
    }

    private Counter counter(Kind kind, Change change) {
        return Counter.builder("swmi.identity.changes")
                .description("Subscribers and groups that were provisioned")
                .tag("kind", kind.word())
                .tag("change", change.name().toLowerCase(Locale.ROOT))
                .register(meters);
    }
}
