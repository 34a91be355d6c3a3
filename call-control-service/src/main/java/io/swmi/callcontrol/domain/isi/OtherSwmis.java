package io.swmi.callcontrol.domain.isi;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.basic.RemoteSide;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Circuit;
import io.swmi.callcontrol.domain.model.IsiPath;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.model.Trunk;
import io.swmi.callcontrol.domain.services.ccbs.CcbsPeers;
import io.swmi.callcontrol.domain.services.shortdata.ShortDataPeers;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.ShortMessage;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.CallFlow;
import io.swmi.common.messages.isi.Route;
import io.swmi.common.messages.isi.RoutedFlow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns what basic call and the services need of other SwMIs into routes and flows. */
public final class OtherSwmis implements RemoteSide, CcbsPeers, ShortDataPeers {
    private final State state;
    private final FlowSender sender;

    public OtherSwmis(MutableState state) {
        this.state = state;
        sender = new FlowSender(state);
        state.onSave(new OutgoingFlows(state, sender)::onSave);
    }

    @Override
    public @Nullable Mni transitDestination(Call call) {
        Tsi called = call.called().tsi();
        Mni sought = call.path() == null ? state.home() : call.path().route().destination();
        boolean passesThrough = !sought.equals(state.home())
                && state.registrations().of(called) == null
                && (call.calling().isRemote() || call.called().at() == null)
                && !called.network().equals(state.home());
        return passesThrough ? sought : null;
    }

    @Override
    public @Nullable Call routeToUser(Call call, Mni network) {
        Trunk trunk = usableTrunk(call, network);
        if (trunk == null) {
            return null;
        }
        IsiPath path = call.path() == null
                ? IsiPath.along(sender.to(network), null)
                : call.path().to(network);
        return call.withPath(path).withLocation(call.called().tsi(), Location.in(trunk.id()));
    }

    @Override
    public @Nullable Call routeToGroupHome(Call call) {
        Mni home = call.called().tsi().network();
        Trunk trunk = usableTrunk(call, home);
        if (trunk == null) {
            return null;
        }
        IsiPath path = call.path() == null ? IsiPath.along(sender.to(home), null) : call.path();
        return call.withPath(path.controlledFrom(trunk.id()));
    }

    @Override
    public void requestFloor(
            Call call, Tsi user, @Nullable DemandPriority priority, CallFlow.@Nullable EmergencyEnd end) {
        sender.upstream(call, circuit -> new CallFlow.TxRequest(circuit, user, priority, end));
    }

    @Override
    public Call withdrawOffer(Call call, Cause cause) {
        Call withdrawn = call;
        for (Circuit circuit :
                call.path() == null ? List.<Circuit>of() : call.path().circuits()) {
            if (circuit.ours()) {
                sender.send(circuit.trunk(), new CallFlow.Release(circuit.id(call), cause, null, null));
                withdrawn = withdrawn
                        .withPath(requireNonNull(withdrawn.path()).without(circuit.trunk()))
                        .traced(
                                state.now(),
                                Trace.Event.ISI,
                                "ISI-RELEASE sent to " + circuit.trunk().peer() + ".");
            }
        }
        return withdrawn;
    }

    @Override
    public Call requestCrv(Call call, Tsi user, Crv crv) {
        sender.upstream(call, circuit -> new CallFlow.CrtF(circuit, call.revision() + 1, crv, user));
        return call.traced(state.now(), Trace.Event.ISI, "ISI-CRT-F " + crv + " sent to the group's home.");
    }

    @Override
    public void order(Mni to, RoutedFlow.Role role, CcbsCommand.Order order) {
        sender.route(new RoutedFlow.CcbsOrder(sender.to(to), role, order));
    }

    @Override
    public void report(Mni to, CcbsId request, RoutedFlow.Role role, CcbsEvent.Side side, @Nullable Mni movedTo) {
        sender.route(new RoutedFlow.CcbsReport(sender.to(to), request, role, side, movedTo));
    }

    @Override
    public void act(Mni to, CcbsId request, CcbsEvent.Action action) {
        sender.route(new RoutedFlow.CcbsAction(sender.to(to), request, action));
    }

    @Override
    public void send(ShortMessage message, Route route) {
        sender.route(new RoutedFlow.Sds(route, message));
    }

    @Override
    public void sendToMembers(ShortMessage message, Route route, Tsi group) {
        sender.passDown(new RoutedFlow.Sds(route, message), group);
    }

    /** Not one that is down, nor the one that the call came by, and none once the hop counter has run out. */
    private @Nullable Trunk usableTrunk(Call call, Mni network) {
        Trunk trunk = state.trunks().towards(network);
        boolean loops = call.path() != null
                && trunk != null
                && (call.path().route().hops() == 0 || call.path().on(trunk.id()) != null);
        return trunk == null || !trunk.isUp() || loops ? null : trunk;
    }
}
