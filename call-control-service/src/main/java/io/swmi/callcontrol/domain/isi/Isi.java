package io.swmi.callcontrol.domain.isi;

import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.basic.CommandHandlers;
import io.swmi.callcontrol.domain.mobility.Mobility;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Trunk;
import io.swmi.callcontrol.domain.services.ccbs.CcbsService;
import io.swmi.callcontrol.domain.services.shortdata.ShortDataService;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsReason;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.isi.CallFlow;
import io.swmi.common.messages.isi.IsiFlow;
import io.swmi.common.messages.isi.IsiMessage;
import io.swmi.common.messages.isi.Route;
import io.swmi.common.messages.isi.RoutedFlow;

/** Dispatches the flows that come from other SwMIs. The gateway has checked their form, and that the peer may send them. */
public final class Isi {
    private final MutableState state;
    private final FlowSender sender;
    private final LinkSupervision supervision;
    private final IncomingSetups setups;
    private final IncomingFlows flows;
    private final Migrations migrations;
    private final GroupAttachments attachments;
    private final ProfileFetching fetching;
    private final ProfileRefresh refresh;
    private final ShortDataService shortData;
    private final CcbsService ccbs;

    public Isi(BasicCall basic, Mobility mobility, ShortDataService shortData, CcbsService ccbs) {
        state = basic.state;

        this.shortData = shortData;
        this.ccbs = ccbs;
        sender = new FlowSender(state);
        PendingRegistrations pending = new PendingRegistrations(state);
        migrations = new Migrations(state, mobility, pending);
        attachments = new GroupAttachments(basic, mobility, pending);
        fetching = new ProfileFetching(state, pending, migrations, attachments);
        refresh = new ProfileRefresh(state, migrations, attachments);
        setups = new IncomingSetups(basic, attachments);
        flows = new IncomingFlows(basic);
        supervision = new LinkSupervision(basic, flows, attachments, refresh);
    }

    public void register(CommandHandlers handlers) {
        handlers.on(Command.ReceiveFlow.class, c -> receive(c.message()));
        handlers.on(Command.UpdatePeer.class, c -> supervision.configure(c.peer()));
        handlers.answer(Command.FetchProfiles.class, c -> fetching.fetch(c.registration(), c.stage()));
    }

    public void expire(Trunk trunk) {
        fetching.expire();
        supervision.expire(trunk);
    }

    /** After any command, with whether it was refused. */
    public void after(Command<?> command, boolean refused) {
        if (command instanceof Command.Register register) {
            fetching.finish(register.registration().itsi());
        } else if (command instanceof Command.FetchProfiles fetch && refused) {
            fetching.finish(fetch.registration().itsi());
        } else if (command instanceof Command.TakeOver) {
            refresh.allLinksChanged();
        }
    }

    private void receive(IsiMessage message) {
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
        if (fact instanceof Fact.CallChanged change) {
            attachments.follow(change);
        } else if (fact instanceof Fact.RegistrationSet set) {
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
                && !state.peerQuota().allows(state.profile(rights.tsi()), rights.profile())) {
            state.record(new Fact.FlowRefused(flow.route().origin(), Cause.CONGESTION));
        } else if (flow instanceof RoutedFlow.Rights rights && rights.subscriber() == null && isAboutGroup(rights)) {
            attachments.receive(rights);
        } else if (!flow.route().destination().equals(state.home())) {
            passOn(flow);
        } else if (flow instanceof RoutedFlow.Rights rights) {
            migrations.receive(rights);
        } else if (flow instanceof RoutedFlow.Migration migration
                && migration.isCheck()
                && migration.user().isReserved()) {
            refresh.linkChangedAt(flow.route().origin());
        } else if (flow instanceof RoutedFlow.Migration migration) {
            migrations.receive(migration);
        } else if (flow instanceof RoutedFlow.Sds sds) {
            shortData.receive(sds);
        } else {
            ccbs.receive(flow);
        }
    }

    /** A peer of an earlier release names no subject. */
    private boolean isAboutGroup(RoutedFlow.Rights rights) {
        if (rights.group() != null || rights.subject() != null) {
            return rights.group() != null || rights.subject() == RoutedFlow.Subject.GROUP;
        }
        return state.group(rights.tsi()) != null
                || !state.remoteLocation(rights.tsi()).trunks().isEmpty();
    }

    private void passOn(RoutedFlow flow) {
        Route route = flow.route();
        if (flow instanceof RoutedFlow.CcbsOrder order
                && order.order().step() != CcbsCommand.Step.END
                && !state.trunks().hasCcbsTowards(route.destination())) {
            CcbsEvent.Side refused = CcbsEvent.Side.UNKNOWN.obstructed(CcbsReason.NOT_AVAILABLE);
            sender.route(new RoutedFlow.CcbsReport(
                    sender.to(route.origin()), order.order().request(), order.role(), refused, null));
        } else if (!sender.route(flow.via(route.onward()))) {
            state.record(new Fact.FlowRefused(route.origin(), Cause.CALLED_PARTY_NOT_REACHABLE));
        }
    }
}
