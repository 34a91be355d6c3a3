package io.swmi.callcontrol.domain.basic;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.CallEvent;
import io.swmi.callcontrol.domain.model.Caller;
import io.swmi.callcontrol.domain.model.EmergencyWait;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.retention.PreemptionPlan;
import io.swmi.callcontrol.domain.retention.PreemptionPlanner;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Tsi;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a call its channels, all or none: at once, by pre-emption, or later from the queue. */
public final class Admission {
    private final BasicCall basic;
    private final MutableState state;
    private final Availability availability;
    private final ChannelAllocator channels;
    private final CallerControl callers;
    private final ReleaseProcedure releases;
    private final PreemptionPlanner planner;
    private final PreemptionWarnings warnings;
    private final Queueing queueing;
    private final LateEntry lateEntry;

    /** {@code caller}: of a group call that has several, the one whose cell the plan is for. */
    private record Attempt(PreemptionPlan plan, @Nullable Caller caller) {}

    Admission(BasicCall basic) {
        this.basic = basic;
        state = basic.state;
        availability = basic.availability;
        channels = basic.channels;
        callers = basic.callers;
        releases = basic.releases;
        planner = basic.planner;
        warnings = basic.warnings;
        queueing = basic.queueing;
        lateEntry = basic.lateEntry;
    }

    /** For a call that is new, has been forwarded, or has let its warning run out. */
    public Call admit(Call routed) {
        Call call =
                channels.require(routed.isGroup() && routed.isEmergency() ? callers.listFirstCaller(routed) : routed);
        return carryOut(call, attempt(call));
    }

