package io.swmi.callcontrol.domain.isi;

import io.swmi.callcontrol.domain.mobility.Mobility;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.RemoteLocation;
import io.swmi.callcontrol.domain.services.ccbs.CcbsService;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.RoutedFlow;
import org.jspecify.annotations.Nullable;

/** Users in another SwMI than their home, which keeps where they are and sends their rights after them. */
final class Migrations {

    private final MutableState state;
    private final FlowSender sender;
    private final Mobility mobility;
    private final PendingRegistrations pending;

    Migrations(MutableState state, Mobility mobility, PendingRegistrations pending) {
        this.pending = pending;
        this.state = state;
        this.mobility = mobility;
        sender = new FlowSender(state);
    }

    /** The new location is stored in the commit that sends the profile, so no call can overtake it. */
    void receive(RoutedFlow.Migration migration) {
        Tsi user = migration.user();
        Mni visited = migration.route().origin();
        if (!user.network().equals(state.home())
                || !(migration.isCheck() || state.now().isBefore(migration.expiresAt()))) {
            return;
        }
        if (!migration.isCheck() && state.profile(user) instanceof Profile.Subscriber subscriber) {
            if (!subscriber.disabled()) {
                mobility.deregister(user, Cause.SWMI_REQUESTED, user + " has migrated to " + visited);
                moveTo(user, visited);
            }
            // A disabled user's too, though it is withdrawn again: that SwMI is to raise the alarm.
            sendRights(user, visited, subscriber);
        }
        if (!visited.equals(state.remoteLocation(user).visited())) {
            sendRights(user, visited, null);
        }
    }

    /** A visitor's profile, or its withdrawal. */
    void receive(RoutedFlow.Rights rights) {
        Tsi user = rights.tsi();
        boolean applies;
        if (rights.subscriber() != null) {
            applies = rights.subject() != RoutedFlow.Subject.PRESENT_VISITOR || state.subscriber(user) != null;
        } else {
            // A disabled user is kept until its registration has been refused as such.
            applies = state.group(user) == null && !(state.isDisabled(user) && pending.hasUser(user));
        }
        if (applies) {
            mobility.replace(rights.profile());
        }
    }

    /** Asks a visitor's home to withdraw it, unless the home has it here. */
    void check(Tsi visitor) {
        sender.route(RoutedFlow.Migration.check(sender.to(visitor.network()), visitor));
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
                        CcbsService.isProvided(state, home),
                        home.crt().over(state.policy().crt()));
        sender.route(RoutedFlow.Rights.of(sender.to(visited), user, rights).about(RoutedFlow.Subject.USER));
    }
}
