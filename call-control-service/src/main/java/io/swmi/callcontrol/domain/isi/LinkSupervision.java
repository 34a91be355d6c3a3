package io.swmi.callcontrol.domain.isi;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.basic.Rerouting;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trunk;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.isi.CallFlow;
import io.swmi.common.messages.isi.CircuitId;
import io.swmi.common.messages.isi.IsiFlow;
import io.swmi.common.messages.isi.LinkReport;
import io.swmi.common.messages.isi.PeerRoute;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * Keeps the links: their settings, their heartbeats and the audit of their circuits. The heartbeat goes from call control
 * to call control, so a link is up only if all that a call needs on the way works, and no gateway has to be alive to say
 * that it is down.
 */
final class LinkSupervision {

    private final MutableState state;
    private final Rerouting rerouting;
    private final FlowSender sender;
    private final IncomingFlows flows;
    private final GroupAttachments attachments;
    private final ProfileRefresh refresh;

    LinkSupervision(BasicCall basic, IncomingFlows flows, GroupAttachments attachments, ProfileRefresh refresh) {
        this.refresh = refresh;
        state = basic.state;
        rerouting = basic.rerouting;
        this.flows = flows;
        this.attachments = attachments;
        sender = new FlowSender(state);
    }

    /** With fewer circuits than are in use, the least protected calls go. */
    void configure(PeerRoute peer) {
        CellId id = CellId.trunkTo(peer.network());
        Trunk old = state.trunks().find(id);
        if (old != null && old.peer().version() >= peer.version()) {
            return;
        }
        if (old != null && peer.deleted()) {
            down(id, "peer " + peer.network() + " has been deleted");
        }
        rerouting.reduce(id, peer.circuits(), "the link was reduced to " + peer.circuits() + " circuits");
        Trunk current = state.trunks().find(id);
        state.record(new Fact.TrunkSet(
                current, current == null ? new Trunk(peer, 0, 0, null, null, state.now()) : current.withPeer(peer)));
        state.markQueueDirty(id);
        // It begins a heartbeat later, when the gateway has the settings too. Any link may have gained a route.
        refresh.allLinksChanged();
        if (!peer.deleted()) {
            sendHeartbeat(id);
        }
    }

    void expire(Trunk trunk) {
        if (trunk.upUntil() != null && !trunk.upUntil().isAfter(state.now())) {
            down(trunk.id(), "the link to " + trunk.network() + " is lost");
        }
        sendHeartbeat(trunk.id());
        refresh.proceed(trunk.id());
    }

    void receive(Trunk trunk, IsiFlow.Heartbeat heartbeat) {
        Instant echo = heartbeat.echo();
        Instant until = echo == null || echo.isAfter(state.now()) ? null : echo.plus(Timer.LINK.duration());
        boolean fresh = until != null && until.isAfter(state.now());
        state.record(new Fact.TrunkSet(
                trunk, trunk.withSupervision(heartbeat.stamp(), fresh ? until : trunk.upUntil(), trunk.nextBeat())));
        // Whatever one end has dropped, during an outage or by a message that was lost, the other now drops too.
        heartbeat.circuits().stream()
                .filter(circuit -> flows.holder(trunk.id(), circuit) == null)
                .forEach(circuit -> sender.send(
                        trunk.id(), new CallFlow.Release(circuit, Cause.CALLED_PARTY_NOT_REACHABLE, null, null)));
        boolean comesUp = fresh && !trunk.isUp();
        if (comesUp
                || (!heartbeat.up()
                        && !state.now()
                                .isBefore(trunk.nextBeat()
                                        .minus(Timer.HEARTBEAT.duration())
                                        .plus(Timer.HEARTBEAT_ANSWER_GAP.duration())))) {
            sendHeartbeat(trunk.id());
        }
        if (comesUp) {
            refresh.linkChanged(trunk.id());
            refresh.proceed(trunk.id());
            attachments.restoreCalls();
        }
    }

    private void down(CellId id, String why) {
        Trunk trunk = state.trunks().get(id);
        state.record(new Fact.TrunkSet(trunk, trunk.withSupervision(trunk.heardStamp(), null, trunk.nextBeat())));
        for (CallId callId : Stream.concat(state.calls().holders(id).stream(), state.calls().waiters(id).stream())
                .map(Call::id)
                .toList()) {
            // A call that is routed anew may have pre-empted the next one.
            Call call = state.calls().find(callId);
            if (call != null && call.leg(id) != null) {
                rerouting.loseTrunk(call, id, Cause.CALLED_PARTY_NOT_REACHABLE, null, why);
            }
        }
    }

    private void sendHeartbeat(CellId id) {
        Trunk trunk = state.trunks().get(id);
        state.record(new Fact.TrunkSet(
                trunk, trunk.withSupervision(trunk.heardStamp(), trunk.upUntil(), state.deadlineOf(Timer.HEARTBEAT))));
        List<CircuitId> circuits = state.calls().holders(id).stream()
                .map(call -> requireNonNull(requireNonNull(call.path()).on(id)).id(call))
                .toList();
        sender.send(id, new IsiFlow.Heartbeat(state.now(), trunk.heardStamp(), trunk.isUp(), circuits));
        state.announce(
                Topic.LINKS,
                new LinkReport(trunk.network(), trunk.peer().version(), trunk.isUp(), circuits.size(), state.now()));
    }
}
