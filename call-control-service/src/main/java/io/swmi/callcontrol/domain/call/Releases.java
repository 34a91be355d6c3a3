package io.swmi.callcontrol.domain.call;

import io.swmi.callcontrol.domain.floor.Floors;
import io.swmi.callcontrol.domain.preemption.Warnings;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import org.jspecify.annotations.Nullable;

/** The one way in which a call ends, and in which a group call loses a cell. */
public final class Releases {
    private final State state;
    private final Warnings warnings;
    private final Floors floors;

    public Releases(State state, Warnings warnings, Floors floors) {
        this.state = state;
        this.warnings = warnings;
        this.floors = floors;
    }

    public Call release(Call call, Cause cause, String why) {
        return release(call, cause, null, why);
    }

    /** Takes a call's channels in one cell. A connected group call goes on without them, unless they were its last. */
    public void evict(Call call, CellId cell, Cause cause, @Nullable CallId by, String why) {
        if (!call.isGroup()
                || call.legs().stream()
                        .noneMatch(leg -> leg.held() && !leg.cell().equals(cell))) {
            release(call, cause, by, why);
            return;
        }
        state.save(floors.keepReachable(call.withLeg(new Leg(cell, Leg.NO_IDENTIFIER, 1, false, by))
                .withWarnings(call.warnings().stream()
                        .filter(warning -> !warning.covers(cell))
                        .toList())
                .noted(
                        state.now(),
                        by == null ? Trace.Event.CHANNELS : Trace.Event.PREEMPTION,
                        "Loses cell " + cell + " and goes on in the others: " + why + ".")));
    }

    private Call release(Call call, Cause cause, @Nullable CallId by, String why) {
        warnings.withdraw(call);
        return state.save(call.released(new Release(
                        cause,
                        by,
                        cause == Cause.CALLED_PARTY_BUSY
                                && state.mayAskForCcbs(call.calling().tsi()),
                        state.now()))
                .noted(
                        state.now(),
                        Trace.Event.RELEASE,
                        "Released with cause " + cause.code() + " (" + cause + "): " + why + "."));
    }
}
