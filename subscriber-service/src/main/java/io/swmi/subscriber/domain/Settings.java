package io.swmi.subscriber.domain;

import static java.util.Objects.requireNonNullElse;

import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.ServiceProfileId;
import io.swmi.common.messages.Tsi;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The provisioned settings of a subscriber or a group. Stored as JSON. */
public sealed interface Settings permits Subscriber, Group {
    int NAME_LENGTH_MAX = 200;

    Kind kind();

    String name();

    CrtGrants grants();

    Settings withName(String other);

    /**
     * These settings, with the restrictions that they do not name taken from {@code stored}, which is of the same kind. So a
     * program that does not know a restriction cannot lift it.
     */
    Settings keepingRestrictionsOf(Settings stored);

    default Settings withoutProfileRights(Function<ServiceProfileId, ServiceProfile.Named> profiles) {
        return this;
    }

    /** The users that these settings refer to. They need not exist yet, but none may be a group. */
    List<Tsi> users();

    /** The message that publishes these settings to the other services. */
    Profile profile(Tsi tsi, long version);

    /** Refuses settings that are not valid for this identity. */
    default void checkFor(Tsi tsi, Mni home) {
        if (!tsi.network().equals(home)) {
            throw Refusal.invalid(tsi + " is not of this network, which is " + home);
        }
        if (tsi.isReserved()) {
            throw Refusal.invalid("the SSI " + tsi.ssi() + " is reserved");
        }
        if (users().contains(tsi)) {
            throw Refusal.invalid(kind() == Kind.GROUP ? "members" : "forwarding", "must not name " + tsi + " itself");
        }
    }

    /** The grant for all services goes first, as in a table, so that an export comes back the same. */
    static CrtGrants sortGrants(@Nullable CrtGrants grants) {
        if (grants == null || grants.all().size() < 2) {
            return requireNonNullElse(grants, CrtGrants.NONE);
        }
        return new CrtGrants(grants.all().stream()
                .sorted(Comparator.comparing(grant -> !grant.services().isEmpty()))
                .toList());
    }

    static String checkName(String field, String name) {
        if (name.length() > NAME_LENGTH_MAX) {
            throw Refusal.invalid(field, "may have at most " + NAME_LENGTH_MAX + " characters");
        }
        if (name.codePoints()
                .map(Character::getType)
                .anyMatch(type -> type == Character.CONTROL || type == Character.SURROGATE)) {
            throw Refusal.invalid(field, "must not hold control characters");
        }
        return name;
    }
}
