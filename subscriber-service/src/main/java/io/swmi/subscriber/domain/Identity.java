package io.swmi.subscriber.domain;

import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.ServiceProfileId;
import io.swmi.common.messages.Tsi;
import java.util.function.Function;

/** A subscriber or a group as it is stored. */
public record Identity(Tsi tsi, long version, Settings settings) {
    /** A row that an earlier release wrote names no restrictions, and has none. */
    public Identity {
        settings = settings.keepingRestrictionsOf(settings.kind().defaults());
    }

    /**
     * This identity with its service profile's rights, if it names one. Profiles and identities draw their versions from
     * one sequence, so the higher of the two rises when either changes.
     */
    public Identity effective(Function<ServiceProfileId, ServiceProfile.Named> profiles) {
        if (settings instanceof Subscriber subscriber && subscriber.serviceProfile() != null) {
            ServiceProfile.Named profile = profiles.apply(subscriber.serviceProfile());
            return new Identity(tsi, Math.max(version, profile.version()), subscriber.with(profile.rights()));
        }
        return this;
    }

    public Profile profile() {
        return settings.profile(tsi, version);
    }

    public Settings requireKind(Kind kind) {
        if (settings.kind() != kind) {
            throw Refusal.conflict(
                    "IDENTITY_IN_USE",
                    "%s is a %s, so it cannot be a %s too"
                            .formatted(tsi, settings.kind().label(), kind.label()));
        }
        return settings;
    }

    public static Refusal groupUsedAsUser(Tsi group) {
        return Refusal.conflict(
                "IDENTITY_IN_USE", group + " is a group, and only a user can be a member or be forwarded to");
    }
}
