package io.swmi.callcontrol.domain.isi;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Trunk;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.RoutedFlow;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Brings visitors and foreign groups up to date, in both directions, whenever a link may have lost a change or would now map
 * it differently. What is left to do is not stored: a restart begins it anew for every link.
 */
final class ProfileRefresh {
    /** So that neither the deciding thread nor the peer's rate is taken up by it. */
    private static final int IDENTITIES_PER_HEARTBEAT = 400;

    /** What is left to do on one link. */
    private static final class Work {
        final NavigableSet<Tsi> identities = new TreeSet<>();
        boolean beginsAnew;
        boolean tellsOthers;
    }

    private final MutableState state;
    private final FlowSender sender;
    private final Migrations migrations;
    private final GroupAttachments attachments;
    private final Map<CellId, Work> byTrunk = new HashMap<>();

    ProfileRefresh(MutableState state, Migrations migrations, GroupAttachments attachments) {
        this.state = state;
        this.migrations = migrations;
        this.attachments = attachments;
        sender = new FlowSender(state);
    }

    /** The link has come up or its settings have changed. Other SwMIs' profiles cross it too, and only they know which. */
    void linkChanged(CellId trunk) {
        workOn(trunk).beginsAnew = true;
        workOn(trunk).tellsOthers = true;
    }

    void allLinksChanged() {
        state.trunks().all().forEach(trunk -> linkChanged(trunk.id()));
    }

    /** Another SwMI says that a link of its own has changed. However often it does, one round runs at a time. */
    void linkChangedAt(Mni network) {
        Trunk trunk = state.trunks().towards(network);
        if (trunk != null) {
            workOn(trunk.id()).beginsAnew = true;
        }
    }

    /** Does the next part of a link's work. */
    void proceed(CellId trunk) {
        Work work = byTrunk.get(trunk);
        if (work == null || !state.trunks().get(trunk).isUp()) {
            return;
        }
        if (work.tellsOthers) {
            work.tellsOthers = false;
            state.trunks().networks().stream()
                    .filter(state.trunks()::isUpTowards)
                    .sorted(Comparator.comparing(Mni::toString))
                    .forEach(network -> sender.route(RoutedFlow.Migration.checkAll(sender.to(network))));
        }
        if (work.beginsAnew && work.identities.isEmpty()) {
            work.beginsAnew = false;
            work.identities.addAll(sharedOver(trunk));
        }
        for (int i = 0; i < IDENTITIES_PER_HEARTBEAT && !work.identities.isEmpty(); i++) {
            refresh(requireNonNull(work.identities.pollFirst()));
        }
    }

    private Work workOn(CellId trunk) {
        return byTrunk.computeIfAbsent(trunk, absent -> new Work());
    }

    private List<Tsi> sharedOver(CellId trunk) {
        return Stream.of(
                        state.foreignIdentities().stream().filter(tsi -> isBehind(trunk, tsi.network())),
                        state.migratedUsers().stream()
                                .filter(user -> isBehind(
                                        trunk,
                                        requireNonNull(
                                                state.remoteLocation(user).visited()))),
                        state.groupsWithRemoteMembers().stream()
                                .filter(group -> isBehind(trunk, group.network())
                                        || state.remoteLocation(group).trunks().contains(trunk)))
                .flatMap(identities -> identities)
                .toList();
    }

    private boolean isBehind(CellId trunk, Mni network) {
        Trunk way = state.trunks().towards(network);
        return way != null && way.id().equals(trunk);
    }

    private void refresh(Tsi tsi) {
        if (tsi.network().equals(state.home())) {
            migrations.publish(tsi);
            attachments.publish(tsi);
            return;
        }
        if (state.subscriber(tsi) != null) {
            migrations.check(tsi);
        }
        if (state.group(tsi) != null || attachments.isWanted(tsi)) {
            attachments.tellHome(tsi);
        }
    }
}
