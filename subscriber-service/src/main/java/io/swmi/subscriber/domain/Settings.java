package io.swmi.subscriber.domain;

import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import java.util.List;

/** What an admin provisions for an identity. */
public sealed interface Settings permits Subscriber, Group {
    int NAME_LENGTH_MAX = 200;

    Kind kind();

    String name();

    CrtGrants crt();

    /** The users that these settings refer to. They need not exist yet, but none may be a group. */
    List<Tsi> users();

    /** The part that other services need. */
    Profile profile(Tsi tsi, long version);

    /** Refuses what is wrong only for this identity. */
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
