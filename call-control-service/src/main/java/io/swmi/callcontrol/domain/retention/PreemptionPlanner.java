package io.swmi.callcontrol.domain.retention;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Priority;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the calls to pre-empt. It looks only at the called user's calls and at the holders of the cells in question. */
public final class PreemptionPlanner {
    private final State state;

    public PreemptionPlanner(State state) {
        this.state = state;
    }

    /** Whether the called user is free, or may be freed. Its call is the first victim (ETS 300 392-10-24, 4.2.2.2). */
    public PreemptionPlan forCalledUser(Call call, List<Call> inTheWay) {
        PreemptionPlan plan = planAt(call.priority());
        for (Call other : inTheWay) {
            Location at = requireNonNullElse(
                    other.party(call.called().tsi()).at(),
                    requireNonNull(other.calling().at()));
            Verdict protection = protection(other, plan);
            plan.consider(new Victim(other, at.cell(), true), requireNonNullElse(protection, Verdict.TAKEN_FOR_USER));
            if (protection != null) {
                return plan.fail(PreemptionPlan.Outcome.CALLED_BUSY);
            }
        }
        return plan;
    }

    /** An individual call needs its called user and all its legs. */
    public PreemptionPlan forSetUp(Call call, List<Call> inTheWay) {
        PreemptionPlan plan = forCalledUser(call, inTheWay);
        return plan.outcome() == PreemptionPlan.Outcome.GO ? findChannels(call, call.legs(), List.of(), plan) : plan;
    }

    /**
     * The call needs {@code required}, and takes what it can get of {@code optional}. It pre-empts at the given priority, or with
     * null not at all. An emergency call always does, at its own.
     */
    public PreemptionPlan forChannels(Call call, List<Leg> required, List<Leg> optional, @Nullable Priority priority) {
        Priority used = call.priority().isEmergency() ? call.priority() : priority;
        return findChannels(
                call, required, optional, used == null ? new PreemptionPlan(call.priority(), 0) : planAt(used));
    }

    public boolean mayPreempt(Priority priority, Call other) {
        return protection(other, planAt(priority)) == null;
    }

    /** Whether a call of this priority would find a channel in the cell, free or by pre-emption. */
    public boolean hasChannelFor(Priority priority, CellId cell) {
        return state.freeChannels(cell) > 0
                || state.calls().holders(cell).stream().anyMatch(holder -> mayPreempt(priority, holder));
    }

    private PreemptionPlan planAt(Priority priority) {
        return new PreemptionPlan(priority, state.policy().capability(priority));
    }

    private PreemptionPlan findChannels(Call call, List<Leg> required, List<Leg> optional, PreemptionPlan plan) {
        required.forEach(leg -> cover(call, leg, plan));
        if (!plan.shortCells().isEmpty()) {
            return plan.fail(PreemptionPlan.Outcome.NO_CHANNEL);
        }
        optional.forEach(leg -> cover(call, leg, plan));
        if (plan.chosen.size() > 1) {
            spareNeedless(
                    call,
                    Stream.concat(required.stream(), optional.stream())
                            .filter(leg -> !plan.shortCells().contains(leg.cell()))
                            .toList(),
                    plan);
        }
        return plan;
    }

    private void cover(Call call, Leg leg, PreemptionPlan plan) {
        CellId cell = leg.cell();
        int missing = missing(call, leg, plan);
        if (missing > 0 && plan.capability > 0) {
            for (Call holder : state.calls().holders(cell)) {
                if (holder.id().equals(call.id()) || plan.hasChosen(holder, cell)) {
                    continue;
                }
                Verdict verdict = judge(holder, cell, call, plan, missing > 0);
                plan.consider(new Victim(holder, cell, false), verdict);
                missing -= verdict.isTaken() ? holder.heldChannels(cell) : 0;
                // The holders come in the order of their CRVs, so all that follow a protected one are protected too.
                if (!plan.hasRoomToList() && (missing <= 0 || verdict == Verdict.PROTECTED_BY_CRV)) {
                    break;
                }
            }
        }
        if (missing > 0) {
            plan.shortCells().add(cell);
        }
    }

    private Verdict judge(Call holder, CellId cell, Call call, PreemptionPlan plan, boolean needed) {
        Verdict protection = protection(holder, plan);
        if (protection != null) {
            return protection;
        }
        if (!needed) {
            return Verdict.NOT_NEEDED;
        }
        boolean promised = holder.warnings().stream()
                .anyMatch(warning -> warning.covers(cell)
                        && Call.FIRST_SERVED.compare(state.calls().get(warning.by()), call) < 0);
        return promised ? Verdict.PROMISED : Verdict.TAKEN;
    }

    private static @Nullable Verdict protection(Call other, PreemptionPlan plan) {
        if (plan.capability <= other.crv().value()) {
            return Verdict.PROTECTED_BY_CRV;
        }
        return plan.priority.isAbove(other.priority()) ? null : Verdict.PROTECTED_BY_PRIORITY;
    }

    /** The best protected victim is looked at first, so it is the one that is spared when either of two would do. */
    private void spareNeedless(Call call, List<Leg> legs, PreemptionPlan plan) {
        List<PreemptionPlan.Candidate> doubtful = plan.chosen.stream()
                .filter(candidate -> !candidate.victim.ofCalledUser())
                .sorted(Comparator.comparing(
                                (PreemptionPlan.Candidate candidate) -> candidate.victim.call(), Call.FIRST_TO_GO)
                        .reversed())
                .toList();
        for (PreemptionPlan.Candidate candidate : doubtful) {
            if (legs.stream()
                    .allMatch(leg -> candidate.victim.frees(leg.cell()) == 0
                            || missing(call, leg, plan) + candidate.victim.frees(leg.cell()) <= 0)) {
                plan.spare(candidate, Verdict.MADE_NEEDLESS);
            }
        }
    }

    private int missing(Call call, Leg leg, PreemptionPlan plan) {
        if (leg.held()) {
            return Integer.MIN_VALUE / 2;
        }
        // A call that is forwarded on no reply still holds the channels of its first attempt.
        Call current = state.calls().find(call.id());
        int own = current == null ? 0 : current.heldChannels(leg.cell());
        return leg.channels() - own - available(leg.cell(), call) - plan.freed(leg.cell());
    }

    /** The free channels, less those kept for calls that wait ahead of this one. None is kept from an emergency call. */
    private int available(CellId cell, Call call) {
        int free = state.freeChannels(cell);
        for (Call ahead : state.calls().waiters(cell)) {
            if (free <= 0 || call.priority().isEmergency() || Call.FIRST_SERVED.compare(ahead, call) >= 0) {
                break;
            }
            if (ahead.reservesChannels()) {
                free -= requireNonNull(ahead.leg(cell)).channels();
            }
        }
        return Math.max(0, free);
    }
}
