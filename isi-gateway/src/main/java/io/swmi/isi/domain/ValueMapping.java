package io.swmi.isi.domain;

import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CrtGrant;
import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.isi.CallFlow;
import io.swmi.common.messages.isi.IsiFlow;
import io.swmi.common.messages.isi.RoutedFlow;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Maps the CRVs and priorities in a flow to the other side's (ETS 300 392-11-24, actions 212 and 251). */
record ValueMapping(UnaryOperator<Crv> crvs, UnaryOperator<Priority> priorities) {
    static ValueMapping inbound(PeerSettings peer) {
        return new ValueMapping(
                crv -> peer.callRetention()
                        ? Collections.min(List.of(peer.crvIn().get(crv.value()), peer.maxCrv()))
                        : peer.defaultCrv(),
                priority -> peer.priorityIn()
                        .getOrDefault(priority.value(), priority)
                        .atMost(peer.maxPriority()));
    }

    static ValueMapping outbound(PeerSettings peer) {
        return new ValueMapping(
                crv -> peer.callRetention() ? peer.crvOut().get(crv.value()) : Crv.NONE,
                priority -> peer.priorityOut().getOrDefault(priority.value(), priority));
    }

    IsiFlow apply(IsiFlow flow) {
        if (flow instanceof CallFlow.Setup setup) {
            return new CallFlow.Setup(
                    setup.circuit(),
                    setup.seen(),
                    setup.route(),
                    map(setup.call()),
                    setup.forwardedFrom(),
                    setup.expiresAt(),
                    map(setup.crtB()),
                    setup.floor(),
                    setup.hasAlternative());
        } else if (flow instanceof CallFlow.Connect connect) {
            return new CallFlow.Connect(connect.circuit(), map(connect.crtB()), map(connect.crtF()), connect.floor());
        } else if (flow instanceof CallFlow.CrtF change) {
            return new CallFlow.CrtF(change.circuit(), change.sequence(), crvs.apply(change.crv()), change.by());
        } else if (flow instanceof CallFlow.CrtB change) {
            return new CallFlow.CrtB(change.circuit(), change.sequence(), crvs.apply(change.crv()));
        } else if (flow instanceof CallFlow.TxState talk) {
            return new CallFlow.TxState(talk.circuit(), priorities.apply(talk.priority()), talk.floor());
        } else if (flow instanceof CallFlow.TxRequest request && request.priority() != null) {
            return new CallFlow.TxRequest(
                    request.circuit(), request.user(), map(request.priority()), request.emergencyEnd());
        } else if (flow instanceof RoutedFlow.Rights rights) {
            return RoutedFlow.Rights.of(rights.route(), rights.tsi(), map(rights.profile()))
                    .about(rights.subject());
        } else if (flow instanceof RoutedFlow.CcbsOrder ccbs) {
            CcbsCommand.Order order = ccbs.order();
            return new RoutedFlow.CcbsOrder(
                    ccbs.route(),
                    ccbs.role(),
                    new CcbsCommand.Order(
                            order.request(),
                            order.number(),
                            order.step(),
                            map(order.call()),
                            order.requestedAt(),
                            order.expiresAt(),
                            order.seconds(),
                            order.notAfter(),
                            order.reason()));
        }
        return flow;
    }

    private @Nullable Crv map(@Nullable Crv crv) {
        return crv == null ? null : crvs.apply(crv);
    }

    private CallDetails map(CallDetails call) {
        return new CallDetails(
                call.calling(),
                call.called(),
                call.service(),
                call.duplex(),
                call.broadcast(),
                priorities.apply(call.priority()),
                crvs.apply(call.crv()));
    }

    /** An emergency demand raises the call, so it must not be a way round a ceiling. */
    private DemandPriority map(DemandPriority demand) {
        if (demand == DemandPriority.EMERGENCY
                && priorities.apply(Priority.EMERGENCY).isEmergency()) {
            return demand;
        }
        DemandPriority most = priorities.apply(Priority.HIGHEST_PREEMPTIVE).isPreemptive()
                ? DemandPriority.PREEMPTIVE
                : DemandPriority.HIGH;
        return demand.isAbove(most) ? most : demand;
    }

    /** A visitor gets no more here than its network's calls do. */
    private Profile map(Profile profile) {
        if (profile instanceof Profile.Subscriber user) {
            return new Profile.Subscriber(
                    user.tsi(),
                    user.version(),
                    priorities.apply(user.maxPriority()),
                    user.emergency() && priorities.apply(Priority.EMERGENCY).isEmergency(),
                    user.barred(),
                    user.ccbs(),
                    map(user.crt()),
                    user.forwarding(),
                    user.disabled(),
                    user.services(),
                    user.duplex(),
                    user.broadcast());
        }
        return profile;
    }

    private CrtGrants map(CrtGrants grants) {
        return new CrtGrants(grants.all().stream()
                .map(grant -> new CrtGrant(
                        grant.services(),
                        crvs.apply(grant.min()),
                        crvs.apply(grant.max()),
                        crvs.apply(grant.byDefault()),
                        grant.forward(),
                        grant.backward()))
                .toList());
    }
}
