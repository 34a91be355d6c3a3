package io.swmi.callcontrol.domain.basic;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Caller;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.TransmissionEnd;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.CallFlow;
import java.util.Collections;
import java.util.Comparator;

/** Takes one user out of a call that may go on for others: it gives up, its wait or its emergency ends, or it is gone. */
public final class Leaving {
    private final MutableState state;
    private final ChannelAllocator channels;
    private final FloorControl floors;
    private final CallerControl callers;
    private final ReleaseProcedure releases;
    private final Admission admission;
    private final GroupCoverage coverage;
    private final RemoteSide remote;

    Leaving(BasicCall basic) {
        state = basic.state;
        channels = basic.channels;
        floors = basic.floors;
        callers = basic.callers;
        releases = basic.releases;
        admission = basic.admission;
        coverage = basic.coverage;
        remote = basic.remote;
    }

    /** A connected call keeps its priority, since the user's alarm stays. */
    Call leave(Call call, Tsi user, Cause cause, String why) {
        return leave(call, user, CallFlow.EmergencyEnd.GIVEN_UP, cause, why);
    }

    /** The user is no emergency caller any more, and a call that it has raised returns to its priority if it was the last. */
    public Call endEmergency(Call call, Tsi user, String why) {
        boolean concerned =
                call.state() == CallState.CONNECTED || call.callers().hasEmergencyOf(user);
        return concerned ? leave(call, user, CallFlow.EmergencyEnd.ALARM_ENDED, Cause.SWMI_REQUESTED, why) : call;
    }

    Call leave(Call current, Tsi user, CallFlow.EmergencyEnd end, Cause cause, String why) {
        if (current.state() != CallState.CONNECTED) {
            return leaveBeforeConnection(callers.listFirstCaller(current), user, cause, why);
        }
        boolean alarmEnded = end == CallFlow.EmergencyEnd.ALARM_ENDED;
        Call call = current.withCallers(
                        current.callers().of(user) == null
                                ? current.callers()
                                : current.callers().afterDeparture(user, cause))
                .traced(state.now(), Trace.Event.FLOOR, sentence(why));
        if (call.upstream() != null) {
            remote.requestFloor(
                    call, user, null, alarmEnded || current.callers().hasEmergencyOf(user) ? end : null);
        } else {
            call = floors.set(
                    call,
                    call.floor()
                            .ceasedBy(
                                    user,
                                    cause == Cause.USER_REQUESTED
                                            ? TransmissionEnd.CEASED
                                            : TransmissionEnd.UNREACHABLE));
        }
        call = alarmEnded ? callers.restore(call) : call;
        return call.isGroup()
                ? coverage.saveOrRelease(current, coverage.cover(call, false), cause, why)
                : state.save(callers.update(call));
    }

    /** The call goes on for its other callers, at the highest of their priorities. */
    private Call leaveBeforeConnection(Call current, Tsi user, Cause cause, String why) {
        Call call = current.withCallers(current.callers().afterDeparture(user, cause));
        if (call.callers().all().isEmpty()
                || (call.isCalling(user) && call.calling().isRemote())) {
            return releases.release(call, cause, why);
        }
        call = call.traced(state.now(), Trace.Event.SETUP, sentence(why));
        Caller first = Collections.max(call.callers().all(), Comparator.comparing(Caller::priority));
        call = first.priority().equals(call.priority()) ? call : callers.lower(call, first.priority());
        if (call.isCalling(user)) {
            call = callers.ledBy(remote.withdrawOffer(call, cause), first);
        } else if (call.state().isRinging()) {
            return state.save(channels.requireAfterMove(call));
        }
        return admission.admit(call);
    }

    private static String sentence(String why) {
        return Character.toUpperCase(why.charAt(0)) + why.substring(1) + ".";
    }
}
