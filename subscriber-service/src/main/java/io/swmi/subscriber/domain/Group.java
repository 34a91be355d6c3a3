package io.swmi.subscriber.domain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.swmi.common.messages.Blanks;
import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.WhenAbsent;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A group's settings. What is left out takes its default, except that the last two are then null until
 * {@link #keepingRestrictionsOf} has filled them in.
 *
 * @param members who may attach: everybody if absent, and nobody if empty
 * @param crt its default is the preset CRV of the group's calls
 * @param priority what its calls from Brew sites ask for, since Brew carries none
 * @param outsideCallers whether a user who is not attached may start a call
 */
@JsonIgnoreProperties({"gtsi", "version"})
public record Group(
        String name,
        @Nullable List<Tsi> members,
        Boolean membersMayRaiseCrv,
        CrtGrants crt,
        Priority priority,
        @WhenAbsent("null") @Nullable Boolean outsideCallers,
        @WhenAbsent("null") @Nullable HangTime hangSeconds)
        implements Settings {
    /** The profile must fit in one Kafka record. */
    public static final int MEMBERS_MAX = 20_000;

    public static final Group DEFAULT =
            new Group("", null, false, CrtGrants.NONE, Priority.LOWEST, true, HangTime.NONE);

    public Group {
        name = Settings.checkName("name", Blanks.strip(requireNonNullElse(name, "")));
        members = members == null
                ? null
                : Refusal.listOf("members", members, MEMBERS_MAX).stream()
                        .distinct()
                        .toList();
        membersMayRaiseCrv = requireNonNullElse(membersMayRaiseCrv, false);
        crt = Settings.sortGrants(crt);
        priority = requireNonNullElse(priority, Priority.LOWEST);
    }

    @Override
    public CrtGrants grants() {
        return crt;
    }

    @Override
    public Group withName(String other) {
        return new Group(other, members, membersMayRaiseCrv, crt, priority, outsideCallers, hangSeconds);
    }

    public Group withMembers(List<Tsi> others) {
        return new Group(name, others, membersMayRaiseCrv, crt, priority, outsideCallers, hangSeconds);
    }

    @Override
    public Group keepingRestrictionsOf(Settings stored) {
        Group old = (Group) stored;
        return new Group(
                name,
                members,
                membersMayRaiseCrv,
                crt,
                priority,
                requireNonNullElse(outsideCallers, old.outsideCallers),
                requireNonNullElse(hangSeconds, old.hangSeconds));
    }

    @Override
    public Kind kind() {
        return Kind.GROUP;
    }

    @Override
    public List<Tsi> users() {
        return requireNonNullElse(members, List.of());
    }

    @Override
    public Profile profile(Tsi tsi, long version) {
        return new Profile.Group(
                tsi,
                version,
                members == null ? null : Set.copyOf(members),
                membersMayRaiseCrv,
                crt,
                priority,
                requireNonNull(outsideCallers),
                requireNonNull(hangSeconds).seconds());
    }
}
