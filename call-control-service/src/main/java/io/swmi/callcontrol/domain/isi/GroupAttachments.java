package io.swmi.callcontrol.domain.isi;

import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.basic.Handover;
import io.swmi.callcontrol.domain.mobility.Mobility;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.RemoteLocation;
import io.swmi.callcontrol.domain.model.Trunk;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.RoutedFlow;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Groups with members in other SwMIs. Each SwMI tells the next one towards the group's home whether it has members at it
 * or behind it, so calls, messages and the profile go down a tree and cross each link once.
 */
final class GroupAttachments {
    private final MutableState state;
    private final Handover handover;
    private final FlowSender sender;
    private final Mobility mobility;

    GroupAttachments(BasicCall basic, Mobility mobility) {
        state = basic.state;
        handover = basic.handover;
        this.mobility = mobility;
        sender = new FlowSender(state);
    }

    boolean isWanted(Tsi group) {
        return !state.registrations().cellsOf(group).isEmpty()
                || !state.remoteLocation(group).trunks().isEmpty();
    }

    void tellHome(Tsi group) {
        sender.route(new RoutedFlow.Attachment(sender.to(group.network()), group, isWanted(group)));
    }

    /** The home hears of a group's first member here, and of its last. */
    void follow(Fact.RegistrationSet set) {
        List<Tsi> before = set.before() == null ? List.of() : set.before().groups();
        List<Tsi> after = set.after() == null ? List.of() : set.after().groups();
        Stream.concat(before.stream(), after.stream())
                .filter(group ->
                        !group.network().equals(state.home()) && before.contains(group) != after.contains(group))
                .filter(group -> state.registrations().cellsOf(group).size() == (after.contains(group) ? 1 : 0))
                .forEach(this::tellHome);
    }

    void receive(CellId trunk, RoutedFlow.Attachment attachment) {
        Tsi group = attachment.group();
        Trunk home = state.trunks().towards(group.network());
        boolean ours = group.network().equals(state.home());
        boolean served =
                ours ? state.group(group) != null : home != null && !home.id().equals(trunk);
        SortedSet<CellId> trunks = new TreeSet<>(state.remoteLocation(group).trunks());
        if (attachment.attached()
                && !trunks.contains(trunk)
                && !state.peerQuota().allows(trunk.peer(), 1)) {
            state.record(new Fact.FlowRefused(trunk.peer(), Cause.CONGESTION));
            return;
        }
        if ((attachment.attached() && served) ? trunks.add(trunk) : trunks.remove(trunk)) {
            state.record(new Fact.RemoteLocationSet(
                    new RemoteLocation(group, state.remoteLocation(group).visited(), List.copyOf(trunks))));
        }
        if (!ours && served) {
            sender.route(new RoutedFlow.Attachment(attachment.route().onward(), group, isWanted(group)));
        } else if (ours && attachment.attached()) {
            sender.send(trunk, RoutedFlow.Rights.of(sender.to(attachment.route().origin()), group, state.group(group)));
        }
        handover.followAudience(group);
    }

    /** A group's profile, on its way from its home. */
    void receive(RoutedFlow.Rights rights) {
        mobility.replace(rights.profile());
        sender.passDown(rights.via(rights.route().onward()), rights.tsi());
        forgetIfDeleted(rights.tsi());
    }

    /** One of our own groups has changed. */
    void publish(Tsi group) {
        sender.passDown(RoutedFlow.Rights.of(sender.to(state.home()), group, state.group(group)), group);
        forgetIfDeleted(group);
    }

    /** When a link is up again, or for the first time. The far end may have lost what it knew. */
    void restore(CellId trunk) {
        SortedSet<Tsi> groups = new TreeSet<>(state.registrations().groups());
        groups.addAll(state.groupsWithRemoteMembers());
        for (Tsi group : groups) {
            Trunk home = state.trunks().towards(group.network());
            if (home != null && home.id().equals(trunk)) {
                tellHome(group);
            }
            handover.followAudience(group);
        }
    }

    private void forgetIfDeleted(Tsi group) {
        RemoteLocation elsewhere = state.remoteLocation(group);
        if (state.group(group) == null && !elsewhere.trunks().isEmpty()) {
            state.record(new Fact.RemoteLocationSet(new RemoteLocation(group, elsewhere.visited(), List.of())));
        }
    }
}
