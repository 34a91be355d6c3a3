package io.swmi.callcontrol.domain.ccbs;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.call.Bearer;
import io.swmi.callcontrol.domain.call.Call;
import io.swmi.callcontrol.domain.call.Setups;
import io.swmi.callcontrol.domain.cell.Registration;
import io.swmi.callcontrol.domain.state.Fact;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsCommand.Order;
import io.swmi.common.messages.CcbsCommand.Step;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsEvent.Progress;
import io.swmi.common.messages.CcbsEvent.Side;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CcbsReason;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Carries out the CCBS service's orders, and tells it of every change in what it watches. An order is judged by how
 * things stand when it arrives, since the service decided on what it knew a moment ago.
 */
public final class Completions {
    /** How long a guard outlasts its step, for the next order to arrive. */
    static final Duration GUARD_MARGIN = Duration.ofSeconds(5);

    private final State state;
    private final Setups setups;
    private final Presence presence;
    private final RandomGenerator random;

    public Completions(State state, Setups setups, RandomGenerator random) {
        this.state = state;
        this.setups = setups;
        this.random = random;
        presence = new Presence(state);
    }

    public void obey(CcbsCommand command) {
        if (command instanceof Order order) {
            obey(order);
        } else if (command instanceof CcbsCommand.Answer answer) {
            Registration radio = state.registrations().of(answer.user());
            if (radio != null) {
                state.record(new Fact.CcbsAnswered(answer, radio.at()));
            }
        } else if (command instanceof CcbsCommand.Terms terms) {
            state.keepIfNewer(terms);
        }
    }

    /** Passes a radio's action on. The answer comes from the CCBS service. */
    public void ask(Tsi user, CcbsEvent.Action action, @Nullable CallId callId, @Nullable CcbsId request) {
        state.announce(
                Topic.CCBS_EVENTS,
                new CcbsEvent.FromRadio(
                        new UUID(random.nextLong(), random.nextLong()), user, action, callId, request, state.now()));
    }

    /** Looks again at the requests that a fact bears on. */
    public void follow(Fact fact) {
        if (fact instanceof Fact.CallChanged changed) {
            follow(changed.before(), changed.after());
        } else if (fact instanceof Fact.RegistrationSet set) {
            refresh(set.itsi());
        } else if (fact instanceof Fact.ProfileSet set) {
            refresh(set.profile().tsi());
        } else if (fact instanceof Fact.WatchSet set) {
            followGuard(set);
        } else if (fact instanceof Fact.SiteSet set && set.site() != null) {
            state.registrations().in(set.site().cell()).forEach(radio -> refresh(radio.itsi()));
        } else if (fact instanceof Fact.PolicySet) {
            List.copyOf(state.watches().all().values()).stream()
                    .filter(watch -> !watch.hasEnded())
                    .forEach(watch -> refresh(watch.id()));
        }
    }

    public void expire(Watch watch) {
        if (watch.guardedUntil() == null) {
            state.record(new Fact.WatchSet(watch.id(), watch, null));
        } else {
            save(watch, watch.withTarget(with(watch.target(), Progress.FAILED), null));
        }
    }

    private void obey(Order order) {
        Watch old = state.watches().find(order.request());
        if (old == null
                ? !state.now().isBefore(Watch.forgottenAt(order))
                : old.order().number() >= order.number()) {
            return;
        }
        Watch watch =
                guard(old, new Watch(order, old == null ? 0 : old.sequence(), Side.UNKNOWN, Side.UNKNOWN, null, null));
        boolean done = switch (order.step()) {
            case MONITOR, SUSPEND, GUARD, END -> true;
            case RECALL ->
                watch.guardedUntil() != null && presence.isFree(order.call().calling());
            case CALL -> order.notAfter() != null && state.now().isBefore(order.notAfter());
        };
        watch = watch.withCaller(begun(order, done), null);
        if (order.step() == Step.CALL && done) {
            // The set-up must find the order in force, and the CCBS service must not hear of it without its call.
            state.record(new Fact.WatchSet(watch.id(), old, watch));
            Call call = setups.complete(order.call(), order.request());
            save(watch, watch.withCaller(progressOf(watch.caller(), call), null));
        } else {
            save(old, watch);
        }
    }

    private Watch guard(@Nullable Watch old, Watch watch) {
        Order order = watch.order();
        boolean broken = old != null && old.order().step() == Step.GUARD && old.guardedUntil() == null;
        boolean holds = switch (order.step()) {
            case MONITOR, SUSPEND, END -> false;
            case GUARD -> presence.isFreeFor(watch);
            case RECALL -> presence.isFreeFor(watch) && !broken;
            case CALL -> old != null && old.guardedUntil() != null;
        };
        return watch.withTarget(
                begun(order, holds || !order.step().holdsTarget()),
                holds ? state.now().plusSeconds(order.seconds()).plus(GUARD_MARGIN) : null);
    }

