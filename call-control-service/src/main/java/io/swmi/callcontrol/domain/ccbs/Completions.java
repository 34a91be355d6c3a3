package io.swmi.callcontrol.domain.ccbs;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.call.Call;
import io.swmi.callcontrol.domain.call.Setups;
import io.swmi.callcontrol.domain.cell.Registration;
import io.swmi.callcontrol.domain.isi.Sender;
import io.swmi.callcontrol.domain.state.Fact;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsCommand.Order;
import io.swmi.common.messages.CcbsCommand.Step;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsEvent.Action;
import io.swmi.common.messages.CcbsEvent.Progress;
import io.swmi.common.messages.CcbsEvent.Side;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CcbsReason;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.RoutedFlow;
import io.swmi.common.messages.isi.RoutedFlow.Role;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the watches: takes orders in, from our CCBS service or from another SwMI, and reports every change back. */
public final class Completions {
    /** How long another SwMI's request may live here, whatever it says. */
    private static final Duration GUEST_LIFE_MAX = Duration.ofDays(1).plusMinutes(1);

    private final State state;
    private final Setups setups;
    private final Posts posts;
    private final Sender sender;
    private final RandomGenerator random;

    public Completions(State state, Setups setups, RandomGenerator random) {
        this.state = state;
        this.setups = setups;
        this.random = random;
        posts = new Posts(state);
        sender = new Sender(state);
    }

    public void obey(CcbsCommand command) {
        if (command instanceof Order order) {
            Watch old = state.watches().find(order.request());
            if (old == null && state.now().isBefore(Watch.forgottenAt(order))) {
                save(
                        null,
                        new Watch(
                                order,
                                null,
                                0,
                                Post.at(state.whereIs(order.call().calling())),
                                Post.at(state.whereIs(order.call().called())),
                                null,
                                null));
            } else if (old != null && old.origin() == null && old.order().number() < order.number()) {
                save(old, old.ordered(order));
            }
        } else if (command instanceof CcbsCommand.Answer answer) {
            answer(answer);
        } else if (command instanceof CcbsCommand.Terms terms) {
            state.keepIfNewer(terms);
        }
    }

    /** Passes a radio's action on to the CCBS service that holds the request, which answers. */
    public void ask(Tsi user, Action action, @Nullable CallId callId, @Nullable CcbsId request) {
        List<Watch> guests = guestsOf(user)
                .filter(watch ->
                        request == null ? action == Action.CANCEL : watch.id().equals(request))
                .toList();
        guests.forEach(watch ->
                sender.route(new RoutedFlow.CcbsAction(sender.to(requireNonNull(watch.origin())), watch.id(), action)));
        if (guests.isEmpty()
                || (request == null && guests.size() < state.watches().by(user).size())) {
            tellService(user, action, callId, request);
        }
    }

    public void receive(RoutedFlow flow) {
        Mni from = flow.route().origin();
        if (flow instanceof RoutedFlow.CcbsOrder order) {
            obeyPeer(from, order.role(), order.order());
        } else if (flow instanceof RoutedFlow.CcbsReport report) {
            own(report.request()).ifPresent(watch -> hear(watch, from, report));
        } else if (flow instanceof RoutedFlow.CcbsAction action) {
            own(action.request())
                    .filter(watch -> from.equals(watch.caller().in()))
                    .ifPresent(watch -> tellService(watch.call().calling(), action.action(), null, watch.id()));
        }
    }

    /** Looks again at the requests that a fact bears on. */
    public void follow(Fact fact) {
        if (fact instanceof Fact.CallChanged changed) {
            follow(changed.before(), changed.after());
        } else if (fact instanceof Fact.RegistrationSet set) {
            refresh(set.itsi());
        } else if (fact instanceof Fact.ProfileSet set) {
            refresh(set.profile().tsi());
        } else if (fact instanceof Fact.ElsewhereSet set) {
            refresh(set.elsewhere().tsi());
        } else if (fact instanceof Fact.WatchSet set) {
            // One request's guard or recall keeps B or A from the others.
            CallDetails call = requireNonNull(set.after() == null ? set.before() : set.after())
                    .call();
            refresh(call.called());
            refresh(call.calling());
        } else if (fact instanceof Fact.SiteSet set && set.site() != null) {
            state.registrations().in(set.site().cell()).forEach(radio -> refresh(radio.itsi()));
        } else if (fact instanceof Fact.PolicySet || (fact instanceof Fact.TrunkSet set && set.changesReach())) {
            List.copyOf(state.watches().all().values()).stream()
                    .filter(watch -> !watch.hasEnded())
                    .forEach(watch -> refresh(watch.id()));
        }
    }

