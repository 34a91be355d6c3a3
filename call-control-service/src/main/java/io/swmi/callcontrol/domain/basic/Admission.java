package io.swmi.callcontrol.domain.basic;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.CallEvent;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.retention.PreemptionPlan;
import io.swmi.callcontrol.domain.retention.PreemptionPlanner;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Gives a call its channels, all or none: at once, by pre-emption, or later from the queue. */
public final class Admission {
    static final int QUEUE_LENGTH_MAX = 1000;
    /** With a cell's channels this still leaves call identifiers to spare. */
    private static final int EMERGENCY_QUEUE_LENGTH_MAX = 10_000;

    private final MutableState state;
    private final Availability availability;
    private final ChannelAllocator channels;
    private final FloorControl floors;
    private final ReleaseProcedure releases;
    private final PreemptionPlanner planner;
    private final PreemptionWarnings warnings;

    Admission(BasicCall basic) {
        state = basic.state;
        availability = basic.availability;
        channels = basic.channels;
        floors = basic.floors;
        releases = basic.releases;
        planner = basic.planner;
        warnings = basic.warnings;
    }

    /** For a call that is new, has been forwarded, or has let its warning run out. */
    public Call admit(Call routed) {
        Call call = channels.require(routed, false);
        return carryOut(call, plan(call));
    }

    /** Serves the calls that wait where something has changed, by priority and then by age. */
    public void serveQueues() {
        boolean served = !state.dirtyQueues().isEmpty();
        while (served) {
            // One call's going ahead changes the chances of all, so the order is taken anew each time.
            served = queuedCalls().stream().anyMatch(this::retry);
        }
        state.dirtyQueues().clear();
    }

    /** Lets a connected group call into one more cell, if it can. Only an emergency call pre-empts for that. */
    public Call reach(Call call, Leg leg) {
        return reach(call, leg, false);
    }

    /** {@code onArrival}: the call has just come from another SwMI, and pre-empts as at a set-up unless that takes a warning. */
    Call reach(Call call, Leg leg, boolean onArrival) {
        PreemptionPlan plan =
                planner.forOneMoreCell(call, leg, onArrival && state.policy().warningSeconds() == 0);
        if (plan.outcome() != PreemptionPlan.Outcome.GO) {
            return call;
        }
        releases.preempt(plan.victims(), call);
        return channels.take(plan.explain(call, state.now()), leg.cell())
                .traced(state.now(), Trace.Event.CHANNELS, "Cell " + leg.cell() + " joins.");
    }

    /** A queued call that has just been raised waits as long as any emergency call. */
    public Call keepQueuedAsEmergency(Call call) {
        Instant deadline = call.deadlines().get(Timer.QUEUE);
        Instant least = state.deadlineOf(Timer.EMERGENCY_QUEUE);
        return deadline != null && deadline.isBefore(least) ? call.withDeadline(Timer.QUEUE, least) : call;
    }

    private SortedSet<Call> queuedCalls() {
        SortedSet<Call> calls = new TreeSet<>(Call.FIRST_SERVED);
        for (CellId cell : state.dirtyQueues()) {
            for (Call call : state.calls().waiters(cell)) {
                if (state.freeChannels(cell) > 0
                        || state.policy().capability(call.priority()) > 0
                        || call.state() == CallState.PREEMPTING) {
                    calls.add(call);
                }
            }
        }
        return calls;
    }

    private boolean retry(Call call) {
        if (call.state() == CallState.CONNECTED) {
            return rejoin(call);
        }
        PreemptionPlan plan = plan(call);
        boolean ready = call.state() == CallState.QUEUED
                ? plan.outcome() != PreemptionPlan.Outcome.NO_CHANNEL
                // A warning runs to its end, unless it has become needless or the call an emergency.
                : plan.outcome() == PreemptionPlan.Outcome.GO
                        && (plan.victims().isEmpty() || call.priority().isEmergency());
        if (ready) {
            carryOut(call, plan);
        }
        return ready;
    }