    private void follow(@Nullable Call before, Call call) {
        if (call.release() != null && call.release().cause() == Cause.CALLED_PARTY_BUSY) {
            announceBusy(call);
        }
        for (Watch watch : List.copyOf(state.watches().by(call.calling().tsi()))) {
            if (watch.order().step() == Step.CALL
                    && watch.caller().progress() == Progress.DONE
                    && call.id().equals(watch.caller().callId())) {
                save(watch, watch.withCaller(progressOf(watch.caller(), call), watch.callerAt()));
            }
        }
        refresh(call.calling().tsi());
        refresh(call.called().tsi());
        if (before != null && !before.called().tsi().equals(call.called().tsi())) {
            refresh(before.called().tsi());
        }
    }

    /** One request's guard keeps B from the others. */
    private void followGuard(Fact.WatchSet set) {
        Watch any = requireNonNull(set.after() == null ? set.before() : set.after());
        List.copyOf(state.watches().on(any.call().called())).forEach(watch -> refresh(watch.id()));
    }

    private void announceBusy(Call call) {
        // Of a chain of forwardings, the first user who was busy is the one whom the caller is waiting for.
        Tsi target = call.forwardedFrom().stream()
                .filter(user -> !state.calls().individualCallsOf(user).isEmpty()
                        || state.watches().guardOn(user) != null)
                .findFirst()
                .orElse(call.called().tsi());
        Bearer bearer = call.bearer();
        CallDetails details = new CallDetails(
                call.calling().tsi(),
                target,
                bearer.service(),
                bearer.duplex(),
                bearer.broadcast(),
                call.priority(),
                call.retention().forward());
        state.announce(
                Topic.CCBS_EVENTS,
                new CcbsEvent.Busy(
                        call.id(), details, state.mayAskForCcbs(call.calling().tsi()), true, state.now()));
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

    /** Brings the watch up to date with A and B, and records and reports it if anything is new. */
    private void save(@Nullable Watch old, Watch changed) {
        Watch watch = lookAtTarget(lookAtCaller(changed));
        if (watch.equals(old)) {
            return;
        }
        boolean news = !watch.hasEnded()
                && (old == null
                        || !watch.caller().equals(old.caller())
                        || !watch.target().equals(old.target()));
        watch = news ? watch.observed() : watch;
        state.record(new Fact.WatchSet(watch.id(), old, watch));
        if (news) {
            state.announce(
                    Topic.CCBS_EVENTS,
                    new CcbsEvent.Observation(watch.id(), watch.sequence(), watch.caller(), watch.target(), false));
        }
    }

    private Watch lookAtCaller(Watch watch) {
        Registration radio = state.registrations().of(watch.call().calling());
        boolean free = presence.isFree(watch.call().calling());
        Side side = watch.isRecalling() && !free ? with(watch.caller(), Progress.FAILED) : watch.caller();
        return watch.withCaller(seen(side, free, presence.obstacleAtCaller(watch)), radio == null ? null : radio.at());
    }

    /** Any call of B's breaks the idle guard. Once A is recalled the guard holds, until the CCBS call has reached B. */
    private Watch lookAtTarget(Watch watch) {
        boolean free = presence.isFreeFor(watch);
        boolean over = !free && watch.guardedUntil() != null && watch.order().step() != Step.RECALL;
        Side side = over ? with(watch.target(), Progress.FAILED) : watch.target();
        return watch.withTarget(seen(side, free, presence.obstacleAtTarget(watch)), over ? null : watch.guardedUntil());
    }

    private static Side progressOf(Side side, Call call) {
        Progress progress = switch (call.state()) {
            case QUEUED, PREEMPTING, OFFERED -> Progress.DONE;
            case ALERTING, CONNECTED -> Progress.PRESENTED;
            case RELEASED -> Progress.FAILED;
        };
        return new Side(
                side.order(),
                side.free(),
                progress,
                side.since(),
                side.obstacle(),
                call.id(),
                call.release() == null ? null : call.release().cause());
    }

    private Side begun(Order order, boolean done) {
        return new Side(order.number(), false, done ? Progress.DONE : Progress.FAILED, state.now(), null, null, null);
    }

    private static Side with(Side side, Progress progress) {
        return new Side(
                side.order(), side.free(), progress, side.since(), side.obstacle(), side.callId(), side.cause());
    }

    private static Side seen(Side side, boolean free, @Nullable CcbsReason obstacle) {
        return new Side(side.order(), free, side.progress(), side.since(), obstacle, side.callId(), side.cause());
    }
}
