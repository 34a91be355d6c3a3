package io.swmi.callcontrol.domain.call;

import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CellId;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;

/** Works out which channels a call needs, from where its parties are. */
public final class Legs {
    private final State state;

    public Legs(State state) {
        this.state = state;
    }

    /**
     * What the call cannot do without, the caller's cell first. A simplex call takes one channel in each cell of its
     * parties, a duplex call one for each party, and a group call needs only its caller's cell and
     * the trunk to its home.
     */
    List<Leg> required(Call call, boolean held) {
        CellId first = call.calling().cell();
        CellId upstream = call.upstream();
        if (call.isGroup() && upstream != null) {
            return List.of(leg(call, first, 1, held), leg(call, upstream, 1, held));
        }
        if (call.isGroup() || call.called().cell().equals(first)) {
            return List.of(leg(call, first, call.bearer().duplex() ? 2 : 1, held));
        }
        return List.of(leg(call, first, 1, held), leg(call, call.called().cell(), 1, held));
    }

    /** Where a group call should be heard: by its attached members, and by a caller from outside. */
    NavigableSet<CellId> audience(Call call) {
        NavigableSet<CellId> cells = state.registrations().cellsOf(call.called().tsi());
        state.elsewhere(call.called().tsi()).trunks().stream()
                .filter(trunk -> state.trunks().get(trunk).isUp()
                        && (call.path() == null || call.path().route().hops() > 0))
                .filter(trunk -> call.leg(trunk) != null || !call.deadlines().containsKey(CallTimer.REJOIN))
                .forEach(cells::add);
        Optional.ofNullable(call.upstream()).ifPresent(cells::add);
        if (call.outsideCaller() && call.calling().at() != null) {
            cells.add(call.calling().cell());
        }
        return cells;
    }

    Leg held(Leg leg) {
        int identifier =
                leg.identifier() == Leg.NO_IDENTIFIER ? state.calls().nextIdentifier(leg.cell()) : leg.identifier();
        return new Leg(leg.cell(), identifier, leg.channels(), true, null);
    }

    private Leg leg(Call call, CellId cell, int channels, boolean held) {
        Leg old = call.leg(cell);
        // The circuit that a call came in on is its own while it waits for the rest.
        boolean seized = cell.isTrunk() && cell.equals(call.calling().cell());
        return new Leg(
                cell,
                old == null ? state.calls().nextIdentifier(cell) : old.identifier(),
                channels,
                held || seized,
                null);
    }
}