    public void expire(Watch watch) {
        if (watch.guardedUntil() == null) {
            state.record(new Fact.WatchSet(watch.id(), watch, null));
        } else {
            save(
                    watch,
                    watch.with(
                                    Role.TARGET,
                                    watch.target().with(watch.target().side().failed()))
                            .guarding(null));
        }
    }

    private void obeyPeer(Mni from, Role role, Order order) {
        Watch old = state.watches().find(order.request());
        if (old == null
                ? order.expiresAt().isAfter(state.now().plus(GUEST_LIFE_MAX))
                : (!from.equals(old.origin())
                        || old.order().number() > order.number()
                        || !old.call().equals(order.call()))) {
            return;
        }
        if (old == null && !state.guests().haveRoom(from, 1)) {
            Side full = Side.UNKNOWN.obstructed(CcbsReason.QUEUE_FULL);
            sender.route(new RoutedFlow.CcbsReport(sender.to(from), order.request(), role, full, null));
            return;
        }
        Watch watch =
                old == null ? new Watch(order, from, 0, Post.at(from), Post.at(from), null, null) : old.ordered(order);
        if (watch.post(role).isHere() && watch.post(role).ordered() == order.number()) {
            // It asks again after an outage.
            report(watch, role);
        }
        save(old, watch.post(role).isHere() ? watch : watch.with(role, Post.at(null)));
    }

    private void hear(Watch watch, Mni from, RoutedFlow.CcbsReport report) {
        Post post = watch.post(report.role());
        if (post.in() != null && report.side().obstacle() == CcbsReason.NOT_AVAILABLE) {
            // This one may be a transit SwMI's.
            save(watch, watch.with(report.role(), post.with(report.side())));
        } else if (from.equals(post.in())) {
            // If the party is said to be here and is not, its home will know.
            Mni where = state.home().equals(report.movedTo())
                    ? watch.party(report.role()).network()
                    : report.movedTo();
            Post heard =
                    where == null ? new Post(report.side(), from, post.ordered(), 0) : post.lost(watch.order(), where);
            save(
                    watch,
                    watch.with(
                            report.role(),
                            new Post(heard.side(), heard.in(), heard.ordered(), where == null ? 0 : post.moves() + 1)));
        }
    }

    private void answer(CcbsCommand.Answer answer) {
        Registration radio = state.registrations().of(answer.user());
        if (radio != null) {
            Stream<CcbsCommand.Listed> heldElsewhere = guestsOf(answer.user())
                    .map(watch -> new CcbsCommand.Listed(
                            watch.id(),
                            watch.call().called(),
                            watch.call().service(),
                            watch.order().expiresAt()));
            List<CcbsCommand.Listed> all = Stream.concat(answer.requests().stream(), heldElsewhere)
                    .limit(100)
                    .toList();
            state.record(new Fact.CcbsAnswered(
                    new CcbsCommand.Answer(answer.user(), answer.action(), answer.refusal(), all), radio.at()));
        }
    }

    private Optional<Watch> own(CcbsId id) {
        return Optional.ofNullable(state.watches().find(id))
                .filter(watch -> watch.origin() == null && !watch.hasEnded());
    }

    private Stream<Watch> guestsOf(Tsi user) {
        return state.watches().by(user).stream().filter(watch -> watch.origin() != null);
    }

    private void tellService(Tsi user, Action action, @Nullable CallId callId, @Nullable CcbsId request) {
        state.announce(
                Topic.CCBS_EVENTS,
                new CcbsEvent.FromRadio(
                        new UUID(random.nextLong(), random.nextLong()), user, action, callId, request, state.now()));
    }

