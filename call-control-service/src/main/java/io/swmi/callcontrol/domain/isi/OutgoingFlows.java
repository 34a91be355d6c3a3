package io.swmi.callcontrol.domain.isi;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Caller;
import io.swmi.callcontrol.domain.model.Circuit;
import io.swmi.callcontrol.domain.model.Demand;
import io.swmi.callcontrol.domain.model.IsiPath;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.callcontrol.domain.model.Release;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.isi.CallFlow;
import io.swmi.common.messages.isi.CircuitId;
import io.swmi.common.messages.isi.Route;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells the other SwMIs on a call's path of each change, as the call is saved. The flows follow from the difference, so
 * whatever rule takes a circuit from a call, the far end hears of it.
 */
final class OutgoingFlows {
    private final MutableState state;
    private final FlowSender sender;

    OutgoingFlows(MutableState state, FlowSender sender) {
        this.state = state;
        this.sender = sender;
    }

    /** Returns the call with its circuits and its trace brought up to date. */
    Call onSave(@Nullable Call before, Call changed) {
        if (changed.path() == null
                && changed.legs().stream().noneMatch(leg -> leg.cell().isTrunk())) {
            return changed;
        }
        IsiPath path = changed.path() == null ? IsiPath.along(sender.to(state.home()), null) : changed.path();
        Crv backward = backwardToTell(changed, path);
        Call call = changed.withPath(backward == null ? path : path.telling(backward));
        for (Circuit circuit : path.circuits()) {
            call = call.heldChannels(circuit.trunk()) == 0
                    ? release(call, circuit)
                    : update(before, call, circuit, backward);
        }
        for (Leg leg : changed.legs()) {
            if (leg.held() && leg.cell().isTrunk() && path.on(leg.cell()) == null) {
                call = setUp(call, leg.cell());
            }
        }
        return call;
    }

    /**
     * The called side sends its value only when that is above the CRV as the others know it (ETS 300 392-11-24, actions
     * 222 and 252), which it may become when the forward value falls. A transit SwMI passes on what it gets (action 232).
     */
    private static @Nullable Crv backwardToTell(Call call, IsiPath path) {
        Crv backward = call.retention().backward();
        if (backward == null
                || call.state() != CallState.CONNECTED
                || (path.toldBackward() != null && !backward.isAbove(path.toldBackward()))) {
            return null;
        }
        boolean passedOn =
                call.isGroup() ? path.upstream() != null : call.called().isRemote();
        return passedOn || backward.isAbove(call.retention().sentForward()) ? backward : null;
    }

    private Call setUp(Call call, CellId trunk) {
        IsiPath path = requireNonNull(call.path());
        Circuit circuit = new Circuit(trunk, sender.nextSequence(trunk), true, 0, 0);
        boolean running = call.state() == CallState.CONNECTED;
        Route route = running
                ? new Route(
                        call.called().tsi().network(),
                        trunk.peer(),
                        path.route().hops())
                : path.route();
        // An emergency may have waited here for a circuit, and its origin has been told so.
        Instant expiresAt = running || call.isEmergency() || path.setUpExpiresAt() == null
                ? state.deadlineOf(Timer.RINGING)
                : path.setUpExpiresAt();
        CallDetails details = call.details(call.called().tsi(), call.retention().sentForward());
        Caller first = running ? null : call.callers().of(call.calling().tsi());
        if (first != null) {
            // Another caller's emergency must not make this one's demand an emergency at the group's home.
            details = new CallDetails(
                    details.calling(),
                    details.called(),
                    details.service(),
                    false,
                    details.broadcast(),
                    first.priority(),
                    details.crv());
        }
        sender.send(
                trunk,
                new CallFlow.Setup(
                        circuit.id(call),
                        state.trunks().get(trunk).received(),
                        route,
                        details,
                        call.forwardedFrom(),
                        expiresAt,
                        running ? path.toldBackward() : null,
                        running ? floor(call) : null,
                        !running && call.hasAlternative()));
        return sent(call.withPath(path.with(circuit)), circuit, "ISI-SETUP with ISI-CRT-F " + details.crv());
    }

    private Call release(Call call, Circuit circuit) {
        Release how = call.release();
        Leg leg = call.leg(circuit.trunk());
        CallId taker = how != null ? how.preemptedBy() : leg == null ? null : leg.lostTo();
        Cause cause =
                how != null ? how.cause() : taker != null ? Cause.PRE_EMPTED : causeOfLeaving(call, circuit.trunk());
        sender.send(
                circuit.trunk(),
                new CallFlow.Release(
                        circuit.id(call),
                        cause,
                        taker,
                        how == null || circuit.ours() ? null : how.redirect(),
                        how == null || circuit.ours() ? null : call.busyUser()));
        return sent(call.withPath(requireNonNull(call.path()).without(circuit.trunk())), circuit, "ISI-RELEASE");
    }

