package io.swmi.callcontrol.domain.state;

import static java.util.Objects.requireNonNull;

import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Every subscriber and group. A fleet has millions of identities and few different sets of rights, so they are held in
 * three arrays with no object for each: the heap stays small, and the collector's pauses short. A deleted identity keeps its last
 * word, unless it is another network's.
 */
final class Profiles {
    private static final int FIRST_BITS = 6;
    private static final int SHARED_MAX = 10_000;

    /** 2 to the 64 over the golden ratio, which spreads consecutive numbers evenly. */
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private static final Tsi NOBODY = new Tsi(0);

    private final Map<Object, Object> shared = new HashMap<>();
    private long[] identities = new long[1 << FIRST_BITS];
    private long[] versions = new long[identities.length];

    /** A subscriber's is shared, and so has no identity and no version. */
    private @Nullable Profile[] profiles = new Profile[identities.length];

    private int size;

    @Nullable
    Profile get(Tsi tsi) {
        int slot = slotOf(tsi.bits());
        return profiles[slot] instanceof Profile.Subscriber rights
                ? copy(rights, tsi, versions[slot], rights.crt())
                : profiles[slot];
    }

    void put(Profile profile) {
        if (profile.isUnknown()) {
            remove(slotOf(profile.tsi().bits()));
            return;
        }
        if (size > identities.length / 4 * 3) {
            grow();
        }
        int slot = slotOf(profile.tsi().bits());
        size += profiles[slot] == null ? 1 : 0;
        set(
                slot,
                profile.tsi().bits(),
                profile.version(),
                profile instanceof Profile.Subscriber subscriber
                        ? share(Profile.class, copy(subscriber, NOBODY, 0, share(CrtGrants.class, subscriber.crt())))
                        : profile);
    }

    /** Those behind the gap are placed anew, or a search for them would stop at it. */
    private void remove(int slot) {
        size -= profiles[slot] == null ? 0 : 1;
        profiles[slot] = null;
        for (int next = (slot + 1) % profiles.length; profiles[next] != null; next = (next + 1) % profiles.length) {
            Profile moved = requireNonNull(profiles[next]);
            profiles[next] = null;
            set(slotOf(identities[next]), identities[next], versions[next], moved);
        }
    }

    /** Where the identity is, or else where it belongs. */
    private int slotOf(long identity) {
        int mask = identities.length - 1;
        int slot = (int) ((identity * SPREAD) >>> Long.numberOfLeadingZeros(mask));
        while (profiles[slot] != null && identities[slot] != identity) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void set(int slot, long identity, long version, Profile profile) {
        identities[slot] = identity;
        versions[slot] = version;
        profiles[slot] = profile;
    }

    private void grow() {
        long[] oldIdentities = identities;
        long[] oldVersions = versions;
        @Nullable Profile[] oldProfiles = profiles;
        identities = new long[2 * oldIdentities.length];
        versions = new long[identities.length];
        profiles = new Profile[identities.length];
        for (int i = 0; i < oldProfiles.length; i++) {
            Profile profile = oldProfiles[i];
            if (profile != null) {
                set(slotOf(oldIdentities[i]), oldIdentities[i], oldVersions[i], profile);
            }
        }
    }

    /** Forgetting what was shared only costs a second copy of it. */
    private <T> T share(Class<T> type, T value) {
        if (shared.size() == SHARED_MAX) {
            shared.clear();
        }
        return type.cast(shared.computeIfAbsent(value, first -> first));
    }

    private static Profile.Subscriber copy(Profile.Subscriber rights, Tsi tsi, long version, CrtGrants crt) {
        return new Profile.Subscriber(
                tsi,
                version,
                rights.maxPriority(),
                rights.emergency(),
                rights.barred(),
                rights.ccbs(),
                crt,
                rights.forwarding());
    }
}
