package io.swmi.callcontrol.domain.basic;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Callers;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Release;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.retention.Victim;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Invariant;
import io.swmi.common.messages.isi.CallFlow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one place in which a call ends, and in which a group call loses a cell or a trunk. */
public final class ReleaseProcedure {

    private final MutableState state;
    private final ChannelAllocator channels;
    private final CallerControl callers;
    private final List<SupplementaryService> services;
    private final PreemptionWarnings warnings;

    ReleaseProcedure(BasicCall basic) {
        state = basic.state;
        channels = basic.channels;
        callers = basic.callers;
        services = basic.services;
        warnings = basic.warnings;
    }

    public Call release(Call call, Cause cause, String why) {
        return release(call, cause, null, null, why);
    }

    /** As {@link #release}, for an end that is final for the call's emergency callers too. Otherwise they are called again. */
    public Call releaseWithCallers(Call call, Cause cause, String why) {
        return release(call.withCallers(Callers.NONE), cause, why);
    }

    /** Ends a call that stands in an emergency's way, whatever its CRV. */
    public Call displace(Call call, Call emergency, String why) {
        return release(call, Cause.PRE_EMPTED, emergency.id(), null, why);
    }

    /** Ends the call here, and has its origin try elsewhere. */
    public Call redirect(Call call, CallFlow.Redirect redirect) {
        return release(
                call,
                Cause.SWMI_REQUESTED,
                null,
                redirect,
                "its origin is to try " + redirect.called() + " in " + redirect.network());
    }

    /** Clears the victims of a plan. */
    void preempt(List<Victim> victims, Call by) {
        for (Victim victim : victims) {
            // A group call may be a victim in two cells, and has changed by the second.
            Call call = state.calls().get(victim.call().id());
            Invariant.check(
                    by.priority().isAbove(call.priority())
                            && state.policy().capability(by.priority())
                                    > call.crv().value(),
                    "a victim is not protected",
                    call.id());
            evict(
                    call,
                    victim.cell(),
                    Cause.PRE_EMPTED,
                    by.id(),
                    "call " + by.id() + " of priority " + by.priority() + " needs "
                            + (victim.ofCalledUser() ? by.called().tsi() : "its channel in " + victim.cell())
                            + ", and CRV " + call.crv() + " does not protect against that");
        }
    }

    /** Takes a call's channels in one cell. A connected group call goes on without them, unless they were its last. */
    public void evict(Call current, CellId cell, Cause cause, @Nullable CallId by, String why) {
        Call call = withoutCallersBehind(current, cell);
        if (call.survivesLossOf(cell)) {
            saveWithout(channels.surrender(call, cell, by), cell, by, why);
        } else {
            release(call, cause, by, null, why);
        }
    }

    /** As {@link #evict}, where it is the far end that has given the circuit up. */
    void loseTrunk(Call current, CellId trunk, Cause cause, @Nullable CallId by, String why) {
        Call call = withoutCallersBehind(current, trunk);
        if (!call.survivesLossOf(trunk)) {
            release(call, cause, by, null, why);
            return;
        }
        // Trying again at once would repeat a refusal as fast as the link can carry it.
        Call rest = channels.free(call, trunk);
        saveWithout(rest.withDeadline(Timer.REJOIN, state.deadlineOf(Timer.REJOIN)), trunk, by, why);
    }

    /** Their own SwMI sees to those who were behind a trunk. */
    private static Call withoutCallersBehind(Call call, CellId cell) {
        return cell.isTrunk()
                ? call.withCallers(
                        call.callers().without(caller -> caller.at().cell().equals(cell)))
                : call;
    }

    private void saveWithout(Call call, CellId cell, @Nullable CallId by, String why) {
        // A caller in another SwMI takes part only by the circuit that it came on.
        boolean callerGone =
                cell.isTrunk() && Location.in(cell).equals(call.calling().at());
        state.save(callers.update(
                (callerGone ? call.withLocation(call.calling().tsi(), null).withoutOwner() : call)
                        .withWarnings(call.warnings().stream()
                                .filter(warning -> !warning.covers(cell))
                                .toList())
                        .traced(
                                state.now(),
                                by == null ? Trace.Event.CHANNELS : Trace.Event.PREEMPTION,
                                "Loses " + cell + " and goes on elsewhere: " + why + ".")));
    }

    Call release(Call call, Cause cause, @Nullable CallId by, CallFlow.@Nullable Redirect redirect, String why) {
        warnings.withdraw(call);
        boolean offer = cause == Cause.CALLED_PARTY_BUSY
                && services.stream().anyMatch(service -> service.offersCompletion(call));
        return state.save(channels.freeAll(call)
                .released(new Release(cause, by, offer, redirect, state.now()))
                .traced(
                        state.now(),
                        Trace.Event.RELEASE,
                        "Released with cause " + cause.code() + " (" + cause + "): " + why + "."));
    }
}
