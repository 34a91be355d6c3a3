package io.swmi.callcontrol.domain.call;

import io.swmi.callcontrol.domain.floor.Floors;
import io.swmi.callcontrol.domain.preemption.Plan;
import io.swmi.callcontrol.domain.preemption.Planner;
import io.swmi.callcontrol.domain.preemption.Preemptions;
import io.swmi.callcontrol.domain.preemption.Warnings;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import java.time.Instant;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives a call its channels, all or none: at once, by pre-emption, or later from the queue. */
public final class Admission {
    static final int QUEUE_LENGTH_MAX = 1000;
    /** With a cell's channels this still leaves call identifiers to spare. */
    private static final int EMERGENCY_QUEUE_LENGTH_MAX = 10_000;

    private static final int EMERGENCY_QUEUE_SECONDS_MIN = 60;

    private final State state;
    private final Legs legs;
    private final Planner planner;
    private final Preemptions preemptions;
    private final Warnings warnings;
    private final Floors floors;
    private final Releases releases;

    public Admission(
            State state,
            Legs legs,
            Planner planner,
            Preemptions preemptions,
            Warnings warnings,
            Floors floors,
            Releases releases) {
        this.state = state;
        this.legs = legs;
        this.planner = planner;
        this.preemptions = preemptions;
        this.warnings = warnings;
        this.floors = floors;
        this.releases = releases;
    }

    /** For a call that is new, has been forwarded, or has let its warning run out. */
    public Call admit(Call routed) {
        Call call = routed.withLegs(legs.required(routed, false));
        return follow(call, plan(call));
    }

    /** Serves the calls that wait where something has changed, by priority and then by age. */
    public void serveQueues() {
        boolean served = !state.stirred().isEmpty();
        while (served) {
            // One call's going ahead changes the chances of all, so the order is taken anew each time.
            served = hopefuls().stream().anyMatch(this::retry);
        }
        state.stirred().clear();
    }

    /** Lets a connected group call into one more cell, if it can. Only an emergency call pre-empts for that. */
    public Call reach(Call call, Leg leg) {
        return reach(call, leg, false);
    }

    /** {@code onArrival}: the call has just come from another SwMI, and pre-empts as at a set-up unless that takes a warning. */
    Call reach(Call call, Leg leg, boolean onArrival) {
        Plan plan =
                planner.forOneMoreCell(call, leg, onArrival && state.policy().warningSeconds() == 0);
        if (plan.outcome() != Plan.Outcome.GO) {
            return call;
        }
        preemptions.take(plan.victims(), call);
        return plan.explain(call, state.now())
                .withLeg(legs.held(leg))
                .noted(state.now(), Trace.Event.CHANNELS, "Cell " + leg.cell() + " joins.");
    }

    /** A queued call that has just been raised waits as long as any emergency call. */
    public Call keepQueuedAsEmergency(Call call) {
        Instant deadline = call.deadlines().get(CallTimer.QUEUE);
        Instant least = state.now().plusSeconds(EMERGENCY_QUEUE_SECONDS_MIN);
        return deadline != null && deadline.isBefore(least) ? call.withDeadline(CallTimer.QUEUE, least) : call;
    }

    private SortedSet<Call> hopefuls() {
        SortedSet<Call> calls = new TreeSet<>(Call.FIRST_SERVED);
        for (CellId cell : state.stirred()) {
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
        Plan plan = plan(call);
        boolean ready = call.state() == CallState.QUEUED
                ? plan.outcome() != Plan.Outcome.NO_CHANNEL
                // A warning runs to its end, unless it has become needless or the call an emergency.
                : plan.outcome() == Plan.Outcome.GO
                        && (plan.victims().isEmpty() || call.priority().isEmergency());
        if (ready) {
            follow(call, plan);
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

    private Plan plan(Call call) {
        return planner.forSetUp(call, otherCells(call));
    }

    private List<Leg> otherCells(Call call) {
        if (!call.isGroup() || call.upstream() != null) {
            return List.of();
        }
        return legs.audience(call).stream()
                .filter(cell -> call.leg(cell) == null)
                .map(Leg::awaited)
                .toList();
    }

    private Call follow(Call planned, Plan plan) {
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
            seconds = Math.max(seconds, EMERGENCY_QUEUE_SECONDS_MIN);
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
        return state.save(call.entering(CallState.QUEUED, state.now())
                .withDeadline(CallTimer.QUEUE, state.now().plusSeconds(seconds))
                .noted(state.now(), Trace.Event.CHANNELS, "Queued for up to " + seconds + " s: " + why + "."));
    }

    /** The victims go first, so that a site hears of a release before the set-up that takes its channel. */
    private Call seize(Call waiting, Plan plan) {
        preemptions.take(plan.victims(), waiting);
        warnings.withdraw(waiting);
        Call call = waiting.withLegs(Stream.concat(waiting.legs().stream(), otherCells(waiting).stream())
                .map(leg -> plan.shortCells().contains(leg.cell()) ? leg : legs.held(leg))
                .toList());
        String channels = "channels taken in " + names(call.cells(true));
        if (!call.isGroup() || call.upstream() != null) {
            int margin = call.called().isLocal() ? 0 : CallTimer.REMOTE_MARGIN_SECONDS;
            return state.save(call.entering(CallState.OFFERED, state.now())
                    .withDeadline(
                            CallTimer.RINGING,
                            state.now().plusSeconds(state.policy().ringingSeconds() + (long) margin))
                    .noted(
                            state.now(),
                            Trace.Event.CHANNELS,
                            "Offered to " + call.called().tsi() + "; " + channels + "."));
        }
        String missing = plan.shortCells().isEmpty() ? "" : "; none yet in " + names(plan.shortCells());
        return state.save(floors.open(call.entering(CallState.CONNECTED, state.now())
                .noted(state.now(), Trace.Event.CONNECT, "Connected; " + channels + missing + ".")));
    }

    private static String names(List<CellId> cells) {
        return cells.stream().map(CellId::value).collect(Collectors.joining(", "));
    }
}
