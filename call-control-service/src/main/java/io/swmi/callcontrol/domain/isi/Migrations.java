package io.swmi.callcontrol.domain.isi;

import io.swmi.callcontrol.domain.mobility.CellProvisioning;
import io.swmi.callcontrol.domain.mobility.Mobility;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.RemoteLocation;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.services.ccbs.CcbsService;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.RoutedFlow;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Users in another SwMI than their home, which keeps where they are and sends their rights after them. */
final class Migrations {

    private final MutableState state;
    private final FlowSender sender;
    private final Mobility mobility;

    Migrations(MutableState state, Mobility mobility) {
        this.state = state;
        this.mobility = mobility;
        sender = new FlowSender(state);
    }

    /** Asks for the profiles that a registration needs from other SwMIs, and returns whose are on their way. */
    Set<Tsi> prepare(Registration registration) {
        CellProvisioning.require(state, registration.at().cell());
        Set<Tsi> awaited = new TreeSet<>();
        Tsi user = registration.itsi();
        if (isToBeFetched(user) && state.subscriber(user) == null) {
            sender.route(new RoutedFlow.Migration(sender.to(user.network()), user, state.deadlineOf(Timer.MIGRATION)));
            awaited.add(user);
        }
        for (Tsi group : registration.groups()) {
            if (isToBeFetched(group)
                    && (state.group(group) == null
                            || state.registrations().cellsOf(group).isEmpty())) {
                sender.route(new RoutedFlow.Attachment(sender.to(group.network()), group, true));
                awaited.add(group);
            }
        }
        return awaited;
    }

    /** The new location is stored in the commit that sends the profile, so no call can overtake it. */
    void receive(RoutedFlow.Migration migration) {
        Tsi user = migration.user();
        Mni visited = migration.route().origin();
        if (!user.network().equals(state.home()) || !state.now().isBefore(migration.expiresAt())) {
            return;
        }
        if (state.subscriber(user) != null) {
            mobility.deregister(user, Cause.SWMI_REQUESTED, user + " has migrated to " + visited);
            moveTo(user, visited);
        }
        sendRights(user, visited, state.subscriber(user));
    }

    /** A home user who registers here is back. */
    void follow(Fact.RegistrationSet set) {
        if (set.after() != null
                && state.remoteLocation(set.itsi()).visited() != null
                && state.registrations().of(set.itsi()) != null) {
            moveTo(set.itsi(), null);
        }
    }

    /** A change or a withdrawal at home reaches the visited SwMI. */
    void publish(Tsi user) {
        Mni visited = state.remoteLocation(user).visited();
        if (visited != null && state.subscriber(user) == null) {
            moveTo(user, null);
        } else if (visited != null) {
            sendRights(user, visited, state.subscriber(user));
        }
    }

    private void moveTo(Tsi user, @Nullable Mni visited) {
        RemoteLocation old = state.remoteLocation(user);
        if (old.visited() != null && !old.visited().equals(visited)) {
            sendRights(user, old.visited(), null);
        }
        state.record(new Fact.RemoteLocationSet(new RemoteLocation(user, visited, old.trunks())));
    }

    private void sendRights(Tsi user, Mni visited, Profile.@Nullable Subscriber home) {
        Profile.Subscriber rights = home == null
                ? null
                : home.withGrants(
                        home.maxPriority(),
                        CcbsService.mayAsk(state, user),
                        home.crt().over(state.policy().crt()));
        sender.route(RoutedFlow.Rights.of(sender.to(visited), user, rights));
    }

    private boolean isToBeFetched(Tsi tsi) {
        return !tsi.network().equals(state.home()) && state.trunks().isUpTowards(tsi.network());
    }
}
