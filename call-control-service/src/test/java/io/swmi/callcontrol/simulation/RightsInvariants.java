package io.swmi.callcontrol.simulation;

import static io.swmi.common.messages.Invariant.check;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Caller;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Demand;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Party;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Rules C7 to C10: nobody holds or waits for anything without the right to it, and busy and not reachable always lead to forwarding. */
public final class RightsInvariants {
    private RightsInvariants() {}

    public static void ofState(State state) {
        state.registrations()
                .all()
                .keySet()
                .forEach(radio ->
                        check(!state.subscriber(radio).disabled(), "a disabled radio is not registered", radio));
        Set<Tsi> transmitting = new HashSet<>();
        for (Call call : state.calls().all().values()) {
            // Another SwMI's floor changes a moment later.
            if (call.upstream() == null) {
                call.floor()
                        .demands()
                        .filter(demand -> !demand.at().cell().isTrunk())
                        .forEach(demand -> {
                            check(
                                    mayTalk(state, call, demand),
                                    "nobody has or waits for the floor without the right",
                                    List.of(demand, call));
                            check(
                                    transmitting.add(demand.user()),
                                    "a radio has one transmitter",
                                    List.of(demand, call));
                        });
            }
            if (call.bearer().duplex() && call.state() == CallState.CONNECTED) {
                Stream.of(call.calling(), call.called())
                        .filter(Party::isLocal)
                        .forEach(party -> check(
                                transmitting.add(party.tsi()), "a radio has one transmitter", List.of(party, call)));
            }
            if (call.calling().isLocal()
                    && !call.priority().isEmergency()
                    && !isDialled(call)
                    && (!call.isGroup() || call.state().isWaiting())) {
                Profile.Subscriber caller = state.subscriber(call.calling().tsi());
                check(
                        !caller.barred()
                                && caller.services().contains(call.bearer().service()),
                        "nobody has or waits for a call without the right",
                        call);
            }
        }
    }

    /** Whoever has ended a connected group call by hanging up must have had the right. */
    public static void ofCommand(State state, Command<?> command, Object result) {
        if (command instanceof Command.Disconnect by
                && result instanceof Call call
                && call.isGroup()
                && !call.isLive()
                && call.connectedAt() != null
                && !call.priority().isEmergency()
                && !isDialled(call)) {
            Profile.Subscriber owner = state.subscriber(by.by());
            check(owner != null && !owner.barred(), "only an owner with its rights ends a group call", call);
        }
    }

    /** For an individual call that has ended before it was answered. */
    public static void ofFact(State state, Fact fact) {
        if (!(fact instanceof Fact.CallChanged change)
                || change.after().isLive()
                || change.after().isGroup()
                || change.after().connectedAt() != null) {
            return;
        }
        Call call = change.after();
        Cause cause = call.release().cause();
        Profile.Subscriber called = state.servingNetwork(call.called().tsi()) == null
                ? state.subscriber(call.called().tsi())
                : null;
        if (called != null
                && !called.disabled()
                && !call.called().isRemote()
                && !call.priority().isEmergency()
                && !isDialled(call)
                && !says(call, "CCBS")
                && state.ccbsRequests().on(called.tsi()).stream()
                        .noneMatch(request -> call.isCalling(request.call().calling()))
                && !says(call, "a loop")
                && !says(call, "the limit of")) {
            check(
                    cause != Cause.CALLED_PARTY_BUSY
                            || called.forwarding().busy() == null
                            || says(call, "is still busy"),
                    "a busy user's calls are forwarded",
                    call);
            check(
                    cause != Cause.CALLED_PARTY_NOT_REACHABLE
                            || called.forwarding().notReachable() == null
                            || call.calling().isRemote(),
                    "the calls of a user who is not reachable are forwarded",
                    call);
        }
        check(
                cause != Cause.SWMI_REQUESTED || !says(call, call.called().tsi() + " has deregistered"),
                "a user who switches off before it answers is not reachable",
                call);
        boolean forwardedOnBusy = call.trace().entries().stream()
                .anyMatch(entry ->
                        entry.event() == Trace.Event.FORWARDING && entry.text().endsWith(" is busy."));
        check(
                !forwardedOnBusy
                        || says(call, "is offered again")
                        || call.called().tsi().equals(call.busyUser())
                        || cause != Cause.CALLED_PARTY_NOT_REACHABLE
                        || call.calling().isRemote()
                        || isDialled(call),
                "a busy user whose forwarding fails is still busy",
                call);
    }

    private static boolean mayTalk(State state, Call call, Demand demand) {
        Profile.Subscriber user = state.subscriber(demand.user());
        if (call.callers().any(caller -> caller.user().equals(demand.user()) && caller.dialled())) {
            return true;
        }
        if (demand.priority() == DemandPriority.EMERGENCY || !call.isGroup()) {
            return user.emergency() || demand.priority() != DemandPriority.EMERGENCY;
        }
        boolean mayUseGroup =
                state.registrations().isAttached(user.tsi(), call.called().tsi())
                        || state.group(call.called().tsi()).outsideCallers();
        return !user.barred() && user.services().contains(call.bearer().service()) && mayUseGroup;
    }

    private static boolean isDialled(Call call) {
        return call.line() != null || call.callers().any(Caller::dialled);
    }

    private static boolean says(Call call, String words) {
        return call.trace().entries().stream().anyMatch(entry -> entry.text().contains(words));
    }
}