    private boolean rejoin(Call call) {
        for (Leg leg : call.legs()) {
            if (!leg.held()) {
                Call reached = reach(call, leg);
                if (reached.heldChannels(leg.cell()) > 0) {
                    state.save(reached);
                    return true;
                }
            }
        }
        return false;
    }

    private PreemptionPlan plan(Call call) {
        return planner.forSetUp(call, availability.inTheWayOf(call), otherCells(call));
    }

    private List<Leg> otherCells(Call call) {
        if (!call.isGroup() || call.upstream() != null) {
            return List.of();
        }
        return channels.audience(call).stream()
                .filter(cell -> call.leg(cell) == null)
                .map(ChannelAllocator::awaited)
                .toList();
    }

    private Call carryOut(Call planned, PreemptionPlan plan) {
        Call call = plan.explain(planned, state.now());
        return switch (plan.outcome()) {
            case CALLED_BUSY ->
                releases.release(call, Cause.CALLED_PARTY_BUSY, call.called().tsi() + " is busy");
            case NO_CHANNEL -> queue(call, plan.shortCells());
            case GO -> warnings.areDue(call, plan.victims()) ? warnings.give(call, plan.victims()) : seize(call, plan);
        };
    }

    private Call queue(Call call, List<CellId> full) {
        boolean emergency = call.priority().isEmergency();
        int seconds = full.stream()
                .mapToInt(cell -> state.cell(cell).queueSeconds())
                .min()
                .orElseThrow();
        if (emergency && full.stream().noneMatch(CellId::isTrunk)) {
            seconds = Math.max(seconds, (int) Timer.EMERGENCY_QUEUE.duration().toSeconds());
        }
        String why = "no channel in " + names(full);
        if (seconds == 0) {
            return releases.release(call, Cause.CONGESTION, why + ", and no queueing there");
        }
        int lengthMax = emergency ? EMERGENCY_QUEUE_LENGTH_MAX : QUEUE_LENGTH_MAX;
        if (call.legs().stream()
                .anyMatch(leg -> state.calls().waiters(leg.cell()).size() >= lengthMax)) {
            return releases.release(call, Cause.CONGESTION, why + ", and the queue is full");
        }
        warnings.withdraw(call);
        return state.save(call.after(CallEvent.QUEUE, state.now())
                .withDeadline(Timer.QUEUE, state.deadlineOf(Timer.QUEUE).plusSeconds(seconds))
                .traced(state.now(), Trace.Event.CHANNELS, "Queued for up to " + seconds + " s: " + why + "."));
    }

    /** The victims go first, so that a site hears of a release before the set-up that takes its channel. */
    private Call seize(Call waiting, PreemptionPlan plan) {
        releases.preempt(plan.victims(), waiting);
        warnings.withdraw(waiting);
        Call call = channels.takeAll(waiting, otherCells(waiting), plan.shortCells());
        String taken = "channels taken in " + names(call.cells(true));
        if (!call.isGroup() || call.upstream() != null) {
            Duration margin = call.called().isLocal() ? Duration.ZERO : Timer.REMOTE_RINGING_MARGIN.duration();
            return state.save(call.after(CallEvent.OFFER, state.now())
                    .withDeadline(Timer.RINGING, state.deadlineOf(Timer.RINGING).plus(margin))
                    .traced(
                            state.now(),
                            Trace.Event.CHANNELS,
                            "Offered to " + call.called().tsi() + "; " + taken + "."));
        }
        String missing = plan.shortCells().isEmpty() ? "" : "; none yet in " + names(plan.shortCells());
        return state.save(floors.open(call.after(CallEvent.CONNECT_GROUP, state.now())
                .traced(state.now(), Trace.Event.CONNECT, "Connected; " + taken + missing + ".")));
    }

    private static String names(List<CellId> cells) {
        return cells.stream().map(CellId::value).collect(Collectors.joining(", "));
    }
}
