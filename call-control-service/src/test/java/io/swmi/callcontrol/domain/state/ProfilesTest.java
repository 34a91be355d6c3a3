package io.swmi.callcontrol.domain.state;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.common.messages.CrtGrant;
import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Forwarding;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProfilesTest {
    /** From a fixed seed, and with more different rights than are shared at a time. */
    @Test
    void theyAreHeldAsAMapWouldHoldThem() {
        Random random = new Random(8);
        ProfileIndex profiles = new ProfileIndex();
        Map<Tsi, Profile> expected = new HashMap<>();
        for (long version = 1; version <= 100_000; version++) {
            Tsi tsi = Tsi.of(new Mni(random.nextInt(2), 0), random.nextInt(30_000));
            assertThat(profiles.get(tsi)).isEqualTo(expected.get(tsi));
            Crv crv = new Crv(random.nextInt(4));
            CrtGrants crt =
                    new CrtGrants(List.of(new CrtGrant(List.of(), Crv.NONE, crv, crv, true, random.nextBoolean())));
            Profile profile = switch (random.nextInt(7)) {
                case 6 -> Profile.Deleted.unknown(tsi);
                case 0 -> new Profile.Deleted(tsi, version);
                case 1 -> new Profile.Group(tsi, version, null, false, crt, null);
                default ->
                    new Profile.Subscriber(
                            tsi,
                            version,
                            new Priority(random.nextInt(16)),
                            random.nextBoolean(),
                            random.nextBoolean(),
                            random.nextBoolean(),
                            crt,
                            random.nextBoolean()
                                    ? Forwarding.NONE
                                    : new Forwarding(null, new Tsi(version), null, null));
            };
            profiles.put(profile);
            expected.put(tsi, profile.isUnknown() ? null : profile);
        }
        expected.forEach((tsi, profile) -> assertThat(profiles.get(tsi)).isEqualTo(profile));
    }
}
