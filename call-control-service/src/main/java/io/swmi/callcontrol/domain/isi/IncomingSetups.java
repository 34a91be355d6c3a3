package io.swmi.callcontrol.domain.isi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swmi.callcontrol.domain.call.Bearer;
import io.swmi.callcontrol.domain.call.Call;
import io.swmi.callcontrol.domain.call.Handovers;
import io.swmi.callcontrol.domain.call.Leg;
import io.swmi.callcontrol.domain.call.Party;
import io.swmi.callcontrol.domain.call.Releases;
import io.swmi.callcontrol.domain.call.Setups;
import io.swmi.callcontrol.domain.call.Trace;
import io.swmi.callcontrol.domain.cell.Location;
import io.swmi.callcontrol.domain.floor.Floors;
import io.swmi.callcontrol.domain.retention.CrvRules;
import io.swmi.callcontrol.domain.state.Fact;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.CallFlow;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes a call in from a trunk, as its terminating SwMI, as a transit, or as one where a group has members. */
public final class IncomingSetups {
    /** Of two set-ups that have crossed, both ends let the same one have the last circuit. */
    private static final Comparator<Call> WINNER_FIRST = Call.FIRST_SERVED;

    private final State state;
    private final Sender sender;
    private final Setups setups;
    private final CrvRules crvs;
    private final Floors floors;
    private final Handovers handovers;
    private final Releases releases;
    private final Attachments attachments;

    public IncomingSetups(
            State state,
            Setups setups,
            CrvRules crvs,
            Floors floors,
            Handovers handovers,
            Releases releases,
            Attachments attachments) {
        this.state = state;
        this.setups = setups;
        this.crvs = crvs;
        this.floors = floors;
        this.handovers = handovers;
        this.releases = releases;
        this.attachments = attachments;
        sender = new Sender(state);
    }

    void receive(Trunk trunk, CallFlow.Setup setup) {
        Cause cause = objection(trunk, setup);
        Call call = cause == null ? arrived(trunk.id(), setup) : null;
        if (call == null || !findCircuit(call, trunk.id(), setup.seen())) {
            sender.send(
                    trunk.id(),
                    new CallFlow.Release(setup.circuit(), requireNonNullElse(cause, Cause.CONGESTION), null, null));
            state.record(new Fact.FlowRefused(trunk.network(), requireNonNullElse(cause, Cause.CONGESTION)));
        } else if (setup.floor() == null) {
            setups.takeIn(call);
        } else {
            join(call, setup.floor());
        }
    }

    /** Why the set-up is turned away without becoming a call here. */
    private @Nullable Cause objection(Trunk trunk, CallFlow.Setup setup) {
        Tsi calling = setup.call().calling();
        Tsi called = setup.call().called();
        if (!state.now().isBefore(setup.expiresAt())) {
            return Cause.TIMER_EXPIRED;
        }
        if (!trunk.isUp()) {
            return Cause.CALLED_PARTY_NOT_REACHABLE;
        }
        if (setup.floor() != null) {
            return objectionToGroupCall(trunk, setup);
        }
        if (state.calls().find(setup.circuit().callId()) != null) {
            // It has come round in a loop.
            return Cause.CALLED_PARTY_NOT_REACHABLE;
        }
        boolean posesAsOurs = calling.network().equals(state.home())
                && !setup.route().origin().equals(state.elsewhere(calling).visited());
        return posesAsOurs || calling.equals(called) || state.registrations().of(calling) != null
                ? Cause.NOT_ALLOWED
                : null;
    }

    private @Nullable Cause objectionToGroupCall(Trunk trunk, CallFlow.Setup setup) {
        Tsi group = setup.call().called();
        if (!trunk.equals(state.trunks().towards(group.network()))
                || group.network().equals(state.home())) {
            return Cause.NOT_ALLOWED;
        }
        if (!attachments.isWanted(group)) {
            attachments.tellHome(group);
            return Cause.CALLED_PARTY_NOT_REACHABLE;
        }
        Call same = state.calls().find(setup.circuit().callId());
        return same != null && !same.called().tsi().equals(group) ? Cause.NOT_ALLOWED : null;
    }

    private Call arrived(CellId trunk, CallFlow.Setup setup) {
        CallDetails details = setup.call();
        boolean running = setup.floor() != null;
        boolean towardsHome = details.service().isGroup() && !running;
        Trunk home = towardsHome ? state.trunks().towards(details.called().network()) : null;
        CellId upstream = !towardsHome
                ? trunk
                : home == null || details.called().network().equals(state.home()) ? null : home.id();
        IsiPath path = new IsiPath(
                setup.route().onward(),
                upstream,
                List.of(new Circuit(trunk, setup.circuit().seizure(), false, 0, 0)),
                null,
                setup.expiresAt(),
                0);
        Call call = Call.requested(
                        setup.circuit().callId(),
                        state.now(),
                        Bearer.of(details),
                        new Party(details.calling(), running ? null : Location.in(trunk)),
                        details.called(),
                        towardsHome,
                        details.priority())
                .withCalled(new Party(details.called(), null), setup.forwardedFrom())
                .withPath(path)
                .withLegs(List.of(new Leg(trunk, Leg.NO_IDENTIFIER, 1, true, null)))
                .noted(
                        state.now(),
                        Trace.Event.SETUP,
                        details.calling() + " calls " + details.called() + " from "
                                + setup.route().origin() + ": " + Bearer.of(details) + ", priority "
                                + details.priority() + ".");
        call = crvs.forwardFromPeer(call, details.crv(), "ISI-SETUP with ISI-CRT-F", trunk.peer());
        return setup.crtB() == null
                ? call
                : crvs.backwardFromPeer(call, setup.crtB(), "ISI-SETUP with ISI-CRT-B", trunk.peer());
    }

    /** The sender has pre-empted for its call if need be, so a circuit is lacking only if set-ups have crossed. */
    private boolean findCircuit(Call call, CellId trunk, long seen) {
        Call stale = call.calling().at() == null
                ? state.calls().ofGroup(call.called().tsi())
                : null;
        if (stale != null) {
            // The group's home has this call, so it will refuse or has forgotten any other.
            releases.release(stale, Cause.CALLED_PARTY_BUSY, "the group's home has another call");
        }
        if (state.freeChannels(trunk) > 0) {
            return true;
        }
        Optional<Call> loser = state.calls().holders(trunk).stream()
                .filter(other ->
                        hasCrossed(requireNonNull(requireNonNull(other.path()).on(trunk)), seen))
                .max(WINNER_FIRST)
                .filter(other -> WINNER_FIRST.compare(call, other) < 0);
        loser.ifPresent(other -> releases.evict(
                other,
                trunk,
                Cause.CONGESTION,
                null,
                "both ends took the last circuit at once, and call " + call.id() + " goes first"));
        return loser.isPresent();
    }

    private static boolean hasCrossed(Circuit circuit, long seenByPeer) {
        return circuit.ours() && circuit.seizure() > seenByPeer;
    }

    private void join(Call call, CallFlow.FloorState floor) {
        Call connected = call.entering(CallState.CONNECTED, state.now())
                .noted(state.now(), Trace.Event.CONNECT, "The group's home brings its call here.");
        state.save(floors.adopt(handovers.spread(connected, true), floor));
    }
}
