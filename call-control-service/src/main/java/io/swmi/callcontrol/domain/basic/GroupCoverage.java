package io.swmi.callcontrol.domain.basic;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Tsi;
import java.util.SortedSet;

/** Adds and drops the cells and trunks of connected group calls as members and callers come and go. */
public final class GroupCoverage {
    private final MutableState state;
    private final ChannelAllocator channels;
    private final CallerControl callers;
    private final ReleaseProcedure releases;
    private final LateEntry lateEntry;

    GroupCoverage(BasicCall basic) {
        state = basic.state;
        channels = basic.channels;
        callers = basic.callers;
        releases = basic.releases;
        lateEntry = basic.lateEntry;
    }

    /** Follows a change in where else the group has members. */
    public void followAudience(Tsi group) {
        Call call = state.calls().ofGroup(group);
        if (call != null && call.state() == CallState.CONNECTED) {
            saveOrRelease(call, cover(call, false), Cause.SWMI_REQUESTED, "its last member has left");
        }
    }

    Call rejoin(Call call) {
        return saveOrRelease(
                call,
                cover(call.withDeadline(Timer.REJOIN, null), false),
                Cause.SWMI_REQUESTED,
                "its last member has left");
    }

    /**
     * Gives the call the cells and trunks of its audience, as far as it can have them, and no others.
     *
     * @param onArrival the call has just come from another SwMI, and pre-empts as at a set-up unless that takes a warning
     */
    public Call cover(Call current, boolean onArrival) {
        Call call = current;
        SortedSet<CellId> audience = channels.audience(call);
        for (Leg leg : current.legs()) {
            if (!audience.contains(leg.cell())) {
                call = channels.free(call, leg.cell())
                        .withWarnings(call.warnings().stream()
                                .filter(warning -> !leg.cell().equals(warning.cell()))
                                .toList())
                        .traced(
                                state.now(),
                                Trace.Event.CHANNELS,
                                "Leaves " + leg.cell() + ", which has no member left.");
            }
        }
        Priority priority = onArrival && state.policy().warningSeconds() == 0 ? call.priority() : null;
        for (CellId cell : audience) {
            if (call.leg(cell) == null) {
                call = lateEntry.reach(channels.await(call, cell), cell, priority);
            }
        }
        return call;
    }

    /** A call with no channel left ends, unless a caller waits for one. */
    Call saveOrRelease(Call current, Call covered, Cause cause, String why) {
        if (covered.cells(true).isEmpty()
                && !covered.callers().any(caller -> caller.waits() || caller.isActiveEmergency())) {
            return releases.release(covered, cause, why + ", and the call has no cell left");
        }
        Call call = callers.update(covered);
        return call.equals(current) ? call : state.save(call);
    }
}
