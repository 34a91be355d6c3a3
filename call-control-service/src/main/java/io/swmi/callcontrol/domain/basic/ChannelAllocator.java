package io.swmi.callcontrol.domain.basic;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CellId;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one place in which a call takes, waits for and frees channels and circuits. Its methods do not save the call. */
public final class ChannelAllocator {
    private final State state;

    ChannelAllocator(State state) {
        this.state = state;
    }

    /**
     * Replaces the legs by those that the call waits for, the caller's cell first. A simplex call takes one channel in each cell of
     * its parties, and a duplex call one for each party. A group call waits in its callers' cells, and for the trunk to its home.
     */
    Call require(Call call) {
        return call.withLegs(required(call));
    }

    /** As {@link #require}, after a party has moved. The call keeps the channels that it has, where they are enough. */
    Call requireAfterMove(Call call) {
        return call.withLegs(required(call).stream()
                .map(leg -> call.heldChannels(leg.cell()) >= leg.channels() ? held(leg) : leg)
                .toList());
    }

    private List<Leg> required(Call call) {
        CellId first = call.calling().cell();
        if (!call.isGroup()
                && call.called().at() != null
                && call.called().cell().equals(first)) {
            return List.of(leg(call, first, call.bearer().duplex() ? 2 : 1));
        }
        if (!call.isGroup()) {
            return call.called().at() == null
                    ? List.of(leg(call, first, 1))
                    : List.of(leg(call, first, 1), leg(call, call.called().cell(), 1));
        }
        return Stream.of(
                        Stream.of(first),
                        call.callers().all().stream().map(caller -> caller.at().cell()),
                        Stream.ofNullable(call.upstream()))
                .flatMap(cells -> cells)
                .distinct()
                .map(cell -> leg(call, cell, 1))
                .toList();
    }

    /** Where a group call should be heard: by its attached members, by a caller from outside, and by its {@link Caller}s. */
    NavigableSet<CellId> audience(Call call) {
        NavigableSet<CellId> cells = state.registrations().cellsOf(call.called().tsi());
        state.remoteLocation(call.called().tsi()).trunks().stream()
                .filter(trunk -> state.trunks().get(trunk).isUp()
                        && (call.path() == null || call.path().route().hops() > 0))
                .filter(trunk -> call.leg(trunk) != null || !call.deadlines().containsKey(Timer.REJOIN))
                .forEach(cells::add);
        call.callers().all().forEach(caller -> cells.add(caller.at().cell()));
        Optional.ofNullable(call.upstream()).ifPresent(cells::add);
        if (call.outsideCaller() && call.calling().at() != null) {
            cells.add(call.calling().cell());
        }
        return cells;
    }

    /** Adds a leg that waits, unless the call has one in that cell. */
    Call await(Call call, CellId cell) {
        return call.leg(cell) != null
                ? call
                : call.withLegs(Stream.concat(call.legs().stream(), Stream.of(awaited(cell)))
                        .toList());
    }

    /** Gives a leg that waits a call identifier, by which its cell can tell a caller of the wait. */
    Call identify(Call call, CellId cell) {
        Call awaiting = await(call, cell);
        Leg leg = requireNonNull(awaiting.leg(cell));
        return leg.identifier() != Leg.NO_IDENTIFIER || leg.held()
                ? awaiting
                : awaiting.withLeg(
                        new Leg(cell, state.calls().nextIdentifier(cell), leg.channels(), false, leg.lostTo()));
    }

    /** Takes the channels that the call waits for in the cell. */
    Call take(Call call, CellId cell) {
        return call.withLeg(held(requireNonNull(call.leg(cell))));
    }

    /** Takes the channels of all the call's legs and of the further ones, except in the cells that have none for it. */
    Call takeAll(Call call, List<Leg> further, List<CellId> except) {
        return call.withLegs(Stream.concat(call.legs().stream(), further.stream())
                .map(leg -> except.contains(leg.cell()) ? leg : held(leg))
                .toList());
    }

    /** Takes the circuit that a call has come in on. */
    public Call takeIncoming(Call call, CellId trunk) {
        return call.withLegs(List.of(new Leg(trunk, Leg.NO_IDENTIFIER, 1, true, null)));
    }

    /** Frees a connected call's channels in the cell, and waits for others. A group call ends there for the time being. */
    Call surrender(Call call, CellId cell, @Nullable CallId to) {
        Leg leg = requireNonNull(call.leg(cell));
        return call.withLeg(
                new Leg(cell, call.isGroup() ? Leg.NO_IDENTIFIER : leg.identifier(), leg.channels(), false, to));
    }

    /** Frees what the call holds or waits for in the cell. */
    public Call free(Call call, CellId cell) {
        return call.withLegs(
                call.legs().stream().filter(leg -> !leg.cell().equals(cell)).toList());
    }

    Call freeAll(Call call) {
        return call.withLegs(List.of());
    }

    static Leg awaited(CellId cell) {
        return new Leg(cell, Leg.NO_IDENTIFIER, 1, false, null);
    }

    private Leg held(Leg leg) {
        int identifier =
                leg.identifier() == Leg.NO_IDENTIFIER ? state.calls().nextIdentifier(leg.cell()) : leg.identifier();
        return new Leg(leg.cell(), identifier, leg.channels(), true, null);
    }

    private Leg leg(Call call, CellId cell, int channels) {
        Leg old = call.leg(cell);
        // The circuit that a call came in on is its own while it waits for the rest.
        boolean seized = cell.isTrunk() && cell.equals(call.calling().cell());
        return new Leg(
                cell,
                old == null || (old.identifier() == Leg.NO_IDENTIFIER && !seized)
                        ? state.calls().nextIdentifier(cell)
                        : old.identifier(),
                channels,
                seized,
                null);
    }
}