    /** The far end must not take a lost link or a withdrawn circuit for a dispatcher's end of an emergency. */
    private Cause causeOfLeaving(Call call, CellId trunk) {
        if (!state.trunks().get(trunk).isUp()) {
            return Cause.CALLED_PARTY_NOT_REACHABLE;
        }
        return call.isEmergency() && call.leg(trunk) != null ? Cause.CONGESTION : Cause.SWMI_REQUESTED;
    }

    private Call update(@Nullable Call before, Call call, Circuit circuit, @Nullable Crv backward) {
        boolean downstream = !circuit.trunk().equals(call.upstream());
        if (!circuit.ours()
                && (downstream || !call.isGroup())
                && (before == null || before.state() != CallState.CONNECTED)) {
            return answer(before, call, circuit, backward);
        }
        Call told = call;
        if (downstream
                && before != null
                && !before.retention().sentForward().equals(call.retention().sentForward())) {
            sender.send(
                    circuit.trunk(),
                    new CallFlow.CrtF(
                            circuit.id(call),
                            call.revision() + 1,
                            call.retention().sentForward(),
                            null));
            told = sent(told, circuit, "ISI-CRT-F " + call.retention().sentForward());
        }
        if (backward != null && downstream == call.isGroup()) {
            sender.send(circuit.trunk(), new CallFlow.CrtB(circuit.id(call), call.revision() + 1, backward));
            told = sent(told, circuit, "ISI-CRT-B " + backward);
        }
        if (downstream
                && before != null
                && call.state() == CallState.CONNECTED
                && !(assumedFloor(before, call).equals(floor(call))
                        && before.priority().equals(call.priority()))) {
            sender.send(circuit.trunk(), new CallFlow.TxState(circuit.id(call), call.priority(), floor(call)));
        }
        return told;
    }

    /** How a set-up that came in is getting on. */
    private Call answer(@Nullable Call before, Call call, Circuit circuit, @Nullable Crv backward) {
        CircuitId id = circuit.id(call);
        if (call.state() == CallState.CONNECTED) {
            sender.send(
                    circuit.trunk(),
                    new CallFlow.Connect(
                            id,
                            backward,
                            call.isGroup() ? call.retention().sentForward() : null,
                            call.isGroup() ? floor(call) : null));
            return sent(call, circuit, backward == null ? "ISI-CONNECT" : "ISI-CONNECT with ISI-CRT-B " + backward);
        }
        if (before == null
                ? (call.state().isWaiting() || !call.forwardedFrom().isEmpty() || ringsLonger(call))
                : !before.nextDeadline().equals(call.nextDeadline())) {
            int seconds = (int) Math.max(
                    0,
                    Math.min(Duration.between(state.now(), call.nextDeadline()).toSeconds(), 3600));
            sender.send(circuit.trunk(), new CallFlow.Progress(id, call.called().tsi(), call.forwardedFrom(), seconds));
        } else if (before != null && before.state() != call.state() && call.state() == CallState.ALERTING) {
            sender.send(circuit.trunk(), new CallFlow.Alert(id));
        }
        return call;
    }

    /** The origin would give up before our own timer has had its say, which may be to forward. */
    private static boolean ringsLonger(Call call) {
        Instant origin = requireNonNull(call.path()).setUpExpiresAt();
        return call.called().isLocal()
                && origin != null
                && !call.nextDeadline().isBefore(origin.plus(Timer.REMOTE_RINGING_MARGIN.duration()));
    }

    /** Every SwMI takes it that the caller talks first, so that a connection needs no further message. */
    private static CallFlow.FloorState assumedFloor(Call before, Call call) {
        boolean connects =
                before.state() != CallState.CONNECTED && !call.bearer().duplex();
        return connects ? new CallFlow.FloorState(call.calling().tsi(), List.of(), null) : floor(before);
    }

    private static CallFlow.FloorState floor(Call call) {
        return new CallFlow.FloorState(
                call.floor().talkingParty(),
                call.floor().queue().stream().map(Demand::user).toList(),
                call.floor().lastEnding());
    }

    private Call sent(Call call, Circuit circuit, String what) {
        return call.traced(
                state.now(),
                Trace.Event.ISI,
                what + " sent to " + circuit.trunk().peer() + ".");
    }
}
