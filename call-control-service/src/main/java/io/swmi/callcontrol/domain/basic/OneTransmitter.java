package io.swmi.callcontrol.domain.basic;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Caller;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Party;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Tsi;
import java.util.List;
import java.util.stream.Stream;

/** A radio has one transmitter. Its newest demand or duplex call takes that from the others, but none takes it from an emergency. */
public final class OneTransmitter {
    private final MutableState state;
    private final Availability availability;
    private final OwnCalls ownCalls;
    private final FloorRequests floorRequests;

    OneTransmitter(BasicCall basic) {
        state = basic.state;
        availability = basic.availability;
        ownCalls = basic.ownCalls;
        floorRequests = basic.floorRequests;
    }

    public void follow(Fact fact) {
        if (!(fact instanceof Fact.CallChanged change) || change.after().state() != CallState.CONNECTED) {
            return;
        }
        Call before = change.before();
        Call after = change.after();
        if (after.bearer().duplex() && (before == null || before.state() != CallState.CONNECTED)) {
            Stream.of(after.calling(), after.called())
                    .filter(Party::isLocal)
                    .forEach(party -> onDuplexCall(after.id(), party.tsi()));
        } else if (before == null || !before.floor().equals(after.floor())) {
            after.floor()
                    .demands()
                    .filter(demand -> !demand.at().cell().isTrunk()
                            && (before == null || !before.floor().has(demand.user())))
                    .forEach(demand -> onDemand(after.id(), demand.user()));
        }
    }

    /** A user who answers lets its emergency's floor go. Somebody else's answer to its call does not take that. */
    private void onDuplexCall(CallId id, Tsi user) {
        Call duplex = state.calls().find(id);
        if (duplex == null) {
            return;
        }
        List<Call> floors = floorsOf(user);
        Call emergency = floors.stream()
                .filter(call -> isEmergency(call, user))
                .findFirst()
                .orElse(null);
        if (emergency != null && duplex.isCalling(user) && !duplex.isEmergency()) {
            ownCalls.release(duplex, user, emergency);
        } else {
            floors.forEach(call -> withdraw(call, user));
        }
    }

    private void onDemand(CallId id, Tsi user) {
        Call call = state.calls().find(id);
        if (call == null || !call.floor().has(user)) {
            return;
        }
        Call duplex = availability.duplexCallOf(user);
        List<Call> others =
                floorsOf(user).stream().filter(other -> !other.id().equals(id)).toList();
        if (!isEmergency(call, user)
                && (duplex != null || others.stream().anyMatch(other -> isEmergency(other, user)))) {
            withdraw(call, user);
            return;
        }
        if (duplex != null) {
            ownCalls.release(duplex, user, call);
        }
        others.forEach(other -> withdraw(other, user));
    }

    /** With those in which its emergency demand is still on its way. */
    private List<Call> floorsOf(Tsi user) {
        return state.calls().askedBy(user).stream()
                .filter(call -> !call.bearer().duplex()
                        && call.state() == CallState.CONNECTED
                        && (call.floor().has(user) || isEmergency(call, user)))
                .toList();
    }

    private void withdraw(Call call, Tsi user) {
        floorRequests.withdraw(state.calls().get(call.id()), user);
    }

    private static boolean isEmergency(Call call, Tsi user) {
        return call.callers().any(caller -> caller.user().equals(user) && caller.status() == Caller.Status.DEMANDING);
    }
}
