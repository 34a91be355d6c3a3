package io.swmi.callcontrol.domain.isi;

import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.basic.GroupCoverage;
import io.swmi.callcontrol.domain.mobility.Mobility;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.RemoteLocation;
import io.swmi.callcontrol.domain.model.Trunk;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.RoutedFlow;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Groups with members in other SwMIs. Each SwMI tells the next one towards the group's home whether it has members at it
 * or behind it, so calls, messages and the profile go down a tree and cross each link once.
 */
final class GroupAttachments {
    private final MutableState state;
    private final GroupCoverage coverage;
    private final FlowSender sender;
    private final Mobility mobility;
    private final PendingRegistrations pending;

    GroupAttachments(BasicCall basic, Mobility mobility, PendingRegistrations pending) {
        this.pending = pending;
        state = basic.state;
        coverage = basic.coverage;
        this.mobility = mobility;
        sender = new FlowSender(state);
    }

    boolean isWanted(Tsi group) {
        return !state.registrations().cellsOf(group).isEmpty()
                || !state.remoteLocation(group).trunks().isEmpty()
                || groupWithEmergencyCaller(state.calls().ofGroup(group)) != null;
    }

    /** An emergency caller counts as a member, so that the group's home brings its call to one who is not attached. */
    void follow(Fact.CallChanged change) {
        Tsi was = groupWithEmergencyCaller(change.before());
        Tsi is = groupWithEmergencyCaller(change.after());
        if (!Objects.equals(was, is)) {
            Stream.of(was, is)
                    .filter(group -> group != null
                            && !group.network().equals(state.home())
                            && state.registrations().cellsOf(group).isEmpty())
                    .forEach(this::tellHome);
        }
        // A foreign group's profile may have been kept only for its call.
        Call call = change.after();
        if (call.isGroup()
                && !call.isLive()
                && state.foreignIdentities().contains(call.called().tsi())) {
            leaveIfUnwanted(call.called().tsi());
        }
    }

    private static @Nullable Tsi groupWithEmergencyCaller(@Nullable Call call) {
        return call != null
                        && call.isLive()
                        && call.isGroup()
                        && call.callers().any(caller -> caller.isLocal() && caller.isEmergency())
                ? call.called().tsi()
                : null;
    }

    void tellHome(Tsi group) {
        boolean needed = isNeeded(group);
        sender.route(new RoutedFlow.Attachment(sender.to(group.network()), group, needed, needed && !isWanted(group)));
        forgetIfUnneeded(group);
    }

    void leaveIfUnwanted(Tsi group) {
        if (!isNeeded(group)) {
            tellHome(group);
        }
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
            sender.route(new RoutedFlow.Attachment(
                    attachment.route().onward(), group, isNeeded(group), attachment.tentative()));
        } else if (ours && attachment.attached()) {
            sender.send(trunk, rights(attachment.route().origin(), group));
        }
        if (!attachment.tentative()) {
            coverage.followAudience(group);
        }
        forgetIfUnneeded(group);
    }

    /** A group's profile, on its way from its home. */
    void receive(RoutedFlow.Rights rights) {
        // That a number is no group's says nothing against a visitor who has it.
        if (rights.group() != null || rights.subject() == null || state.subscriber(rights.tsi()) == null) {
            mobility.replace(rights.profile());
        }
        sender.passDown(rights.via(rights.route().onward()), rights.tsi());
        forgetIfDeleted(rights.tsi());
        if (rights.group() != null) {
            leaveIfUnwanted(rights.tsi());
        }
    }

    /** One of our own groups has changed. */
    void publish(Tsi group) {
        sender.passDown(rights(state.home(), group), group);
        forgetIfDeleted(group);
    }

    /** Running calls go back over a link that is up again. */
    void restoreCalls() {
        state.groupsWithRemoteMembers().stream().sorted().forEach(coverage::followAudience);
    }

    /** A registration that waits for the group counts as a member. */
    private boolean isNeeded(Tsi group) {
        return isWanted(group) || pending.hasGroup(group);
    }

    /**
     * A copy that its home no longer updates would go stale. It is kept while the home is out of reach, since a member who
     * came back could not fetch it.
     */
    private void forgetIfUnneeded(Tsi group) {
        if (!group.network().equals(state.home())
                && state.group(group) != null
                && !isNeeded(group)
                && state.calls().ofGroup(group) == null
                && state.trunks().isUpTowards(group.network())) {
            mobility.replace(Profile.Deleted.unknown(group));
        }
    }

    private RoutedFlow.Rights rights(Mni to, Tsi group) {
        return RoutedFlow.Rights.of(sender.to(to), group, state.group(group)).about(RoutedFlow.Subject.GROUP);
    }

    private void forgetIfDeleted(Tsi group) {
        RemoteLocation elsewhere = state.remoteLocation(group);
        if (state.group(group) == null && !elsewhere.trunks().isEmpty()) {
            state.record(new Fact.RemoteLocationSet(new RemoteLocation(group, elsewhere.visited(), List.of())));
        }
    }
}
