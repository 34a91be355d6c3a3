package io.swmi.callcontrol.domain.isi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.basic.CallerControl;
import io.swmi.callcontrol.domain.basic.FloorRequests;
import io.swmi.callcontrol.domain.basic.GroupCoverage;
import io.swmi.callcontrol.domain.basic.ReleaseProcedure;
import io.swmi.callcontrol.domain.basic.Rerouting;
import io.swmi.callcontrol.domain.basic.SetupProcedure;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.CallEvent;
import io.swmi.callcontrol.domain.model.Circuit;
import io.swmi.callcontrol.domain.model.Floor;
import io.swmi.callcontrol.domain.model.IsiPath;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Party;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.retention.CrvRules;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.CallFlow;
import io.swmi.common.messages.isi.CircuitId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies what the other SwMIs on a call's path say of it. What follows for the next link, {@link OutgoingFlows} sends. */
final class IncomingFlows {
    private static final int REDIRECTS_MAX = 2 * CallFlow.FORWARDINGS_MAX;

    private final MutableState state;
    private final CrvRules crvs;
    private final CallerControl callers;
    private final Rerouting rerouting;
    private final ReleaseProcedure releases;
    private final FloorRequests floorRequests;
    private final SetupProcedure setups;
    private final GroupCoverage coverage;
    private final FlowSender sender;
    private final RemoteFloor remoteFloor;

    IncomingFlows(BasicCall basic) {
        state = basic.state;
        crvs = basic.crvs;
        callers = basic.callers;
        rerouting = basic.rerouting;
        releases = basic.releases;
        floorRequests = basic.floorRequests;
        setups = basic.setups;
        coverage = basic.coverage;
        sender = new FlowSender(state);
        remoteFloor = new RemoteFloor(basic);
    }

    /** The call that holds this very circuit. A peer can touch no other. */
    @Nullable
    Call holder(CellId trunk, CircuitId id) {
        Call call = state.calls().find(id.callId());
        Circuit circuit =
                call == null || call.path() == null ? null : call.path().on(trunk);
        return circuit != null && circuit.seizure() == id.seizure() ? call : null;
    }

    /** A flow for a call that has gone, or that is out of turn, has crossed another and is dropped. */
    void receive(CellId trunk, CallFlow flow) {
        Call call = holder(trunk, flow.circuit());
        if (call == null) {
            return;
        }
        Circuit circuit = requireNonNull(requireNonNull(call.path()).on(trunk));
        boolean fromControl = trunk.equals(call.upstream());
        if (flow instanceof CallFlow.Release release) {
            release(call, circuit, release);
        } else if (flow instanceof CallFlow.CrtF change) {
            forward(call, circuit, change);
        } else if (CallEvent.ANSWER.isLegalIn(call.state()) && circuit.ours()) {
            advance(call, trunk.peer(), flow);
        } else if (call.state() != CallState.CONNECTED) {
            return;
        } else if (flow instanceof CallFlow.CrtB change
                && fromControl == call.isGroup()
                && change.sequence() > circuit.backwardSeen()) {
            Call seen = with(
                    call,
                    new Circuit(trunk, circuit.seizure(), circuit.ours(), circuit.forwardSeen(), change.sequence()));
            state.save(crvs.backwardFromPeer(seen, change.crv(), "ISI-CRT-B", trunk.peer()));
        } else if (flow instanceof CallFlow.TxState talk && fromControl) {
            state.save(remoteFloor.adopt(adoptPriority(call, talk.priority()), talk.floor()));
        } else if (flow instanceof CallFlow.TxRequest request && !fromControl) {
            floorRequests.fromPeer(call, trunk, request.user(), request.priority(), request.emergencyEnd());
        }
    }

    /** The controlling SwMI raises the call, and lowers it when its emergencies are over. It may not know yet of one that is here. */
    private Call adoptPriority(Call call, Priority priority) {
        if (priority.isEmergency()) {
            return call.withPriority(priority, null).withDeadline(Timer.CALL_LENGTH, null);
        }
        if (!call.priority().isEmergency()) {
            return priority.isAbove(call.priority()) ? call.withPriority(priority, null) : call;
        }
        return call.callers().any(caller -> caller.priority().isEmergency())
                ? call.withPriority(Priority.EMERGENCY, priority)
                : callers.lower(call, priority);
    }

    private void advance(Call call, Mni peer, CallFlow flow) {
        if (flow instanceof CallFlow.Alert && call.state() == CallState.OFFERED && !call.isGroup()) {
            state.save(call.after(CallEvent.ALERT, state.now())
                    .traced(state.now(), Trace.Event.ALERT, "ISI-ALERT received from " + peer + "."));
        } else if (flow instanceof CallFlow.Progress progress && !call.isCalling(progress.called())) {
            Call current = call.isGroup()
                    ? call
                    : call.withCalled(new Party(progress.called(), call.called().at()), progress.forwardedFrom());
            state.save(current.after(CallEvent.OFFER, state.now())
                    .withDeadline(
                            Timer.RINGING,
                            state.deadlineOf(Timer.REMOTE_RINGING_MARGIN).plusSeconds(progress.seconds()))
                    .traced(
                            state.now(),
                            Trace.Event.ISI,
                            "ISI-PROGRESS received from " + peer + ": the call to " + progress.called() + " may take "
                                    + progress.seconds() + " s more."));
        } else if (flow instanceof CallFlow.Connect connect) {
            connect(
                    call.after(CallEvent.ANSWER, state.now())
                            .traced(state.now(), Trace.Event.CONNECT, "ISI-CONNECT received from " + peer + "."),
                    peer,
                    connect);
        }
    }

