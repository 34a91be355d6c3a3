package io.swmi.callcontrol.domain.basic;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.EmergencyWait;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Tsi;
import java.util.function.Predicate;

/** Frees a user for its own emergency. Another user's emergency that it was in is not lost by that: it waits, or is placed again. */
final class OwnCalls {
    private final BasicCall basic;
    private final MutableState state;
    private final Availability availability;
    private final ReleaseProcedure releases;
    private final Queueing queueing;

    OwnCalls(BasicCall basic) {
        this.basic = basic;
        state = basic.state;
        availability = basic.availability;
        releases = basic.releases;
        queueing = basic.queueing;
    }

    /** For a call that is going ahead, and is new or has only now become an individual one. No other finds its caller in a call. */
    void releaseFor(Call call) {
        boolean begins = call.revision() == 0
                || (!call.isGroup() && state.calls().get(call.id()).isGroup());
        if (begins && call.calling().isLocal() && call.isEmergency()) {
            release(call.calling().tsi(), call, own -> true);
        }
    }

    /** For an emergency demand, which ends only the calls that have the user's transmitter or would take it. */
    void releaseForDemand(Tsi user, Call call) {
        release(
                user,
                call,
                own -> own.state() == CallState.CONNECTED ? own.bearer().duplex() : own.isCalling(user));
    }

    private void release(Tsi user, Call emergency, Predicate<Call> inTheWay) {
        for (Call earlier : availability.callsOf(user)) {
            Call own = state.calls().find(earlier.id());
            if (own != null && !own.id().equals(emergency.id()) && inTheWay.test(own)) {
                release(own, user, emergency);
            }
        }
        for (Call other : state.calls().askedBy(user)) {
            // A radio has one emergency. Were an earlier one served later, it would take the transmitter from this one.
            if (!other.called().tsi().equals(emergency.called().tsi())
                    && !other.id().equals(emergency.id())
                    && other.callers().hasActiveEmergencyOf(user)) {
                basic.leaving.leave(
                        state.calls().get(other.id()),
                        user,
                        Cause.USER_REQUESTED,
                        user + " makes another emergency call");
            }
        }
    }

    void release(Call own, Tsi user, Call emergency) {
        String why = user + " makes an emergency call";
        Tsi other = own.isCalling(user) ? own.called().tsi() : own.calling().tsi();
        boolean connected = own.state() == CallState.CONNECTED;
        boolean anothers = own.callers().hasEmergencyOf(other) || (own.isEmergency() && !own.isCalling(user));
        boolean toEachOther = other.equals(emergency.called().tsi());
        if (own.state().isWaiting() && !own.isCalling(user) && !toEachOther) {
            // It holds nothing, and finds the user busy once the emergency has its place.
            return;
        }
        if (!anothers || toEachOther) {
            releases.releaseWithCallers(own, Cause.USER_REQUESTED, why);
        } else if (connected) {
            releases.displace(
                    own.withCallers(
                            own.callers().without(caller -> caller.user().equals(user))),
                    emergency,
                    why);
        } else {
            queueing.forCalledParty(own.withBusyUser(user), EmergencyWait.Obstacle.CALLED_USER, why);
        }
    }
}
