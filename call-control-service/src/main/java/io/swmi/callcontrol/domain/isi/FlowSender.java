package io.swmi.callcontrol.domain.isi;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Circuit;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Trunk;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.CallFlow;
import io.swmi.common.messages.isi.CircuitId;
import io.swmi.common.messages.isi.IsiFlow;
import io.swmi.common.messages.isi.IsiMessage;
import io.swmi.common.messages.isi.Route;
import io.swmi.common.messages.isi.RoutedFlow;
import java.util.function.Function;

/** Puts flows on links. They leave with the commit, so a link has them in the order of the decisions. */
final class FlowSender {
    private final MutableState state;

    FlowSender(MutableState state) {
        this.state = state;
    }

    /** Towards the flow's destination, even while the link is down: it waits in Kafka. Says whether there is a route. */
    boolean route(RoutedFlow flow) {
        Trunk trunk = state.trunks().towards(flow.route().destination());
        if (trunk == null || flow.route().hops() == 0) {
            return false;
        }
        send(trunk.id(), flow);
        return true;
    }

    Route to(Mni destination) {
        return Route.between(state.home(), destination);
    }

    /** Towards the SwMI that controls the call, if the call has got that far. */
    void upstream(Call call, Function<CircuitId, CallFlow> flow) {
        Circuit circuit = call.path() == null || call.upstream() == null
                ? null
                : call.path().on(requireNonNull(call.upstream()));
        if (circuit != null) {
            send(circuit.trunk(), flow.apply(circuit.id(call)));
        }
    }

    void send(CellId id, IsiFlow flow) {
        Trunk trunk = state.trunks().get(id);
        long sequence = nextSequence(id);
        state.record(new Fact.TrunkSet(trunk, trunk.withSequences(sequence, trunk.received())));
        state.announce(Topic.ISI_OUT, new IsiMessage(state.home(), trunk.network(), sequence, flow));
    }

    /** Down the tree of a group's members in other SwMIs. */
    void passDown(RoutedFlow flow, Tsi group) {
        if (flow.route().hops() > 0) {
            state.remoteLocation(group)
                    .trunks()
                    .forEach(trunk -> send(trunk, flow.via(flow.route().to(trunk.peer()))));
        }
    }

    long nextSequence(CellId id) {
        return Math.max(state.trunks().get(id).sent() + 1, state.now().toEpochMilli() * 1000);
    }
}