    /** What {@link #admit} would find for an individual call. It changes nothing. */
    public PreemptionPlan preview(Call routed) {
        return attempt(channels.require(routed)).plan();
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

    private SortedSet<Call> queuedCalls() {
        SortedSet<Call> calls = new TreeSet<>(Call.FIRST_SERVED);
        for (CellId cell : state.dirtyQueues()) {
            for (Call call : state.calls().waiters(cell)) {
                if (state.freeChannels(cell) > 0
                        || state.policy().capability(call.priority()) > 0
                        || call.state() == CallState.PREEMPTING
                        || call.waiting() != null) {
                    calls.add(call);
                }
            }
        }
        return calls;
    }

    /** Whether the call has changed. */
    private boolean retry(Call call) {
        if (call.state() == CallState.CONNECTED) {
            return lateEntry.retry(call);
        }
        if (call.state().isRinging() || call.deadlines().containsKey(Timer.RETRY)) {
            return false;
        }
        Attempt attempt = attempt(call);
        boolean waitsForUser =
                call.waiting() != null && call.waiting().obstacle() == EmergencyWait.Obstacle.CALLED_USER;
        boolean queued = call.state() == CallState.QUEUED;
        boolean ready = switch (attempt.plan().outcome()) {
            // A warning runs to its end, unless it has become needless or the call an emergency.
            case GO ->
                queued || attempt.plan().victims().isEmpty() || call.priority().isEmergency();
            case CALLED_BUSY -> queued && !waitsForUser;
            case NO_CHANNEL -> queued ? waitsForUser : call.priority().isEmergency();
        };
        if (ready) {
            carryOut(call, attempt);
        }
        return ready;
    }

    /** A group call goes ahead for the first of its callers that finds a channel. One from another SwMI stays that caller's. */
    private Attempt attempt(Call call) {
        if (!call.isGroup()) {
            return new Attempt(planner.forSetUp(call, availability.inTheWayOf(call)), null);
        }
        Attempt first = null;
        for (Caller caller : call.calling().isRemote()
                ? List.<Caller>of()
                : call.callers().all().stream()
                        .sorted(Comparator.comparing(Caller::priority).reversed())
                        .toList()) {
            Attempt attempt = new Attempt(planGroup(call, caller.at().cell(), caller.priority()), caller);
            if (attempt.plan().outcome() == PreemptionPlan.Outcome.GO) {
                return attempt;
            }
            first = requireNonNullElse(first, attempt);
        }
        return first != null
                ? first
                : new Attempt(planGroup(call, call.calling().cell(), call.priority()), null);
    }

    private PreemptionPlan planGroup(Call call, CellId cell, Priority priority) {
        Map<Boolean, List<Leg>> required = Stream.concat(call.legs().stream(), otherCells(call).stream())
                .collect(Collectors.partitioningBy(
                        leg -> leg.cell().equals(cell) || leg.cell().equals(call.upstream())));
        return planner.forChannels(
                call,
                requireNonNull(required.get(true)),
                call.upstream() == null ? requireNonNull(required.get(false)) : List.of(),
                priority);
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

    private Call carryOut(Call planned, Attempt attempt) {
        PreemptionPlan plan = attempt.plan();
        Call call = plan.explain(planned, state.now());
        return switch (plan.outcome()) {
            case CALLED_BUSY ->
                basic.rerouting.fail(
                        call, Cause.CALLED_PARTY_BUSY, call.called().tsi() + " is busy");
            case NO_CHANNEL -> queueing.forChannels(call, plan.shortCells());
            case GO ->
                warnings.areDue(call, plan.victims()) ? warnings.give(call, plan.victims()) : seize(call, attempt);
        };
    }

    /** The victims go first, so that a site hears of a release before the set-up that takes its channel. */
    private Call seize(Call waiting, Attempt attempt) {
        PreemptionPlan plan = attempt.plan();
        releases.preempt(plan.victims(), waiting);
        warnings.withdraw(waiting);
        if (!waiting.isGroup()) {
            Call offered = offer(channels.takeAll(waiting, List.of(), List.of()));
            if (offered.priority().isEmergency() && offered.called().isLocal()) {
                turnAwayQueuedCalls(offered.called().tsi());
            }
            return offered;
        }
        if (waiting.upstream() != null) {
            // The group's home gives the floor to the caller that the set-up names.
            Call led = attempt.caller() == null ? waiting : channels.require(callers.ledBy(waiting, attempt.caller()));
            return offer(channels.takeAll(
                    led,
                    List.of(),
                    led.cells(false).stream()
                            .filter(cell -> !cell.equals(led.calling().cell()) && !cell.equals(led.upstream()))
                            .toList()));
        }
        Call call = channels.takeAll(waiting, otherCells(waiting), plan.shortCells());
        String missing = plan.shortCells().isEmpty() ? "" : "; none yet in " + Queueing.names(plan.shortCells());
        return state.save(callers.open(call.after(CallEvent.CONNECT_GROUP, state.now())
                .traced(state.now(), Trace.Event.CONNECT, "Connected; " + taken(call) + missing + ".")));
    }

    private Call offer(Call call) {
        Duration margin = call.called().isLocal() ? Duration.ZERO : Timer.REMOTE_RINGING_MARGIN.duration();
        return state.save(call.after(CallEvent.OFFER, state.now())
                .withDeadline(Timer.RINGING, state.deadlineOf(Timer.RINGING).plus(margin))
                .traced(
                        state.now(),
                        Trace.Event.CHANNELS,
                        "Offered to " + call.called().tsi() + "; " + taken(call) + "."));
    }

    /** For a user whom an emergency has taken from the calls that wait for it. Other emergencies wait their turn. */
    void turnAwayQueuedCalls(Tsi user) {
        for (Call earlier : availability.callsOf(user)) {
            Call call = state.calls().find(earlier.id());
            if (call == null || !call.state().isWaiting() || call.isEmergency()) {
                continue;
            }
            if (call.isCalling(user)) {
                releases.release(call, Cause.CONCURRENT_SETUP, "its caller is offered an emergency call");
            } else {
                basic.rerouting.fail(call, Cause.CALLED_PARTY_BUSY, user + " is busy");
            }
        }
    }

    private static String taken(Call call) {
        return "channels taken in " + Queueing.names(call.cells(true));
    }
}
