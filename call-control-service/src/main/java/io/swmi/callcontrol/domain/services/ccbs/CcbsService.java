package io.swmi.callcontrol.domain.services.ccbs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.basic.CommandHandlers;
import io.swmi.callcontrol.domain.basic.SupplementaryService;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.CcbsParty;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.MonitoredRequest;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsCommand.Order;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsEvent.Action;
import io.swmi.common.messages.CcbsEvent.Side;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CcbsReason;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.RoutedFlow;
import io.swmi.common.messages.isi.RoutedFlow.Role;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** CCBS in call control. It takes in orders from our CCBS service and from other SwMIs, passes radios' actions on, and enforces the idle guard. */
public final class CcbsService implements SupplementaryService {

    private final MutableState state;
    private final CcbsPeers peers;
    private final RandomGenerator random;
    private final RequestUpdater requests;
    private final IdleGuard guard;
    private final CcbsRights rights;

    public CcbsService(BasicCall basic, CcbsPeers peers, RandomGenerator random) {
        state = basic.state;
        this.peers = peers;
        this.random = random;
        requests = new RequestUpdater(basic, peers);
        guard = new IdleGuard(state);
        rights = new CcbsRights(state);
    }

    /** Whether the user has the service, by its own right or because the operator gives it to all. */
    public static boolean isProvided(State state, Profile.Subscriber user) {
        return user.ccbs() || state.policy().ccbs();
    }

    @Override
    public void register(CommandHandlers handlers) {
        handlers.on(Command.ReceiveCcbs.class, c -> handle(c.message()));
        handlers.on(Command.UseCcbs.class, c -> passToHolder(c.user(), c.action(), c.busyCall(), c.request()));
    }

    @Override
    public boolean forbidsDiversion(Call call) {
        return guard.isCompletion(call);
    }

    @Override
    public @Nullable String reservation(Call call) {
        return guard.rejects(call) ? "a CCBS call" : null;
    }

    @Override
    public boolean offersCompletion(Call call) {
        return mayAsk(call) && isAvailableFor(targetOf(call));
    }

    @Override
    public void follow(Fact fact) {
        if (fact instanceof Fact.CallChanged changed
                && changed.after().release() != null
                && changed.after().release().cause() == Cause.CALLED_PARTY_BUSY
                && changed.after().calling().isLocal()) {
            announceBusy(changed.after());
        }
        requests.follow(fact);
    }

    public void expire(MonitoredRequest request) {
        requests.expire(request);
    }

    private boolean mayAsk(Call call) {
        return rights.allow(call.details(call.called().tsi(), call.crv()));
    }

    private boolean isAvailableFor(Tsi target) {
        Mni away = state.servingNetwork(target);
        return away == null || state.trunks().hasCcbsTowards(away);
    }

    private void handle(CcbsCommand command) {
        if (command instanceof Order order) {
            MonitoredRequest old = state.ccbsRequests().find(order.request());
            if (old == null && state.now().isBefore(MonitoredRequest.forgottenAt(order))) {
                requests.save(
                        null,
                        new MonitoredRequest(
                                order,
                                null,
                                0,
                                CcbsParty.at(state.servingNetwork(order.call().calling())),
                                CcbsParty.at(state.servingNetwork(order.call().called())),
                                null,
                                null,
                                false));
            } else if (old != null && old.origin() == null && old.order().number() < order.number()) {
                requests.save(old, old.ordered(order));
            }
        } else if (command instanceof CcbsCommand.Answer answer) {
            answer(answer);
        } else if (command instanceof CcbsCommand.Terms terms) {
            state.storeIfNewer(terms);
        }
    }

    /** Passes a radio's action on to the CCBS service that holds the request, which answers. */
    private void passToHolder(Tsi user, Action action, @Nullable CallId callId, @Nullable CcbsId request) {
        Profile.Subscriber subscriber = state.subscriber(user);
        if (action == Action.REQUEST && subscriber != null && subscriber.barred()) {
            // The CCBS service knows only the rights that the user had when it met the busy user.
            answer(new CcbsCommand.Answer(user, action, CcbsReason.NOT_SUBSCRIBED, List.of()));
            return;
        }
        List<MonitoredRequest> remoteRequests = remoteRequestsOf(user)
                .filter(monitored -> request == null
                        ? action == Action.CANCEL
                        : monitored.id().equals(request))
                .toList();
        if (action == Action.ACCEPT) {
            remoteRequests.stream()
                    .filter(MonitoredRequest::isRecalling)
                    .forEach(monitored -> requests.save(monitored, monitored.withRecallAccepted()));
        }
        remoteRequests.forEach(monitored -> peers.act(requireNonNull(monitored.origin()), monitored.id(), action));
        if (remoteRequests.isEmpty()
                || (request == null
                        && remoteRequests.size() < state.ccbsRequests().by(user).size())) {
            tellService(user, action, callId, request);
        }
    }