    private void connect(Call connected, Mni peer, CallFlow.Connect connect) {
        Call call = connect.crtB() == null
                ? connected
                : crvs.backwardFromPeer(connected, connect.crtB(), "ISI-CONNECT with ISI-CRT-B", peer);
        if (!call.isGroup()) {
            call = call.withLengthLimit(state.policy(), state.now());
            state.save(callers.open(call));
            return;
        }
        if (connect.crtF() != null) {
            call = crvs.forwardFromPeer(call, connect.crtF(), "ISI-CONNECT with ISI-CRT-F", peer);
        }
        state.save(remoteFloor.adopt(
                coverage.cover(call, true),
                requireNonNullElse(connect.floor(), new CallFlow.FloorState(null, List.of(), null))));
    }

    /** Actions 221, 231 and 251 of ETS 300 392-11-24: each SwMI stores the value, and a transit passes it on. */
    private void forward(Call current, Circuit circuit, CallFlow.CrtF change) {
        CellId trunk = circuit.trunk();
        if (change.sequence() <= circuit.forwardSeen()) {
            return;
        }
        Call call = with(
                current,
                new Circuit(trunk, circuit.seizure(), circuit.ours(), change.sequence(), circuit.backwardSeen()));
        Tsi by = change.by();
        if (trunk.equals(call.upstream())) {
            state.save(crvs.forwardFromPeer(call, change.crv(), "ISI-CRT-F", trunk.peer()));
        } else if (call.isGroup() && by != null) {
            sender.upstream(call, id -> new CallFlow.CrtF(id, call.revision() + 1, change.crv(), by));
            boolean byCaller = call.isCalling(by)
                    && Location.in(trunk).equals(call.calling().at());
            Call changed = byCaller
                    ? crvs.forwardFromPeer(call, change.crv(), "ISI-CRT-F", trunk.peer())
                    : crvs.byRemoteMember(call, by, change.crv());
            Crv chosen = changed.retention().sentForward();
            if (call.upstream() == null
                    && call.isCalling(by)
                    && !chosen.equals(change.crv())
                    && chosen.equals(call.retention().sentForward())) {
                // The SwMIs on the way have stored a value that the home does not take, and no change would tell them.
                sender.send(trunk, new CallFlow.CrtF(circuit.id(call), call.revision() + 1, chosen, null));
            }
            state.save(changed);
        }
    }

    private void release(Call current, Circuit circuit, CallFlow.Release release) {
        CellId trunk = circuit.trunk();
        Call call = current.withPath(requireNonNull(current.path()).without(trunk));
        if (call.busyUser() == null
                && release.busy() != null
                && circuit.ours()
                && !call.isGroup()
                && !call.isCalling(release.busy())) {
            call = call.withBusyUser(release.busy());
        }
        String why = "ISI-RELEASE received from " + trunk.peer();
        CallFlow.Redirect redirect = circuit.ours() && call.state().isRinging() ? release.redirect() : null;
        if (redirect != null && call.calling().isRemote()) {
            releases.redirect(call, redirect);
        } else if (redirect != null) {
            tryElsewhere(call, redirect, trunk.peer());
        } else if (release.cause() == Cause.USER_REQUESTED
                && Location.in(trunk).equals(call.calling().at())
                && !(call.isGroup()
                        && call.callers()
                                .any(caller -> caller.isEmergency()
                                        && !caller.at().cell().equals(trunk)))) {
            releases.release(call, release.cause(), why);
        } else {
            // A dispatcher who clears a call means the emergencies that it could see there, and not one that was still
            // on its way.
            Floor seen = release.cause() == Cause.SWMI_REQUESTED && trunk.equals(call.upstream())
                    ? call.floor()
                    : Floor.IDLE;
            rerouting.loseTrunk(
                    call.withCallers(call.callers().without(caller -> seen.has(caller.user()))),
                    trunk,
                    release.cause(),
                    release.preemptedBy(),
                    why);
        }
    }

    /** The origin routes anew, so that no call goes out to a user's home and back again. */
    private void tryElsewhere(Call call, CallFlow.Redirect redirect, Mni peer) {
        IsiPath path = requireNonNull(call.path());
        if (path.redirects() >= REDIRECTS_MAX || call.isCalling(redirect.called()) || call.isGroup()) {
            rerouting.fail(call, Cause.CALLED_PARTY_NOT_REACHABLE, "it cannot be redirected any further");
            return;
        }
        Call redirected = call.withPath(path.redirected(redirect.network(), null))
                .withCalled(new Party(redirect.called(), null), redirect.forwardedFrom())
                .traced(
                        state.now(),
                        Trace.Event.ISI,
                        "Redirected by " + peer + " to " + (redirect.group() ? "group " : "") + redirect.called()
                                + " in " + redirect.network() + ".");
        boolean toGroup = redirect.group() && !redirect.called().network().equals(state.home());
        if (toGroup) {
            redirected = crvs.forward(
                    redirected.withBearer(call.bearer().to(true, call.bearer().duplex()), true),
                    call.retention().asked());
        }
        setups.place(redirected);
    }

    private static Call with(Call call, Circuit circuit) {
        return call.withPath(requireNonNull(call.path()).with(circuit));
    }
}
