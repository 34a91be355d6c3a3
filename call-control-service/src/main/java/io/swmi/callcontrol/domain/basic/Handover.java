package io.swmi.callcontrol.domain.basic;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Tsi;
import java.util.Collection;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Moves calls with their radios, and adds and drops the cells of group calls as members come and go. */
public final class Handover {
    private final MutableState state;
    private final ChannelAllocator channels;
    private final FloorControl floors;
    private final ReleaseProcedure releases;
    private final Admission admission;

    Handover(BasicCall basic) {
        state = basic.state;
        channels = basic.channels;
        floors = basic.floors;
        releases = basic.releases;
        admission = basic.admission;
    }

    /**
     * Follows a change of registration that has been recorded. Calls that cannot go on without the radio end with
     * {@code cause}, or with congestion if it has moved to a cell without room.
     */
    public void follow(Tsi user, Collection<Tsi> groups, Cause cause, String why) {
        Registration registration = state.registrations().of(user);
        Location at = registration == null ? null : registration.at();
        SortedSet<CallId> affected = new TreeSet<>();
        Stream.concat(
                        state.calls().of(user).stream(),
                        groups.stream().map(state.calls()::ofGroup).filter(Objects::nonNull))
                .forEach(call -> affected.add(call.id()));
        for (CallId id : affected) {
            // An emergency group call that follows the radio may have pre-empted the next one.
            Call call = state.calls().find(id);
            if (call == null) {
                continue;
            }
            if (call.isGroup() && call.state() == CallState.CONNECTED) {
                followGroup(call, user, at, cause, why);
            } else if (call.involves(user) && call.party(user).isLocal()) {
                if (at == null || hasLeftItsGroup(call)) {
                    releases.release(call, cause, why);
                } else {
                    move(call, user, at);
                }
            }
        }
    }

    /** Follows a change in where else the group has members. */
    public void followAudience(Tsi group) {
        Call call = state.calls().ofGroup(group);
        if (call != null && call.state() == CallState.CONNECTED) {
            saveOrRelease(call, coverAudience(call, false), Cause.SWMI_REQUESTED, "its last member has left");
        }
    }

    public Call rejoin(Call call) {
        return saveOrRelease(
                call,
                coverAudience(call.withDeadline(Timer.REJOIN, null), false),
                Cause.SWMI_REQUESTED,
                "its last member has left");
    }

    /** Gives a connected group call the cells and trunks of its audience, as far as it can have them, and no others. */
    public Call coverAudience(Call current, boolean onArrival) {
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
        for (CellId cell : audience) {
            if (call.leg(cell) == null) {
                call = admission.reach(channels.await(call, cell), ChannelAllocator.awaited(cell), onArrival);
            }
        }
        return call;
    }

    private boolean hasLeftItsGroup(Call waiting) {
        return waiting.isGroup()
                && !waiting.outsideCaller()
                && !state.registrations()
                        .isAttached(waiting.calling().tsi(), waiting.called().tsi());
    }

    private void move(Call call, Tsi user, Location at) {
        if (at.equals((call.isCalling(user) ? call.calling() : call.called()).at())) {
            return;
        }
        Call moved = call.withLocation(user, at)
                .traced(state.now(), Trace.Event.MOVE, user + " is now in cell " + at.cell() + ".");
        moved = channels.require(moved, !call.state().isWaiting());
        if (moved.heldChannels(at.cell()) - call.heldChannels(at.cell()) > state.freeChannels(at.cell())) {
            releases.release(
                    call, Cause.CONGESTION, user + " has moved to cell " + at.cell() + ", which has no channel free");
        } else {
            state.save(floors.dropUnreachable(moved));
        }
    }

    private void followGroup(Call current, Tsi user, @Nullable Location at, Cause cause, String why) {
        // A caller who has switched off does not come back by switching on.
        Call call = coverAudience(
                current.isCalling(user) && current.calling().isLocal() ? current.withLocation(user, at) : current,
                false);
        saveOrRelease(current, call, at != null && call.leg(at.cell()) != null ? Cause.CONGESTION : cause, why);
    }

    private Call saveOrRelease(Call current, Call covered, Cause cause, String why) {
        if (covered.cells(true).isEmpty()) {
            return releases.release(covered, cause, why + ", and the call has no cell left");
        }
        Call call = floors.dropUnreachable(covered);
        return call.equals(current) ? call : state.save(call);
    }
}
