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

    /**
     * An individual subscriber. One that is disabled is also barred and denied emergency priority, for readers that do not
     * know {@code disabled}.
     *
     * @param services the basic services that it may use (ETS 300 392-10-24, 4.2.1)
     */
    @Message.Type("io.swmi.subscriber")
    record Subscriber(
            Tsi tsi,
            long version,
            Priority maxPriority,
            boolean emergency,
            boolean barred,
            boolean ccbs,
            CrtGrants crt,
            Forwarding forwarding,
            @WhenAbsent("false") boolean disabled,

            @WhenAbsent("[\"INDIVIDUAL_SPEECH\",\"GROUP_SPEECH\",\"INDIVIDUAL_DATA\",\"GROUP_DATA\"]")
            Set<BasicService> services,

            @WhenAbsent("true") boolean duplex,
            @WhenAbsent("true") boolean broadcast)
            implements Profile {
        public Subscriber {
            Refusal.required("tsi", tsi);
            Refusal.required("maxPriority", maxPriority);
            crt = requireNonNullElse(crt, CrtGrants.NONE);
            forwarding = requireNonNullElse(forwarding, Forwarding.NONE);
            services = BasicService.setOf(Refusal.required("services", services));
            barred = barred || disabled;
            emergency = emergency && !disabled;
        }

        /** One that is not disabled and may use every basic service. */
        public Subscriber(
                Tsi tsi,
                long version,
                Priority maxPriority,
                boolean emergency,
                boolean barred,
                boolean ccbs,
                CrtGrants crt,
                Forwarding forwarding) {
            this(
                    tsi,
                    version,
                    maxPriority,
                    emergency,
                    barred,
                    ccbs,
                    crt,
                    forwarding,
                    false,
                    BasicService.ALL,
                    true,
                    true);
        }

        public Subscriber withIdentity(Tsi otherTsi, long otherVersion) {
            return new Subscriber(
                    otherTsi,
                    otherVersion,
                    maxPriority,
                    emergency,
                    barred,
                    ccbs,
                    crt,
                    forwarding,
                    disabled,
                    services,
                    duplex,
                    broadcast);
        }

        /** With other grants, and all its restrictions. */
        public Subscriber withGrants(Priority otherMaxPriority, boolean otherCcbs, CrtGrants otherCrt) {
            return new Subscriber(
                    tsi,
                    version,
                    otherMaxPriority,
                    emergency,
                    barred,
                    otherCcbs,
                    otherCrt,
                    forwarding,
                    disabled,
                    services,
                    duplex,
                    broadcast);
        }
    }

    /**
     * A group. With no members listed it is open to all.
     *
     * @param priority for calls from sites whose protocol carries none
     * @param outsideCallers whether a user who is not attached may start a call
     * @param hangSeconds how long its call may be silent; null leaves that to the cells and the policy
     */
    @Message.Type("io.swmi.group")
    record Group(
            Tsi tsi,
            long version,
            @Nullable Set<Tsi> members,
            boolean membersMayRaiseCrv,
            CrtGrants crt,
            @Nullable Priority priority,
            @WhenAbsent("true") boolean outsideCallers,
            @WhenAbsent("null") @Nullable Integer hangSeconds)
            implements Profile {
        public Group {
            Refusal.required("tsi", tsi);
            members = members == null ? null : Collections.unmodifiableSet(new TreeSet<>(members));
            crt = requireNonNullElse(crt, CrtGrants.NONE);
            if (hangSeconds != null) {
                Refusal.inRange("hangSeconds", hangSeconds, 1, 3600);
            }
        }

        /** One that takes outside callers and has no hang time of its own. */
        public Group(
                Tsi tsi,
                long version,
                @Nullable Set<Tsi> members,
                boolean membersMayRaiseCrv,
                CrtGrants crt,
                @Nullable Priority priority) {
            this(tsi, version, members, membersMayRaiseCrv, crt, priority, true, null);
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
