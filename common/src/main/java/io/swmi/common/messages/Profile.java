package io.swmi.common.messages;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the other services know of an identity. The version rises with every change, across a deletion too, so that a
 * reader can drop what comes late or twice.
 */
public sealed interface Profile extends Versioned {
    List<Class<? extends Profile>> KINDS = List.of(Subscriber.class, Group.class, Deleted.class);

    Tsi tsi();

    @Override
    default String key() {
        return tsi().toString();
    }

    /** A deletion without a version, which need not be stored. */
    default boolean isUnknown() {
        return this instanceof Deleted && version() == 0;
    }

    /** An individual subscriber. */
    @Message.Type("io.swmi.subscriber")
    record Subscriber(
            Tsi tsi,
            long version,
            Priority maxPriority,
            boolean emergency,
            boolean barred,
            boolean ccbs,
            CrtGrants crt,
            Forwarding forwarding)
            implements Profile {
        public Subscriber {
            Refusal.required("tsi", tsi);
            Refusal.required("maxPriority", maxPriority);
            crt = requireNonNullElse(crt, CrtGrants.NONE);
            forwarding = requireNonNullElse(forwarding, Forwarding.NONE);
        }
    }

    /** A group. With no members listed it is open to all. Its priority is for calls from sites whose protocol carries none. */
    @Message.Type("io.swmi.group")
    record Group(
            Tsi tsi,
            long version,
            @Nullable Set<Tsi> members,
            boolean membersMayRaiseCrv,
            CrtGrants crt,
            @Nullable Priority priority)
            implements Profile {
        public Group {
            Refusal.required("tsi", tsi);
            members = members == null ? null : Collections.unmodifiableSet(new TreeSet<>(members));
            crt = requireNonNullElse(crt, CrtGrants.NONE);
        }

        public boolean admits(Tsi user) {
            return members == null || members.contains(user);
        }
    }

    /** A subscriber or group that has been deleted. A tombstone could not carry the version. */
    @Message.Type("io.swmi.identity.deleted")
    record Deleted(Tsi tsi, long version) implements Profile {
        public Deleted {
            Refusal.required("tsi", tsi);
        }

        public static Deleted unknown(Tsi tsi) {
            return new Deleted(tsi, 0);
        }
    }
}