    private void follow(@Nullable Call before, Call call) {
        if (call.release() != null
                && call.release().cause() == Cause.CALLED_PARTY_BUSY
                && call.calling().isLocal()) {
            announceBusy(call);
        }
        for (Watch watch : List.copyOf(state.watches().by(call.calling().tsi()))) {
            Side side = watch.caller().side();
            if (watch.order().step() == Step.CALL
                    && watch.caller().isHere()
                    && side.progress() == Progress.DONE
                    && call.id().equals(side.callId())) {
                save(watch, withCall(watch, call));
            }
        }
        refresh(call.calling().tsi());
        refresh(call.called().tsi());
        if (before != null && !before.called().tsi().equals(call.called().tsi())) {
            refresh(before.called().tsi());
        }
    }

    private void announceBusy(Call call) {
        // Of a chain of forwardings, the first user who was busy is the one whom the caller is waiting for.
        Tsi target = call.forwardedFrom().stream()
                .filter(user -> !state.calls().individualCallsOf(user).isEmpty()
                        || state.watches().guardOn(user) != null)
                .findFirst()
                .orElse(call.called().tsi());
        state.announce(
                Topic.CCBS_EVENTS,
                new CcbsEvent.Busy(
                        call.id(),
                        call.details(target, call.retention().forward()),
                        state.mayAskForCcbs(call.calling().tsi()),
                        state.hasCcbsFor(target),
                        state.now()));
    }

    private void refresh(Tsi user) {
        if (!state.watches().by(user).isEmpty() || !state.watches().on(user).isEmpty()) {
            Stream.concat(state.watches().by(user).stream(), state.watches().on(user).stream())
                    .map(Watch::id)
                    .toList()
                    .forEach(this::refresh);
        }
    }

    private void refresh(CcbsId id) {
        Watch watch = requireNonNull(state.watches().find(id));
        save(watch, watch);
    }

    /** Brings the watch up to date, and records and reports it if anything is new. */
    private void save(@Nullable Watch old, Watch changed) {
        Watch stored = old;
        Watch watch = posts.advance(changed);
        Side caller = watch.caller().side();
        if (watch.order().step() == Step.CALL
                && watch.caller().isHere()
                && caller.has(Progress.DONE, watch.order().number())
                && caller.callId() == null) {
            // The set-up must find the order in force, and the CCBS service must not hear of it without its call.
            state.record(new Fact.WatchSet(watch.id(), old, watch));
            stored = watch;
            watch = posts.advance(withCall(watch, setups.complete(watch.call(), watch.id(), watch.origin() == null)));
        }
        if (watch.equals(stored)) {
            return;
        }
        List<Role> news = new ArrayList<>();
        for (Role role : Role.values()) {
            if (watch.follows(role)
                    && (old == null
                            || !watch.post(role).side().equals(old.post(role).side()))) {
                news.add(role);
            }
        }
        Watch saved = news.isEmpty() ? watch : watch.observed();
        state.record(new Fact.WatchSet(saved.id(), stored, saved));
        if (saved.origin() != null) {
            news.forEach(role -> report(saved, role));
        } else if (!news.isEmpty()) {
            state.announce(
                    Topic.CCBS_EVENTS,
                    new CcbsEvent.Observation(
                            saved.id(),
                            saved.sequence(),
                            saved.caller().side(),
                            saved.target().side()));
        }
    }

    private void report(Watch watch, Role role) {
        sender.route(new RoutedFlow.CcbsReport(
                sender.to(requireNonNull(watch.origin())),
                watch.id(),
                role,
                watch.post(role).side(),
                null));
    }

    private static Watch withCall(Watch watch, Call call) {
        Progress progress = switch (call.state()) {
            case QUEUED, PREEMPTING, OFFERED -> Progress.DONE;
            case ALERTING, CONNECTED -> Progress.PRESENTED;
            case RELEASED -> Progress.FAILED;
        };
        Side side = watch.caller().side();
        return watch.with(
                Role.CALLER,
                watch.caller()
                        .with(new Side(
                                side.order(),
                                side.free(),
                                progress,
                                side.since(),
                                side.obstacle(),
                                call.id(),
                                call.release() == null ? null : call.release().cause())));
    }
}
