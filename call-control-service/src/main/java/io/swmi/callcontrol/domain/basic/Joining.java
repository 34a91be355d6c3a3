package io.swmi.callcontrol.domain.basic;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Caller;
import io.swmi.callcontrol.domain.model.Callers;
import io.swmi.callcontrol.domain.model.SetupResult;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.retention.CrvRules;
import io.swmi.callcontrol.domain.retention.PreemptionPlan;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Tsi;
import org.jspecify.annotations.Nullable;

/** Lets a user into the call that its group has already, and gives it what its own set-up or emergency demand deserves. */
public final class Joining {
    private final MutableState state;
    private final CrvRules crvs;
    private final CallerControl callers;
    private final ReleaseProcedure releases;
    private final Queueing queueing;
    private final LateEntry lateEntry;
    private final GroupCoverage coverage;
    private final OwnCalls ownCalls;
    private final RemoteSide remote;

    Joining(BasicCall basic) {
        state = basic.state;
        crvs = basic.crvs;
        callers = basic.callers;
        releases = basic.releases;
        queueing = basic.queueing;
        lateEntry = basic.lateEntry;
        coverage = basic.coverage;
        ownCalls = basic.ownCalls;
        remote = basic.remote;
    }

    /**
     * @param request the set-up, which becomes a call of its own only if it is refused
     * @param networkInitiated the radio has sent no set-up for this, so its site is first told of a wait, and then of the connection
     */
    SetupResult join(Call running, Call request, boolean networkInitiated) {
        Tsi user = request.calling().tsi();
        Caller caller = Caller.waiting(
                user, requireNonNull(request.calling().at()), request.priority(), request.line() != null);
        String congestion = congestion(running, caller);
        if (congestion != null) {
            return new SetupResult(releases.release(request, Cause.CONGESTION, congestion), false);
        }
        ownCalls.releaseFor(request);
        if (request.revision() > 0) {
            releases.releaseWithCallers(
                    request,
                    Cause.SWMI_REQUESTED,
                    "it goes on in call " + running.id() + ", which the group has already");
        }
        Call call = withCrvOf(
                request,
                state.calls()
                        .get(running.id())
                        .traced(
                                state.now(),
                                Trace.Event.SETUP,
                                user + " calls " + (request.line() == null ? "the group" : "for help") + " at priority "
                                        + request.priority() + " and joins."));
        if (networkInitiated) {
            return new SetupResult(
                    enter(state.save(callers.setWaitDeadlines(callers.add(call, caller))), caller), true);
        }
        if (call.state() == CallState.CONNECTED
                && call.heldChannels(caller.at().cell()) > 0
                && !caller.isEmergency()
                && call.callers().of(user) == null) {
            return new SetupResult(state.save(callers.place(call, caller.demand())), true);
        }
        return new SetupResult(enter(call, caller), true);
    }

    /** Lists the caller, and serves it or lets it wait. A call that is not connected is tried from its queue. */
    Call enter(Call current, Caller caller) {
        CellId cell = caller.at().cell();
        Call call = callers.add(current, caller);
        if (call.state() == CallState.CONNECTED) {
            call = lateEntry.reachForCaller(call.isGroup() ? coverage.cover(call, false) : call, cell);
        }
        if (call.state() != CallState.CONNECTED || call.heldChannels(cell) == 0) {
            call = timed(call, caller)
                    .traced(
                            state.now(),
                            Trace.Event.CHANNELS,
                            caller.user() + " waits for "
                                    + (call.state().isRinging()
                                            ? "the group's home."
                                            : "a channel in " + cell
                                                    + (caller.priority().isEmergency()
                                                                    && call.state() == CallState.CONNECTED
                                                            ? ": every call there is protected."
                                                            : ".")));
        }
        return state.save(call.state() == CallState.CONNECTED ? callers.update(call) : callers.setWaitDeadlines(call));
    }

    /** A caller whose victims are warned waits for that too, even where its cell has no queue. */
    private Call timed(Call call, Caller caller) {
        Caller listed = requireNonNull(call.callers().of(caller.user()));
        boolean warns = !listed.isEmergency()
                && state.policy().warningSeconds() > 0
                && state.policy().capability(listed.priority()) > 0;
        return warns
                ? call.withCallers(call.callers()
                        .with(listed.until(state.deadlineOf(Timer.WARNING)
                                .plus(callers.longestWait(listed))
                                .plusMillis(1))))
                : call;
    }

    /** Why the caller can neither be served nor wait; null if it can. */
    private @Nullable String congestion(Call running, Caller caller) {
        CellId cell = caller.at().cell();
        boolean served = running.state() == CallState.CONNECTED && running.heldChannels(cell) > 0;
        if (running.callers().of(caller.user()) != null || (served && !caller.isEmergency())) {
            return null;
        }
        if (running.callers().all().size() >= Callers.MAX) {
            return "the group's call has " + Callers.MAX + " callers already";
        }
        if (served
                || running.heldChannels(cell) > 0
                || lateEntry
                                .plan(callers.add(running, caller), cell, caller.priority())
                                .outcome()
                        == PreemptionPlan.Outcome.GO) {
            return null;
        }
        if (callers.longestWait(caller).isZero()) {
            return "no channel in " + cell + ", and no queueing there";
        }
        return queueing.isFull(cell, caller.isEmergency()) ? "no channel in " + cell + ", and the queue is full" : null;
    }

    /** A member's CRV counts where members may raise it. The group's home decides. */
    private Call withCrvOf(Call request, Call call) {
        Tsi user = request.calling().tsi();
        Crv asked = request.retention().asked();
        Crv granted = crvs.granted(call, user, asked);
        if (call.isCalling(user)
                || !crvs.membersMayRaise(call)
                || (asked == null && !granted.isAbove(call.retention().shownForward()))) {
            return call;
        }
        return call.upstream() != null && !call.state().isWaiting()
                ? remote.requestCrv(call, user, granted)
                : crvs.byMember(call, user, asked);
    }
}
