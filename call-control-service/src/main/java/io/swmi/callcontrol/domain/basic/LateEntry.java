package io.swmi.callcontrol.domain.basic;

import static java.util.Objects.requireNonNullElse;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Caller;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.retention.PreemptionPlan;
import io.swmi.callcontrol.domain.retention.PreemptionPlanner;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Priority;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives a call that has its channels one in a further cell or trunk. */
final class LateEntry {
    private final MutableState state;
    private final ChannelAllocator channels;
    private final CallerControl callers;
    private final ReleaseProcedure releases;
    private final PreemptionPlanner planner;
    private final PreemptionWarnings warnings;

    LateEntry(BasicCall basic) {
        state = basic.state;
        channels = basic.channels;
        callers = basic.callers;
        releases = basic.releases;
        planner = basic.planner;
        warnings = basic.warnings;
    }

    /**
     * Takes the channels that the call waits for in the cell, if it can, and warns nobody. Its methods do not save the call.
     *
     * @param priority at which it pre-empts. It is null where no party needs the cell: were every pre-emptive group call to
     *     take back a cell that it has lost, the loss would just pass on to a call with a higher CRV
     */
    Call reach(Call call, CellId cell, @Nullable Priority priority) {
        Leg leg = call.leg(cell);
        return leg == null || leg.held() ? call : take(call, cell, plan(call, cell, priority));
    }

    /** As {@link #reach}, for a cell in which a caller waits; but not yet if its victims must be warned. */
    Call reachForCaller(Call call, CellId cell) {
        Leg leg = call.leg(cell);
        if (leg == null || leg.held()) {
            return call;
        }
        PreemptionPlan plan = plan(call, cell, priorityIn(call, cell));
        return mustWait(call, plan) ? call : take(call, cell, plan);
    }

    /** For a connected call that waits in a cell where something has changed. Says whether the call has. */
    boolean retry(Call call) {
        for (CellId cell : call.cells(false)) {
            PreemptionPlan plan = plan(call, cell, priorityIn(call, cell));
            if (plan.outcome() == PreemptionPlan.Outcome.GO && !mustWait(call, plan)) {
                state.save(callers.update(take(call, cell, plan)));
                return true;
            }
            if (plan.outcome() == PreemptionPlan.Outcome.GO && !call.deadlines().containsKey(Timer.WARNING)) {
                warnings.give(plan.explain(call, state.now()), plan.victims());
                return true;
            }
        }
        return false;
    }

    /** The victims are chosen again, and are not warned a second time. */
    Call afterWarning(Call current) {
        Call call = current.withDeadline(Timer.WARNING, null);
        for (CellId cell : current.cells(false)) {
            call = reach(call, cell, priorityIn(call, cell));
        }
        warnings.withdraw(call);
        return state.save(callers.update(call));
    }

    PreemptionPlan plan(Call call, CellId cell, @Nullable Priority priority) {
        return planner.forChannels(
                call, List.of(requireNonNullElse(call.leg(cell), ChannelAllocator.awaited(cell))), List.of(), priority);
    }

    private boolean mustWait(Call call, PreemptionPlan plan) {
        return !plan.victims().isEmpty()
                && !call.priority().isEmergency()
                && (state.policy().warningSeconds() > 0 || call.deadlines().containsKey(Timer.WARNING));
    }

    private Call take(Call call, CellId cell, PreemptionPlan plan) {
        if (plan.outcome() != PreemptionPlan.Outcome.GO) {
            return call;
        }
        releases.preempt(plan.victims(), call);
        return channels.take(plan.explain(call, state.now()), cell)
                .traced(state.now(), Trace.Event.CHANNELS, "Cell " + cell + " joins.");
    }

    private static @Nullable Priority priorityIn(Call call, CellId cell) {
        return call
                .callers()
                .those(caller -> caller.waits() && caller.at().cell().equals(cell))
                .stream()
                .map(Caller::priority)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }
}
