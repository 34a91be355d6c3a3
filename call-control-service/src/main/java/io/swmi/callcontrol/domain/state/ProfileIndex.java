package io.swmi.callcontrol.domain.state;

import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Every subscriber and group. A fleet has millions of identities and few different sets of rights, so they are held with
 * no object for each: the heap stays small, and the collector's pauses short. A deleted identity keeps its last
 * version, unless it is another network's.
 */
final class ProfileIndex {
    /** One table would stop all calls while it doubles. These are small, and double at different fills. A prime, since numbering plans are round. */
    private static final int TABLES = 61;

    private static final int SHARED_MAX = 10_000;

    private static final Tsi NOBODY = new Tsi(0);

    private final Map<Object, Object> shared = new HashMap<>();
    /** A subscriber's profile is shared, and so has no identity and no version. */
    private final ProfileTable[] tables = IntStream.range(0, TABLES)
            .mapToObj(i -> new ProfileTable(0.45 + 0.35 * i / TABLES))
            .toArray(ProfileTable[]::new);

    @Nullable
    Profile get(Tsi tsi) {
        ProfileTable table = tableOf(tsi);
        int slot = table.slotOf(tsi.bits());
        Profile held = table.profileAt(slot);
        return held instanceof Profile.Subscriber rights ? rights.withIdentity(tsi, table.versionAt(slot)) : held;
    }

    void put(Profile profile) {
        ProfileTable table = tableOf(profile.tsi());
        if (profile.isUnknown()) {
            table.remove(table.slotOf(profile.tsi().bits()));
            return;
        }
        table.put(
                profile.tsi().bits(),
                profile.version(),
                profile instanceof Profile.Subscriber subscriber
                        ? share(
                                Profile.class,
                                subscriber
                                        .withIdentity(NOBODY, 0)
                                        .withGrants(
                                                subscriber.maxPriority(),
                                                subscriber.ccbs(),
                                                share(CrtGrants.class, subscriber.crt())))
                        : profile);
    }

    private ProfileTable tableOf(Tsi tsi) {
        return tables[(int) (tsi.bits() % TABLES)];
    }

    /** Forgetting what was shared only costs a second copy of it. */
    private <T> T share(Class<T> type, T value) {
        if (shared.size() == SHARED_MAX) {
            shared.clear();
        }
        return type.cast(shared.computeIfAbsent(value, first -> first));
    }
}
