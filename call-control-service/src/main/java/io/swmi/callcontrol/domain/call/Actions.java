package io.swmi.callcontrol.domain.call;

import io.swmi.callcontrol.domain.floor.Floors;
import io.swmi.callcontrol.domain.isi.Sender;
import io.swmi.callcontrol.domain.retention.CrvRules;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.CallFlow;
import org.jspecify.annotations.Nullable;

/** What the parties do to a live call. Each action is checked whole before it changes anything. */
public final class Actions {
    private final State state;
    private final Participants participants;
    private final CrvRules crvs;
    private final Floors floors;
    private final Releases releases;

    public Actions(State state, Participants participants, CrvRules crvs, Floors floors, Releases releases) {
        this.state = state;
        this.participants = participants;
        this.crvs = crvs;
        this.floors = floors;
        this.releases = releases;
    }

    public Call alert(Call call, Tsi by) {
        requireRingingAt(call, by, "it cannot be alerted");
        return call.state() == CallState.ALERTING
                ? call
                : state.save(call.alerting().noted(state.now(), Trace.Event.ALERT, by + " is alerted."));
    }

    /** {@code asked} is the backward value (CRT-B), if any. */
    public Call answer(Call ringing, Tsi by, @Nullable Crv asked) {
        requireRingingAt(ringing, by, "it cannot be answered");
        Call call = ringing.entering(CallState.CONNECTED, state.now())
                .noted(state.now(), Trace.Event.CONNECT, by + " answers.");
        call = crvs.backward(call.limitedTo(state.policy().callSeconds(), state.now()), asked);
        return state.save(call.bearer().duplex() ? call : floors.open(call));
    }

    /** With nothing asked, the user's default is meant (ETS 300 392-10-24, 4.2.3.2). */
    public Call requestCrv(Call call, Tsi by, @Nullable Crv asked) {
        participants.requireOrCaller(call, by);
        if (call.isGroup() && call.upstream() != null) {
            return state.save(askHome(call, by, asked));
        }
        if (call.isCalling(by)) {
            return state.save(crvs.forward(call, asked));
        }
        if (call.isGroup()) {
            return state.save(crvs.byMember(call, by, asked));
        }
        if (call.state() != CallState.CONNECTED) {
            throw Participants.wrongState(call, "the called user cannot set a CRV yet; it goes with the answer");
        }
        return state.save(crvs.backward(call, asked));
    }

    public Call release(Call call, Tsi by) {
        participants.requireOrCaller(call, by);
        if (call.isGroup()
                && (!call.isCalling(by)
                        || (call.upstream() != null && !call.calling().isLocal()))) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    "NOT_THE_OWNER",
                    "by",
                    "only " + call.calling().tsi() + ", who set it up, may clear this group call");
        }
        if (!call.isCalling(by) && call.state() != CallState.CONNECTED) {
            return releases.release(call, Cause.REJECTED_BY_CALLED_PARTY, by + " declines");
        }
        return releases.release(call, Cause.USER_REQUESTED, by + " hangs up");
    }

    /** The called user's site cannot present the call, for a cause that only it knows. */
    public Call turnDown(Call call, Tsi by, Cause cause) {
        requireRingingAt(call, by, "it cannot be turned down");
        return releases.release(call, cause, "the site of " + by + " turns it down");
    }

    /** The group's home chooses the CRV (ETS 300 392-10-24, 4.2.2.2). The caller's own value counts here meanwhile. */
    private Call askHome(Call call, Tsi by, @Nullable Crv asked) {
        boolean byCaller = call.isCalling(by) && call.calling().isLocal();
        Call changed =
                byCaller ? crvs.forward(call, asked) : crvs.byRemoteMember(call, by, crvs.granted(call, by, asked));
        Crv value = byCaller ? changed.retention().sentForward() : crvs.granted(call, by, asked);
        new Sender(state).upstream(call, circuit -> new CallFlow.CrtF(circuit, call.revision() + 1, value, by));
        return changed.noted(state.now(), Trace.Event.ISI, "ISI-CRT-F " + value + " sent to the group's home.");
    }

    private void requireRingingAt(Call call, Tsi by, String otherwise) {
        participants.requireOrCaller(call, by);
        if (!call.state().isRinging() || call.isGroup()) {
            throw Participants.wrongState(call, otherwise);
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
