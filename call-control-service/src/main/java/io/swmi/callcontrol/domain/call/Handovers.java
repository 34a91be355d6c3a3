package io.swmi.callcontrol.domain.call;

import io.swmi.callcontrol.domain.cell.Location;
import io.swmi.callcontrol.domain.cell.Registration;
import io.swmi.callcontrol.domain.floor.Floors;
import io.swmi.callcontrol.domain.state.State;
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

/** Keeps calls in step with where their radios are. */
public final class Handovers {
    private final State state;
    private final Legs legs;
    private final Admission admission;
    private final Floors floors;
    private final Releases releases;

    public Handovers(State state, Legs legs, Admission admission, Floors floors, Releases releases) {
        this.state = state;
        this.legs = legs;
        this.admission = admission;
        this.floors = floors;
        this.releases = releases;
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
            keep(call, spread(call, false), Cause.SWMI_REQUESTED, "its last member has left");
        }
    }

    public Call rejoin(Call call) {
        return keep(
                call,
                spread(call.withDeadline(CallTimer.REJOIN, null), false),
                Cause.SWMI_REQUESTED,
                "its last member has left");
    }

    /** Gives a connected group call the cells and trunks of its audience, as far as it can have them, and no others. */
    public Call spread(Call current, boolean onArrival) {
        Call call = current;
        SortedSet<CellId> audience = legs.audience(call);
        for (Leg leg : current.legs()) {
            if (!audience.contains(leg.cell())) {
                call = call.withLegs(call.legs().stream()
                                .filter(other -> !other.equals(leg))
                                .toList())
                        .withWarnings(call.warnings().stream()
                                .filter(warning -> !leg.cell().equals(warning.cell()))
                                .toList())
                        .noted(
                                state.now(),
                                Trace.Event.CHANNELS,
                                "Leaves " + leg.cell() + ", which has no member left.");
            }
        }
        for (CellId cell : audience) {
            if (call.leg(cell) == null) {
                Leg leg = Leg.awaited(cell);
                call = admission.reach(
                        call.withLegs(Stream.concat(call.legs().stream(), Stream.of(leg))
                                .toList()),
                        leg,
                        onArrival);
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
                .noted(state.now(), Trace.Event.MOVE, user + " is now in cell " + at.cell() + ".");
        moved = moved.withLegs(legs.required(moved, !call.state().isWaiting()));
        if (moved.heldChannels(at.cell()) - call.heldChannels(at.cell()) > state.freeChannels(at.cell())) {
            releases.release(
                    call, Cause.CONGESTION, user + " has moved to cell " + at.cell() + ", which has no channel free");
        } else {
            state.save(floors.keepReachable(moved));
        }
    }

    private void followGroup(Call current, Tsi user, @Nullable Location at, Cause cause, String why) {
        // A caller who has switched off does not come back by switching on.
        Call call = spread(
                current.isCalling(user) && current.calling().isLocal() ? current.withLocation(user, at) : current,
                false);
        keep(current, call, at != null && call.leg(at.cell()) != null ? Cause.CONGESTION : cause, why);
    }

    private Call keep(Call current, Call spread, Cause cause, String why) {
        if (spread.cells(true).isEmpty()) {
            return releases.release(spread, cause, why + ", and the call has no cell left");
        }
        Call call = floors.keepReachable(spread);
        return call.equals(current) ? call : state.save(call);
    }
}
