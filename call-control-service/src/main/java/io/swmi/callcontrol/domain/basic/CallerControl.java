package io.swmi.callcontrol.domain.basic;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Bearer;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Caller;
import io.swmi.callcontrol.domain.model.Demand;
import io.swmi.callcontrol.domain.model.Party;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.retention.CrvRules;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Keeps a call's {@link Callers}, its priority and its floor in step with its channels: a caller waits while its cell has none,
 * and demands the floor the moment that it has one. It takes no channel itself. Its methods do not save the call.
 */
public final class CallerControl {
    private final MutableState state;
    private final CrvRules crvs;
    private final Availability availability;
    private final ChannelAllocator channels;
    private final FloorControl floors;
    private final RemoteSide remote;

    CallerControl(BasicCall basic) {
        state = basic.state;
        crvs = basic.crvs;
        availability = basic.availability;
        channels = basic.channels;
        floors = basic.floors;
        remote = basic.remote;
    }

    /** For a call that has just connected. Its caller talks first, or those of its callers that have a channel. */
    public Call open(Call call) {
        if (call.upstream() != null || (call.callers().all().isEmpty() && !call.isEmergency())) {
            return call.bearer().duplex() ? call : floors.open(call);
        }
        return floors.restartTimers(serve(listFirstCaller(call)));
    }

    /** For a call whose channels, or whose users' places or rights, have changed. */
    public Call update(Call call) {
        return call.state() == CallState.CONNECTED ? serve(floors.dropThoseWhoCannotTalk(call)) : call;
    }

    /** Lists the caller of a call that has no callers listed, and has not been connected before. */
    Call listFirstCaller(Call call) {
        if (!call.callers().all().isEmpty()) {
            return call;
        }
        Caller first = new Caller(
                call.calling().tsi(),
                requireNonNull(call.calling().at()),
                call.priority(),
                call.line() != null,
                Caller.Status.WAITING,
                call.deadlines().get(Timer.QUEUE));
        return call.withCallers(call.callers().with(first));
    }

    /** Adds a caller, and raises the call to its priority. One that calls again keeps its place and its higher priority. */
    Call add(Call current, Caller added) {
        Call call = current.state() == CallState.CONNECTED ? current : listFirstCaller(current);
        Caller old = call.callers().of(added.user());
        Caller caller = old == null
                ? added
                : Caller.waiting(
                        added.user(),
                        added.at(),
                        Collections.max(List.of(old.priority(), added.priority())),
                        old.dialled() || added.dialled());
        call = call.withCallers(call.callers().with(caller));
        if (!caller.priority().isAbove(call.priority())) {
            return call;
        }
        if (!caller.priority().isEmergency()) {
            return call.withPriority(caller.priority(), null)
                    .traced(
                            state.now(),
                            Trace.Event.PRIORITY,
                            "Raised to priority " + caller.priority() + " by " + caller.user() + ".");
        }
        call = call.withPriority(Priority.EMERGENCY, call.priority())
                .withDeadline(Timer.CALL_LENGTH, null)
                .traced(state.now(), Trace.Event.PRIORITY, "Raised to emergency priority by " + caller.user() + ".");
        // The controlling SwMI chooses the CRV. Until it has, the priority protects the call here.
        return call.upstream() == null ? crvs.asEmergency(call) : call;
    }

    /** A call that an emergency has raised returns to its former priority and CRV once it has no emergency caller left. */
    Call restore(Call call) {
        Priority former = call.formerPriority();
        return former == null || call.callers().any(caller -> caller.priority().isEmergency())
                ? call
                : lower(call, former);
    }

    /** For a call whose priority falls because a caller has gone or an emergency is over. */
    public Call lower(Call call, Priority priority) {
        Call lowered = crvs.noLongerEmergency(call.withPriority(priority, null)
                .traced(state.now(), Trace.Event.PRIORITY, "Returns to priority " + priority + "."));
        return lowered.isGroup() || lowered.state() != CallState.CONNECTED
                ? lowered
                : lowered.withLengthLimit(state.policy(), state.now());
    }

    /** A group call that is not connected yet goes on as that caller's, and as no broadcast. A first caller from outside then finds the group busy. */
    Call ledBy(Call call, Caller caller) {
        if (call.isCalling(caller.user())) {
            return call;
        }
        Tsi first = call.calling().tsi();
        boolean shutOut = call.outsideCaller()
                && call.callers().of(first) != null
                && !call.callers().hasEmergencyOf(first);
        return call.withCallers(
                        shutOut ? call.callers().afterDeparture(first, Cause.CALLED_PARTY_BUSY) : call.callers())
                .withCalling(new Party(caller.user(), caller.at()))
                .withBearer(
                        new Bearer(call.bearer().service(), false, false),
                        !state.registrations()
                                .isAttached(caller.user(), call.called().tsi()))
                .withLine(null, false)
                .traced(state.now(), Trace.Event.SETUP, "It goes on as the call of " + caller.user() + ".");
    }

