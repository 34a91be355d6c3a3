package io.swmi.callcontrol.domain.state;

import static java.util.Objects.requireNonNull;

import io.swmi.common.messages.Profile;
import org.jspecify.annotations.Nullable;

/** A hash table in three arrays, with no object for each entry. */
final class ProfileTable {
    private static final int FIRST_SLOTS = 4;

    /** 2 to the 64 over the golden ratio, which spreads consecutive numbers evenly. */
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private final double fillMax;
    private long[] identities = new long[FIRST_SLOTS];
    private long[] versions = new long[FIRST_SLOTS];
    private @Nullable Profile[] profiles = new Profile[FIRST_SLOTS];
    private int size;

    ProfileTable(double fillMax) {
        this.fillMax = fillMax;
    }

    @Nullable
    Profile profileAt(int slot) {
        return profiles[slot];
    }

    long versionAt(int slot) {
        return versions[slot];
    }

    void put(long identity, long version, Profile profile) {
        if (size + 1 > identities.length * fillMax) {
            grow();
        }
        int slot = slotOf(identity);
        size += profiles[slot] == null ? 1 : 0;
        set(slot, identity, version, profile);
    }

    /** Those behind the gap are placed anew, or a search for them would stop at it. */
    void remove(int slot) {
        size -= profiles[slot] == null ? 0 : 1;
        profiles[slot] = null;
        for (int next = (slot + 1) % profiles.length; profiles[next] != null; next = (next + 1) % profiles.length) {
            Profile moved = requireNonNull(profiles[next]);
            profiles[next] = null;
            set(slotOf(identities[next]), identities[next], versions[next], moved);
        }
    }

    /** Where the identity is, or else where it belongs. */
    int slotOf(long identity) {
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
}
