package io.swmi.standalone.simulation;

import static io.swmi.common.messages.Invariant.check;

import io.swmi.callcontrol.domain.basic.Availability;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.ccbs.domain.Request;
import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import java.util.List;

/** What holds among SwMIs whose links have healed and whose messages have settled. */
final class SettledInvariants {
    private final Network network;

    private SettledInvariants(Network network) {
        this.network = network;
    }

    /** Time passes meanwhile, in which registrations that were never completed expire. */
    static void of(Network network) {
        SettledInvariants invariants = new SettledInvariants(network);
        network.nodes.forEach(node -> node.ledger.outstanding.values().forEach(invariants::checkRequest));
        ofCopies(network);
    }

    static void ofCopies(Network network) {
        network.pass((int) Timer.PENDING_REGISTRATION
                .duration()
                .plus(Timer.HEARTBEAT.duration())
                .toSeconds());
        SettledInvariants invariants = new SettledInvariants(network);
        for (Node node : network.nodes) {
            State state = node.state();
            state.foreignIdentities().forEach(tsi -> invariants.checkCopy(state, tsi));
            state.migratedUsers()
                    .forEach(user -> check(
                            invariants
                                            .stateOf(state.remoteLocation(user).visited())
                                            .subscriber(user)
                                    != null,
                            "a migrated user is known where its home has it",
                            user));
            state.groupsWithRemoteMembers()
                    .forEach(group -> state.remoteLocation(group)
                            .trunks()
                            .forEach(trunk -> check(
                                    invariants.stateOf(trunk.peer()).group(group) != null,
                                    "a group is sent only to where it is held",
                                    List.of(group, trunk))));
        }
    }

    private void checkCopy(State here, Tsi tsi) {
        State home = stateOf(tsi.network());
        if (here.subscriber(tsi) != null) {
            Profile.Subscriber original = home.subscriber(tsi);
            check(
                    original != null
                            && here.home().equals(home.remoteLocation(tsi).visited()),
                    "a visitor is where its home has it",
                    tsi);
            Profile.Subscriber expected = original.withGrants(
                    original.maxPriority(),
                    original.ccbs() || home.policy().ccbs(),
                    original.crt().over(home.policy().crt()));
            check(here.subscriber(tsi).equals(expected), "a visitor's copy equals its home's", tsi);
        } else if (here.registrations().cellsOf(tsi).isEmpty()
                && here.remoteLocation(tsi).trunks().isEmpty()) {
            check(here.calls().ofGroup(tsi) != null, "a foreign group that nobody wants is forgotten", tsi);
        } else {
            check(here.group(tsi).equals(home.group(tsi)), "a foreign group's copy equals its home's", tsi);
            CellId trunk = here.trunks().towards(tsi.network()).id();
            check(
                    stateOf(trunk.peer()).remoteLocation(tsi).trunks().contains(CellId.trunkTo(here.home())),
                    "a group is sent to where it has members",
                    tsi);
        }
    }

    private void checkRequest(Request request) {
        CallDetails call = request.call();
        Profile.Subscriber caller = stateOf(call.calling().network()).subscriber(call.calling());
        check(
                caller != null && !caller.barred() && caller.services().contains(call.service()),
                "no request outlives its right",
                request);
        boolean waitsForAnother = network.nodes.stream()
                .flatMap(node -> node.ledger.outstanding.values().stream())
                .anyMatch(other -> other.call().called().equals(call.called())
                        ? other.isBeingServed() || other.deadline() != null
                        : other.isBeingServed() && other.call().calling().equals(call.calling()));
        check(
                waitsForAnother || !isCallerFree(call) || !isTargetFree(call),
                "no request waits while its A, A's channel and its B are free",
                request);
    }

    private boolean isCallerFree(CallDetails call) {
        State state = whereIdle(call.calling());
        if (state == null) {
            return false;
        }
        CellId cell = state.registrations().of(call.calling()).at().cell();
        int preemptible = state.calls().holders(cell).stream()
                .filter(holder -> state.policy().capability(call.priority())
                                > holder.crv().value()
                        && call.priority().isAbove(holder.priority()))
                .mapToInt(holder -> holder.heldChannels(cell))
                .sum();
        // Channels can be promised to waiting calls, and a migrated A's priority is held against its rights.
        boolean counts = state.home().equals(call.calling().network())
                && state.ccbsRequests().by(call.calling()).stream().allMatch(request -> request.origin() == null);
        return state.calls().waiters(cell).isEmpty()
                && state.freeChannels(cell) + (counts ? preemptible : 0) >= (call.duplex() ? 2 : 1);
    }

    private boolean isTargetFree(CallDetails call) {
        Tsi target = call.called();
        if (call.service().isGroup()) {
            return stateOf(target.network()).calls().ofGroup(target) == null;
        }
        State state = whereIdle(target);
        return state != null
                && state.subscriber(target).forwarding().unconditional() == null
                && state.calls().all().values().stream()
                        .flatMap(Call::askingUsers)
                        .noneMatch(target::equals);
    }

    /** By the calls themselves, in whichever SwMI the user is; null if it is nowhere, or busy. */
    private State whereIdle(Tsi user) {
        return network.nodes.stream()
                .map(Node::state)
                .filter(state -> state.registrations().of(user) != null
                        && !new Availability(state)
                                .isCutOff(state.registrations().of(user).at())
                        && state.calls().individualCallsOf(user).isEmpty())
                .findFirst()
                .orElse(null);
    }

    private State stateOf(Mni swmi) {
        return network.nodes.get(swmi.mnc() - 1).state();
    }
}
