package io.swmi.callcontrol.domain.isi;

import io.swmi.callcontrol.domain.mobility.CellProvisioning;
import io.swmi.callcontrol.domain.mobility.Mobility;
import io.swmi.callcontrol.domain.model.Command.FetchProfiles.Stage;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.RoutedFlow;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Fetches from other SwMIs the profiles that a registration needs, so that one which is refused changes nothing there or here. */
final class ProfileFetching {
    private final MutableState state;
    private final FlowSender sender;
    private final PendingRegistrations pending;
    private final Migrations migrations;
    private final GroupAttachments attachments;

    ProfileFetching(
            MutableState state, PendingRegistrations pending, Migrations migrations, GroupAttachments attachments) {
        this.state = state;
        this.pending = pending;
        this.migrations = migrations;
        this.attachments = attachments;
        sender = new FlowSender(state);
    }

    /** Returns whose profiles are on their way. A user who cannot register is left to the registration to refuse. */
    Set<Tsi> fetch(Registration registration, Stage stage) {
        CellProvisioning.require(state, registration.at().cell());
        Tsi user = registration.itsi();
        boolean migrates = canMigrate(user);
        if (!migrates && Mobility.registrationRefusal(state, user, registration.at()) != null) {
            return Set.of();
        }
        List<Tsi> foreign = registration.groups().stream()
                .filter(group -> isForeign(group) && !group.equals(user))
                .toList();
        Set<Tsi> awaited = new TreeSet<>();
        if (stage != Stage.USER) {
            foreign.stream().filter(this::needsAttachment).forEach(awaited::add);
        }
        if (stage != Stage.BOTH) {
            registration.groups().stream()
                    .filter(group -> !awaited.contains(group))
                    .forEach(group -> Mobility.requireMayAttach(state, user, group));
        }
        pending.add(user, foreign);
        awaited.forEach(attachments::tellHome);
        if (migrates && stage != Stage.GROUPS) {
            sender.route(new RoutedFlow.Migration(sender.to(user.network()), user, state.deadlineOf(Timer.MIGRATION)));
            awaited.add(user);
        }
        return awaited;
    }

    /** The user's registration has been decided, or will not be. What it has not come to need is given back. */
    void finish(Tsi user) {
        if (pending.hasUser(user)) {
            pending.remove(user).forEach(attachments::leaveIfUnwanted);
            if (isForeign(user) && state.isDisabled(user)) {
                migrations.check(user);
            }
        }
    }

    void expire() {
        pending.expiredUsers().forEach(this::finish);
    }

    private boolean canMigrate(Tsi user) {
        return isHomeInReach(user)
                && !state.foreignIdentities().contains(user)
                && state.peerQuota().allows(user.network(), 1);
    }

    /** A home keeps only those up to date who have members. */
    private boolean needsAttachment(Tsi group) {
        return isHomeInReach(group)
                && state.subscriber(group) == null
                && (state.group(group) == null || !attachments.isWanted(group));
    }

    private boolean isHomeInReach(Tsi tsi) {
        return isForeign(tsi) && state.trunks().isUpTowards(tsi.network());
    }

    private boolean isForeign(Tsi tsi) {
        return !tsi.network().equals(state.home());
    }
}
