package io.swmi.callcontrol.domain.cell;

import io.swmi.callcontrol.domain.call.Releases;
import io.swmi.callcontrol.domain.state.Fact;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.CellPlace;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Topic;

/** Provisions cells. A change that would cut calls is refused unless it is forced, so that a slip of the hand cuts none. */
public final class Cells {
    private final State state;
    private final Mobility mobility;
    private final Releases releases;

    public Cells(State state, Mobility mobility, Releases releases) {
        this.state = state;
        this.mobility = mobility;
        this.releases = releases;
    }

    /** Refuses what {@link #put} would refuse. */
    public void check(CellId id, Cell cell, boolean force) {
        if (id.isTrunk()) {
            throw Refusal.invalid("id", "names a trunk, which comes with a peer at the ISI gateway");
        }
        int busy = state.calls().busyChannels(id);
        if (busy > cell.channels() && !force) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    "CHANNELS_IN_USE",
                    "channels",
                    busy + " are in use; with force=true the least protected calls are released");
        }
    }

    /** When forced, the least protected calls give up the channels that no longer exist. */
    public void put(CellId id, Cell cell, boolean force) {
        check(id, cell, force);
        while (state.calls().busyChannels(id) > cell.channels()) {
            releases.evict(
                    state.calls().holders(id).iterator().next(),
                    id,
                    Cause.SWMI_REQUESTED,
                    null,
                    "cell " + id + " was reduced to " + cell.channels() + " channels");
        }
        state.record(new Fact.CellSet(id, cell));
        announce(id, cell);
        state.stir(id);
    }

    public void announceAll() {
        state.cells().forEach(this::announce);
    }

    private void announce(CellId id, Cell cell) {
        state.announce(Topic.CELLS, new CellPlace(id, cell.latitude(), cell.longitude(), false));
    }

    /** Its radios are deregistered, which ends their calls. */
    public void delete(CellId id, boolean force) {
        state.sites().values().stream()
                .filter(site -> site.cell().equals(id))
                .findFirst()
                .ifPresent(site -> {
                    throw Refusal.conflict(
                            "CELL_HAS_SITES", "site " + site.id() + " serves this cell; delete or move it first");
                });
        if (!force
                && !(state.calls().holders(id).isEmpty()
                        && state.calls().waiters(id).isEmpty())) {
            throw Refusal.conflict("CHANNELS_IN_USE", "cell " + id + " has calls; with force=true they are released");
        }
        for (Registration registration : state.registrations().in(id)) {
            mobility.deregister(registration.itsi(), Cause.SWMI_REQUESTED, "cell " + id + " has been deleted");
        }
        state.record(new Fact.CellSet(id, null));
        state.announce(Topic.CELLS, new CellPlace(id, null, null, true));
    }

    public static void require(State state, CellId id) {
        if (!state.cells().containsKey(id)) {
            throw new Refusal(Refusal.Kind.CONFLICT, "UNKNOWN_CELL", "cell", "there is no cell " + id);
        }
    }
}
