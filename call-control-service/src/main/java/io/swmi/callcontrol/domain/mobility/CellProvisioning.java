package io.swmi.callcontrol.domain.mobility;

import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.basic.CommandHandlers;
import io.swmi.callcontrol.domain.basic.Rerouting;
import io.swmi.callcontrol.domain.model.Cell;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.CellPlace;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Topic;

/** Creates, changes and deletes cells. A change that would cut calls is refused unless it is forced. */
public final class CellProvisioning {
    private final MutableState state;
    private final Rerouting rerouting;
    private final Mobility mobility;

    public CellProvisioning(BasicCall basic, Mobility mobility) {
        state = basic.state;
        rerouting = basic.rerouting;
        this.mobility = mobility;
    }

    public void register(CommandHandlers handlers) {
        handlers.on(Command.PutCell.class, c -> put(c.id(), c.cell(), c.force()));
        handlers.on(Command.DeleteCell.class, c -> delete(c.id(), c.force()));
        handlers.on(Command.PublishCells.class, c -> state.cells().forEach(this::announce));
    }

    /** Refuses what a change of the cell would be refused for. */
    public static void check(State state, CellId id, Cell cell, boolean force) {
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
    private void put(CellId id, Cell cell, boolean force) {
        check(state, id, cell, force);
        rerouting.reduce(id, cell.channels(), "cell " + id + " was reduced to " + cell.channels() + " channels");
        state.record(new Fact.CellSet(id, cell));
        announce(id, cell);
        state.markQueueDirty(id);
    }

    private void announce(CellId id, Cell cell) {
        state.announce(Topic.CELLS, new CellPlace(id, cell.latitude(), cell.longitude(), false));
    }

    /** Its radios are deregistered, which ends their calls. */
    private void delete(CellId id, boolean force) {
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
