package io.swmi.callcontrol.domain.basic;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.CallEvent;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.retention.CrvRules;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import org.jspecify.annotations.Nullable;

/** What the parties do to a live call. Each action is checked whole before it changes anything. */
final class CallActions {
    private final MutableState state;
    private final CrvRules crvs;
    private final Participants participants;
    private final CallerControl callers;
    private final Leaving leaving;
    private final Rerouting rerouting;
    private final ReleaseProcedure releases;
    private final RemoteSide remote;

    CallActions(BasicCall basic) {
        state = basic.state;
        crvs = basic.crvs;
        participants = basic.participants;
        callers = basic.callers;
        leaving = basic.leaving;
        rerouting = basic.rerouting;
        releases = basic.releases;
        remote = basic.remote;
    }

    Call alert(Call call, Tsi by) {
        requireCalledUser(call, by, CallEvent.ALERT, "it cannot be alerted");
        return call.state() == CallState.ALERTING
                ? call
                : state.save(call.after(CallEvent.ALERT, state.now())
                        .traced(state.now(), Trace.Event.ALERT, by + " is alerted."));
    }

    Call answer(Call ringing, Tsi by, @Nullable Crv asked) {
        requireCalledUser(ringing, by, CallEvent.ANSWER, "it cannot be answered");
        Call call =
                ringing.after(CallEvent.ANSWER, state.now()).traced(state.now(), Trace.Event.CONNECT, by + " answers.");
        call = crvs.backward(call.withLengthLimit(state.policy(), state.now()), asked);
        return state.save(callers.open(call));
    }

    Call requestCrv(Call call, Tsi by, @Nullable Crv asked) {
        participants.requireOrCaller(call, by);
        if (call.isGroup() && call.upstream() != null) {
            return state.save(askHome(call, by, asked));
        }
        if (participants.isOwner(call, by)) {
            return state.save(crvs.forward(call, asked));
        }
        if (call.isGroup()) {
            return state.save(crvs.byMember(call, by, asked));
        }
        CallEvent.REQUEST_BACKWARD_CRV.requireLegal(
                call, "the called user cannot set a CRV yet; it goes with the answer");
        return state.save(crvs.backward(call, asked));
    }

    Call disconnect(Call call, Tsi by) {
        participants.requireOrCaller(call, by);
        if (call.isGroup()) {
            return disconnectFromGroup(call, by);
        }
        if (!call.isCalling(by) && call.state() != CallState.CONNECTED) {
            return rerouting.fail(call, Cause.REJECTED_BY_CALLED_PARTY, by + " declines");
        }
        return releases.release(call, Cause.USER_REQUESTED, by + " hangs up");
    }

    /** The owner ends the call, but not another user's emergency, nor the wait of those who have joined its set-up. */
    private Call disconnectFromGroup(Call call, Tsi by) {
        boolean owner = participants.isOwner(call, by);
        if (!owner && call.callers().of(by) == null) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    "NOT_THE_OWNER",
                    "by",
                    call.ownerless()
                            ? "this group call has no owner any more, and ends with its hang time"
                            : "only " + call.calling().tsi() + ", who set it up, may clear this group call");
        }
        // Only the controlling SwMI knows of every emergency.
        boolean anothers = call.callers()
                        .any(caller -> caller.isEmergency() && !caller.user().equals(by))
                || (call.upstream() != null
                        && call.priority().isEmergency()
                        && !call.callers().hasEmergencyOf(by));
        if (call.state() != CallState.CONNECTED) {
            return leaving.leave(call, by, Cause.USER_REQUESTED, by + " hangs up");
        }
        if (owner && !anothers) {
            return releases.releaseWithCallers(call, Cause.USER_REQUESTED, by + " hangs up");
        }
        return leaving.leave(
                owner && call.outsideCaller() ? call.withLocation(by, null) : call,
                by,
                Cause.USER_REQUESTED,
                by + " hangs up" + (anothers ? ", which does not end another user's emergency" : ""));
    }

    Call reject(Call call, Tsi by, Cause cause) {
        requireCalledUser(call, by, CallEvent.REJECT, "it cannot be turned down");
        return rerouting.fail(call, cause, "the site of " + by + " turns it down");
    }

    /** The group's home chooses the CRV (ETS 300 392-10-24, 4.2.2.2). The caller's own value counts here meanwhile. */
    private Call askHome(Call call, Tsi by, @Nullable Crv asked) {
        boolean byCaller = participants.isOwner(call, by);
        Call changed =
                byCaller ? crvs.forward(call, asked) : crvs.byRemoteMember(call, by, crvs.granted(call, by, asked));
        Crv value = byCaller ? changed.retention().sentForward() : crvs.granted(call, by, asked);
        return remote.requestCrv(changed, by, value);
    }

    private void requireCalledUser(Call call, Tsi by, CallEvent event, String otherwise) {
        participants.requireOrCaller(call, by);
        if (!event.isLegalIn(call.state()) || call.isGroup()) {
            throw CallEvent.wrongState(call, otherwise);
        }
        if (call.isCalling(by)) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    "NOT_THE_CALLED_PARTY",
                    "by",
                    by + " is the caller; only " + call.called().tsi() + " can do this");
        }
    }
}
