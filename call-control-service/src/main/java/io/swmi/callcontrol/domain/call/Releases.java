package io.swmi.callcontrol.domain.call;

import io.swmi.callcontrol.domain.cell.Location;
import io.swmi.callcontrol.domain.floor.Floors;
import io.swmi.callcontrol.domain.preemption.Warnings;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.isi.CallFlow;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The one way in which a call ends, and in which a group call loses a cell or a trunk. */
public final class Releases {
    /** Trying again at once would repeat a refusal as fast as the link can carry it. */
    private static final Duration REJOIN_PAUSE = Duration.ofSeconds(2);

    private final State state;
    private final Warnings warnings;
    private final Floors floors;

    public Releases(State state, Warnings warnings, Floors floors) {
        this.state = state;
        this.warnings = warnings;
        this.floors = floors;
    }

    public Call release(Call call, Cause cause, String why) {
        return release(call, cause, null, null, why);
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

    /** Takes a call's channels in one cell. A connected group call goes on without them, unless they were its last. */
    public void evict(Call call, CellId cell, Cause cause, @Nullable CallId by, String why) {
        if (call.survivesLossOf(cell)) {
            saveWithout(call.withLeg(new Leg(cell, Leg.NO_IDENTIFIER, 1, false, by)), cell, by, why);
        } else {
            release(call, cause, by, null, why);
        }
    }

    /** As {@link #evict}, where it is the far end that has given the circuit up. */
    public void loseTrunk(Call call, CellId trunk, Cause cause, @Nullable CallId by, String why) {
        if (!call.survivesLossOf(trunk)) {
            release(call, cause, by, null, why);
            return;
        }
        Call rest = call.withLegs(
                call.legs().stream().filter(leg -> !leg.cell().equals(trunk)).toList());
        saveWithout(rest.withDeadline(CallTimer.REJOIN, state.now().plus(REJOIN_PAUSE)), trunk, by, why);
    }

    private void saveWithout(Call call, CellId cell, @Nullable CallId by, String why) {
        // A caller in another SwMI takes part only by the circuit that it came on.
        boolean callerGone =
                cell.isTrunk() && Location.in(cell).equals(call.calling().at());
        state.save(floors.keepReachable(
                (callerGone ? call.withLocation(call.calling().tsi(), null) : call)
                        .withWarnings(call.warnings().stream()
                                .filter(warning -> !warning.covers(cell))
                                .toList())
                        .noted(
                                state.now(),
                                by == null ? Trace.Event.CHANNELS : Trace.Event.PREEMPTION,
                                "Loses " + cell + " and goes on elsewhere: " + why + ".")));
    }

    private Call release(
            Call call, Cause cause, @Nullable CallId by, CallFlow.@Nullable Redirect redirect, String why) {
        warnings.withdraw(call);
        boolean offer = cause == Cause.CALLED_PARTY_BUSY
                && state.mayAskForCcbs(call.calling().tsi())
                && state.hasCcbsFor(call.called().tsi());
        return state.save(call.released(new Release(cause, by, offer, redirect, state.now()))
                .noted(
                        state.now(),
                        Trace.Event.RELEASE,
                        "Released with cause " + cause.code() + " (" + cause + "): " + why + "."));
    }
}