    public void receive(RoutedFlow flow) {
        Mni from = flow.route().origin();
        if (flow instanceof RoutedFlow.CcbsOrder order) {
            handlePeerOrder(from, order.role(), order.order());
        } else if (flow instanceof RoutedFlow.CcbsReport report) {
            own(report.request()).ifPresent(monitored -> handleReport(monitored, from, report));
        } else if (flow instanceof RoutedFlow.CcbsAction action) {
            own(action.request())
                    .filter(monitored -> from.equals(monitored.caller().in()))
                    .ifPresent(monitored ->
                            tellService(monitored.call().calling(), action.action(), null, monitored.id()));
        }
    }

    private void handlePeerOrder(Mni from, Role role, Order order) {
        MonitoredRequest old = state.ccbsRequests().find(order.request());
        if (old == null
                ? order.expiresAt().isAfter(state.deadlineOf(Timer.CCBS_REMOTE_REQUEST_MAX))
                : (!from.equals(old.origin())
                        || old.order().number() > order.number()
                        || !old.call().equals(order.call()))) {
            return;
        }
        if (old == null && !state.peerQuota().allows(from, 1)) {
            Side full = Side.UNKNOWN.obstructed(CcbsReason.QUEUE_FULL);
            peers.report(from, order.request(), role, full, null);
            return;
        }
        MonitoredRequest monitored = old == null
                ? new MonitoredRequest(order, from, 0, CcbsParty.at(from), CcbsParty.at(from), null, null, false)
                : old.ordered(order);
        if (monitored.party(role).isHere() && monitored.party(role).ordered() == order.number()) {
            // It asks again after an outage.
            requests.report(monitored, role);
        }
        requests.save(old, monitored.party(role).isHere() ? monitored : monitored.with(role, CcbsParty.at(null)));
    }

    private void handleReport(MonitoredRequest monitored, Mni from, RoutedFlow.CcbsReport report) {
        CcbsParty party = monitored.party(report.role());
        if (party.in() != null && report.side().obstacle() == CcbsReason.NOT_AVAILABLE) {
            // This one may be a transit SwMI's.
            requests.save(monitored, monitored.with(report.role(), party.with(report.side())));
        } else if (from.equals(party.in())) {
            // If the party is said to be here and is not, its home will know.
            Mni where = state.home().equals(report.movedTo())
                    ? monitored.identity(report.role()).network()
                    : report.movedTo();
            CcbsParty heard = where == null
                    ? new CcbsParty(report.side(), from, party.ordered(), 0)
                    : party.lost(monitored.order(), where);
            requests.save(
                    monitored,
                    monitored.with(
                            report.role(),
                            new CcbsParty(
                                    heard.side(), heard.in(), heard.ordered(), where == null ? 0 : party.moves() + 1)));
        }
    }

    private void answer(CcbsCommand.Answer answer) {
        Registration radio = state.registrations().of(answer.user());
        if (radio != null) {
            Stream<CcbsCommand.Listed> heldElsewhere = remoteRequestsOf(answer.user())
                    .map(monitored -> new CcbsCommand.Listed(
                            monitored.id(),
                            monitored.call().called(),
                            monitored.call().service(),
                            monitored.order().expiresAt()));
            List<CcbsCommand.Listed> all = Stream.concat(answer.requests().stream(), heldElsewhere)
                    .limit(100)
                    .toList();
            state.record(new Fact.CcbsAnswered(
                    new CcbsCommand.Answer(answer.user(), answer.action(), answer.refusal(), all), radio.at()));
        }
    }

    private Optional<MonitoredRequest> own(CcbsId id) {
        return Optional.ofNullable(state.ccbsRequests().find(id))
                .filter(monitored -> monitored.origin() == null && !monitored.hasEnded());
    }

    private Stream<MonitoredRequest> remoteRequestsOf(Tsi user) {
        return state.ccbsRequests().by(user).stream().filter(monitored -> monitored.origin() != null);
    }

    private void tellService(Tsi user, Action action, @Nullable CallId callId, @Nullable CcbsId request) {
        state.announce(
                Topic.CCBS_EVENTS,
                new CcbsEvent.FromRadio(
                        new UUID(random.nextLong(), random.nextLong()), user, action, callId, request, state.now()));
    }

    private void announceBusy(Call call) {
        Tsi target = targetOf(call);
        state.announce(
                Topic.CCBS_EVENTS,
                new CcbsEvent.Busy(
                        call.id(),
                        call.details(target, call.retention().shownForward()),
                        mayAsk(call),
                        isAvailableFor(target),
                        state.now()));
    }

    /** Of a chain of forwardings, the first user who was busy is the one whom the caller is waiting for. */
    private static Tsi targetOf(Call call) {
        return requireNonNullElse(call.busyUser(), call.called().tsi());
    }
}
