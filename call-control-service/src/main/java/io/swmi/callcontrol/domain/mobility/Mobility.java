package io.swmi.callcontrol.domain.mobility;

import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.basic.CommandHandlers;
import io.swmi.callcontrol.domain.basic.Handover;
import io.swmi.callcontrol.domain.basic.ReleaseProcedure;
import io.swmi.callcontrol.domain.basic.RightsWithdrawal;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Registers, moves and deregisters radios, and applies changes of subscribers' and groups' profiles to them. */
public final class Mobility {
    private static final int UNKNOWN_RADIOS_PER_SITE_MAX = 1000;

    private final MutableState state;
    private final ReleaseProcedure releases;
    private final Handover handover;
    private final RightsWithdrawal withdrawal;

    public Mobility(BasicCall basic) {
        state = basic.state;
        releases = basic.releases;
        handover = basic.handover;
        withdrawal = basic.withdrawal;
    }

    public void register(CommandHandlers handlers) {
        handlers.on(Command.Register.class, c -> register(c.registration()));
        handlers.on(
                Command.Deregister.class,
                c -> deregister(c.radio(), Cause.SWMI_REQUESTED, c.radio() + " has deregistered"));
        handlers.on(Command.UpdateProfile.class, c -> update(c.profile()));
    }

    /** The newest registration wins, wherever the radio was before. */
    public void register(Registration registration) {
        Tsi itsi = registration.itsi();
        Refusal refusal = registrationRefusal(state, itsi, registration.at());
        if (refusal != null) {
            throw refusal;
        }
        CellProvisioning.require(state, registration.at().cell());
        registration.groups().forEach(gtsi -> requireMayAttach(state, itsi, gtsi));
        change(itsi, registration, Cause.SWMI_REQUESTED, itsi + " has left");
    }

    public static void requireMayAttach(State state, Tsi itsi, Tsi gtsi) {
        if (!mayAttach(state, itsi, gtsi)) {
            throw state.group(gtsi) == null
                    ? new Refusal(Refusal.Kind.CONFLICT, "UNKNOWN_GROUP", "groups", "there is no group " + gtsi)
                    : new Refusal(
                            Refusal.Kind.CONFLICT, "NOT_A_MEMBER", "groups", itsi + " is not a member of " + gtsi);
        }
    }

    /** Why the radio may not register there, if it may not. */
    public static @Nullable Refusal registrationRefusal(State state, Tsi itsi, Location at) {
        if (state.profile(itsi) instanceof Profile.Subscriber subscriber) {
            return subscriber.disabled() ? Refusal.conflict("DISABLED", itsi + " is disabled") : null;
        }
        if (state.unknownRadio(itsi, at) == null) {
            return Refusal.notFound("subscriber " + itsi
                    + (itsi.network().equals(state.home())
                            ? " (a new one takes a moment to arrive from the subscriber service)"
                            : " (its home network is out of reach or does not know it)"));
        }
        return unknownRadiosAt(state, at).filter(other -> !other.equals(itsi)).count() < UNKNOWN_RADIOS_PER_SITE_MAX
                ? null
                : Refusal.conflict(
                        "TOO_MANY_UNKNOWN_RADIOS",
                        "a site may have " + UNKNOWN_RADIOS_PER_SITE_MAX + " radios that are not provisioned");
    }

    static Stream<Tsi> unknownRadiosAt(State state, Location site) {
        return state.registrations().in(site.cell()).stream()
                .filter(radio ->
                        radio.at().equals(site) && !(state.profile(radio.itsi()) instanceof Profile.Subscriber))
                .map(Registration::itsi);
    }

    public static boolean mayAttach(State state, Tsi itsi, Tsi gtsi) {
        Profile.Group group = state.group(gtsi);
        return group != null && group.admits(itsi);
    }

    public void deregister(Tsi itsi, Cause cause, String why) {
        change(itsi, null, cause, why);
    }

    /** A version that is not above the known one is a repetition.  */
    private void update(Profile profile) {
        Profile old = state.profile(profile.tsi());
        if (old != null && old.version() >= profile.version()) {
            return;
        }
        replace(profile);
    }

    /** Takes a profile whatever its version, as one from another SwMI, whose link keeps the order. */
    public void replace(Profile profile) {
        Tsi tsi = profile.tsi();
        Profile old = state.profile(tsi);
        // Compaction can drop the deletion between a subscriber and a group of the same number.
        if (state.subscriber(tsi) != null && !(profile instanceof Profile.Subscriber)) {
            deregister(
                    tsi,
                    Cause.SWMI_REQUESTED,
                    "subscriber " + tsi
                            + (tsi.network().equals(state.home())
                                    ? " has been deleted"
                                    : " has been withdrawn by its home"));
        }
        Call call = old instanceof Profile.Group ? state.calls().ofGroup(tsi) : null;
        if (call != null && !(profile instanceof Profile.Group)) {
            releases.releaseWithCallers(call, Cause.SWMI_REQUESTED, "group " + tsi + " has been deleted");
        }
        state.record(new Fact.ProfileSet(profile));
        if (state.isDisabled(tsi)) {
            deregister(tsi, Cause.SWMI_REQUESTED, tsi + " has been disabled");
        }
        if (old instanceof Profile.Group) {
            for (Registration member : state.registrations().attachedTo(tsi)) {
                if (!mayAttach(state, member.itsi(), tsi)) {
                    change(
                            member.itsi(),
                            member.without(tsi),
                            Cause.SWMI_REQUESTED,
                            member.itsi() + " is no longer a member");
                }
            }
        }
        withdrawal.review(tsi);
    }

    private void change(Tsi itsi, @Nullable Registration after, Cause cause, String why) {
        Registration before = state.registrations().of(itsi);
        if (Objects.equals(before, after)) {
            return;
        }
        state.record(new Fact.RegistrationSet(itsi, before, after));
        handover.follow(
                itsi,
                Stream.of(before, after)
                        .filter(Objects::nonNull)
                        .flatMap(each -> each.groups().stream())
                        .toList(),
                cause,
                why);
    }
}