    /** Gives each waiting caller of a group call its deadline and its call identifier, and runs the call's timer to the first. */
    Call setWaitDeadlines(Call current) {
        Call call = current;
        for (Caller caller : current.callers().those(Caller::waits)) {
            call = channels.identify(call, caller.at().cell());
            if (caller.waitsUntil() == null) {
                call = call.withCallers(
                        call.callers().with(caller.until(state.now().plus(longestWait(caller)))));
            }
        }
        boolean timed = call.state() == CallState.QUEUED || call.state() == CallState.CONNECTED;
        return timed
                ? call.withDeadline(
                        Timer.QUEUE,
                        call.callers().nextToExpire().map(Caller::waitsUntil).orElse(null))
                : call;
    }

    Duration longestWait(Caller caller) {
        Duration usual = Duration.ofSeconds(state.cell(caller.at().cell()).queueSeconds());
        return caller.isEmergency() ? Collections.max(List.of(usual, Timer.EMERGENCY_QUEUE.duration())) : usual;
    }

    /** For a connected call whose callers or floor have changed. */
    Call serve(Call current) {
        if (current.callers().all().isEmpty()
                && !current.deadlines().containsKey(Timer.QUEUE)
                && (current.isGroup() || !current.priority().isEmergency())) {
            return current;
        }
        Call call = current;
        for (Caller caller : current.callers().all().stream()
                .sorted(Comparator.comparing(Caller::priority).reversed())
                .toList()) {
            call = serve(call, caller);
        }
        call = call.withCallers(call.callers().without(caller -> !caller.isEmergency() && !caller.waits()));
        if (!call.isGroup()) {
            Instant until = call.deadlines().getOrDefault(Timer.QUEUE, state.deadlineOf(Timer.EMERGENCY_QUEUE));
            return call.withDeadline(Timer.QUEUE, call.cells(false).isEmpty() ? null : until);
        }
        // The hang time does not run while a caller waits.
        boolean hangs = call.floor().talker() == null && !call.callers().any(Caller::waits);
        return setWaitDeadlines(
                hangs == call.deadlines().containsKey(Timer.HANG)
                                || call.floor().talker() != null
                        ? call
                        : floors.restartTimers(call));
    }

    private Call serve(Call call, Caller caller) {
        if (caller.status() == Caller.Status.LISTENING) {
            return call;
        }
        if (call.heldChannels(caller.at().cell()) == 0) {
            return caller.waits()
                    ? call
                    : with(call, caller, Caller.Status.WAITING)
                            .traced(
                                    state.now(),
                                    Trace.Event.CHANNELS,
                                    caller.user() + " waits for a channel in "
                                            + caller.at().cell() + ": every call there is protected.");
        }
        if (availability.isCutOff(caller.at())) {
            return with(call, caller, Caller.Status.LISTENING);
        }
        Call served = with(call, caller, Caller.Status.DEMANDING);
        if (call.bearer().duplex()
                || (!caller.waits() && (call.upstream() != null || call.floor().has(caller.user())))) {
            return served;
        }
        // An emergency demand that finds the queue full of others is placed when there is room.
        return caller.waits() || call.floor().accepts(caller.demand()) ? place(served, caller.demand()) : served;
    }

    /** Grants or queues a demand, or has the controlling SwMI do so. The talker's demand is its sign of life. */
    Call place(Call call, Demand demand) {
        Tsi user = demand.user();
        if (call.upstream() != null) {
            remote.requestFloor(call, user, demand.priority(), null);
            return call.traced(
                    state.now(),
                    Trace.Event.FLOOR,
                    "The " + demand.priority() + " demand of " + user + " goes to the controlling SwMI.");
        }
        Refusal denial = call.callers().hasEmergencyOf(user) ? null : floors.denial(call, demand);
        if (denial != null) {
            return call.traced(
                    state.now(), Trace.Event.FLOOR, user + " does not get the floor: " + denial.getMessage() + ".");
        }
        Call changed = floors.set(call, call.floor().with(demand));
        if (changed.floor().isTalking(user)) {
            return floors.restartTimers(changed);
        }
        String behind = demand.priority() == DemandPriority.EMERGENCY
                ? ", behind the emergency of " + changed.floor().talkingParty()
                : "";
        return changed.traced(
                state.now(),
                Trace.Event.FLOOR,
                user + " waits for the floor with its " + demand.priority() + " demand" + behind + ".");
    }

    private static Call with(Call call, Caller caller, Caller.Status status) {
        return call.withCallers(call.callers().with(caller.with(status)));
    }
}
