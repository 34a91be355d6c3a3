package io.swmi.callcontrol.domain.isi;

import io.swmi.callcontrol.domain.ccbs.Completions;
import io.swmi.callcontrol.domain.cell.Mobility;
import io.swmi.callcontrol.domain.shortdata.ShortMessages;
import io.swmi.callcontrol.domain.state.Fact;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsReason;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.isi.CallFlow;
import io.swmi.common.messages.isi.IsiFlow;
import io.swmi.common.messages.isi.IsiMessage;
import io.swmi.common.messages.isi.Route;
import io.swmi.common.messages.isi.RoutedFlow;

/** The entrance for all that comes from other SwMIs. The gateway has checked its form, and that the peer may say it. */
public final class Isi {
    private final State state;
    private final Sender sender;
    private final Supervision supervision;
    private final IncomingSetups setups;
    private final IncomingFlows flows;
    private final Migrations migrations;
    private final Attachments attachments;
    private final Mobility mobility;
    private final ShortMessages shortMessages;
    private final Completions completions;

    public Isi(
            State state,
            Supervision supervision,
            IncomingSetups setups,
            IncomingFlows flows,
            Attachments attachments,
            Mobility mobility,
            ShortMessages shortMessages,
            Completions completions) {
        this.state = state;
        this.supervision = supervision;
        this.setups = setups;
        this.flows = flows;
        this.attachments = attachments;
        this.mobility = mobility;
        this.shortMessages = shortMessages;
        this.completions = completions;
        sender = new Sender(state);
        migrations = new Migrations(state, mobility);
    }

    public Supervision supervision() {
        return supervision;
    }

    public Migrations migrations() {
        return migrations;
    }

    public void receive(IsiMessage message) {
        Trunk old = state.trunks().find(CellId.trunkTo(message.from()));
        if (old == null || old.peer().deleted() || message.sequence() <= old.received()) {
            return;
        }
        Trunk trunk = old.withSequences(old.sent(), message.sequence());
        state.record(new Fact.TrunkSet(old, trunk));
        if (message.flow() instanceof IsiFlow.Heartbeat heartbeat) {
            supervision.receive(trunk, heartbeat);
        } else if (message.flow() instanceof CallFlow.Setup setup) {
            setups.receive(trunk, setup);
        } else if (message.flow() instanceof CallFlow flow) {
            flows.receive(trunk.id(), flow);
        } else if (message.flow() instanceof RoutedFlow.Attachment attachment) {
            attachments.receive(trunk.id(), attachment);
        } else if (message.flow() instanceof RoutedFlow flow) {
            receive(flow);
        }
    }

    /** Tells other SwMIs what a fact here means for them. */
    public void follow(Fact fact) {
        if (fact instanceof Fact.RegistrationSet set) {
            migrations.follow(set);
            attachments.follow(set);
        } else if (fact instanceof Fact.ProfileSet set
                && set.profile().tsi().network().equals(state.home())) {
            migrations.publish(set.profile().tsi());
            attachments.publish(set.profile().tsi());
        } else if (fact instanceof Fact.PolicySet) {
            state.migratedUsers().forEach(migrations::publish);
        }
    }

    private void receive(RoutedFlow flow) {
        if (flow instanceof RoutedFlow.Rights rights
                && (rights.group() != null || flow.route().destination().equals(state.home()))
                && !state.guests().haveRoom(state.profile(rights.tsi()), rights.profile())) {
            state.record(new Fact.FlowRefused(flow.route().origin(), Cause.CONGESTION));
        } else if (flow instanceof RoutedFlow.Rights rights && rights.subscriber() == null && isAboutGroup(rights)) {
            attachments.receive(rights);
        } else if (!flow.route().destination().equals(state.home())) {
            passOn(flow);
        } else if (flow instanceof RoutedFlow.Rights rights) {
            mobility.replace(rights.profile());
        } else if (flow instanceof RoutedFlow.Migration migration) {
            migrations.receive(migration);
        } else if (flow instanceof RoutedFlow.Sds sds) {
            shortMessages.receive(sds);
        } else {
            completions.receive(flow);
        }
    }

    private boolean isAboutGroup(RoutedFlow.Rights rights) {
        return rights.group() != null || !state.elsewhere(rights.tsi()).trunks().isEmpty();
    }

    private void passOn(RoutedFlow flow) {
        Route route = flow.route();
        if (flow instanceof RoutedFlow.CcbsOrder order && !state.trunks().hasCcbsTowards(route.destination())) {
            CcbsEvent.Side refused = CcbsEvent.Side.UNKNOWN.obstructed(CcbsReason.NOT_AVAILABLE);
            sender.route(new RoutedFlow.CcbsReport(
                    sender.to(route.origin()), order.order().request(), order.role(), refused, null));
        } else if (!sender.route(flow.via(route.onward()))) {
            state.record(new Fact.FlowRefused(route.origin(), Cause.CALLED_PARTY_NOT_REACHABLE));
        }
    }
}
