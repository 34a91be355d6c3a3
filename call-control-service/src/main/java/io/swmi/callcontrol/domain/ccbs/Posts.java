package io.swmi.callcontrol.domain.ccbs;

import io.swmi.callcontrol.domain.cell.Registration;
import io.swmi.callcontrol.domain.isi.Sender;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CcbsCommand.Order;
import io.swmi.common.messages.CcbsCommand.Step;
import io.swmi.common.messages.CcbsEvent.Progress;
import io.swmi.common.messages.CcbsEvent.Side;
import io.swmi.common.messages.CcbsReason;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.RoutedFlow;
import io.swmi.common.messages.isi.RoutedFlow.Role;
import java.time.Duration;
import java.util.Objects;

/**
 * Carries out an order for A and for B, here or by sending it to where they are. An order is judged by how things stand
 * when it arrives, since the CCBS service decided on what it knew a moment ago.
 */
final class Posts {
    /** How long a guard outlasts its step, for the next order to arrive. */
    static final Duration GUARD_MARGIN = Duration.ofSeconds(5);

    private static final int MOVES_MAX = 16;

    private final State state;
    private final Presence presence;
    private final Sender sender;

    Posts(State state) {
        this.state = state;
        presence = new Presence(state);
        sender = new Sender(state);
    }

    /** The watch brought up to date. B is secured first, so that A is never recalled for nothing. */
    Watch advance(Watch current) {
        Watch watch = tend(tend(current, Role.TARGET), Role.CALLER);
        Registration radio =
                watch.caller().isHere() ? state.registrations().of(watch.call().calling()) : null;
        return watch.withCallerAt(radio == null ? null : radio.at());
    }

    private Watch tend(Watch current, Role role) {
        Watch watch = current.hasEnded() ? current : locate(current, role);
        Post post = watch.post(role);
        Order order = watch.order();
        boolean waitsForTarget = role == Role.CALLER
                && order.step() == Step.RECALL
                && watch.follows(Role.TARGET)
                && !watch.target().side().has(Progress.DONE, order.number());
        boolean due = post.ordered() < order.number() && !waitsForTarget;
        if (post.in() != null) {
            return watch.origin() == null ? watch.with(role, tendRemote(watch, role, post.in(), due)) : watch;
        }
        if (role == Role.TARGET) {
            return lookAtTarget(due ? guard(watch) : watch);
        }
        return lookAtCaller(due ? recall(watch) : watch);
    }

    /** Follows a party that has migrated. Another SwMI's request is handed back to it, with where to look. */
    private Watch locate(Watch watch, Role role) {
        Post post = watch.post(role);
        Tsi party = watch.party(role);
        Mni where = state.whereIs(party);
        if (watch.origin() != null) {
            if (!post.isHere() || where == null) {
                return watch;
            }
            sender.route(new RoutedFlow.CcbsReport(sender.to(watch.origin()), watch.id(), role, Side.UNKNOWN, where));
            return watch.with(role, Post.at(watch.origin()));
        }
        // Of another network's user who is not here, a report may have told us more than we know ourselves.
        boolean known = where != null && post.in() != null && !party.network().equals(state.home());
        return known || Objects.equals(where, post.in()) ? watch : watch.with(role, post.lost(watch.order(), where));
    }

    private Post tendRemote(Watch watch, Role role, Mni in, boolean due) {
        Post post = watch.post(role);
        Order order = watch.order();
        if (!state.trunks().hasCcbsTowards(in) || post.moves() > MOVES_MAX) {
            return post.with(post.side().obstructed(CcbsReason.NOT_AVAILABLE));
        }
        if (!state.trunks().isUpTowards(in) && !watch.hasEnded()) {
            return post.begun(order.number(), post.side()).lost(order, in);
        }
        if (due) {
            sender.route(new RoutedFlow.CcbsOrder(sender.to(in), role, order));
        }
        return due ? post.begun(order.number(), post.side()) : post;
    }

    private Watch guard(Watch watch) {
        Order order = watch.order();
        Post post = watch.target();
        boolean broken =
                post.side().order() == order.number() - 1 && post.side().progress() == Progress.FAILED;
        boolean holds = switch (order.step()) {
            case MONITOR, SUSPEND, END -> false;
            case GUARD -> presence.isTargetFree(watch);
            case RECALL -> presence.isTargetFree(watch) && !broken;
            case CALL -> watch.guardedUntil() != null;
        };
        Side side = begun(order, holds || !order.step().holdsTarget());
        boolean full = post.side().obstacle() == CcbsReason.QUEUE_FULL
                || (post.ordered() == 0 && post.moves() == 0 && presence.isQueueFull(watch));
        return watch.with(Role.TARGET, post.begun(order.number(), full ? side.obstructed(CcbsReason.QUEUE_FULL) : side))
                .guarding(holds ? state.now().plusSeconds(order.seconds()).plus(GUARD_MARGIN) : null);
    }

    private Watch recall(Watch watch) {
        Order order = watch.order();
        boolean done = switch (order.step()) {
            case MONITOR, SUSPEND, GUARD, END -> true;
            case RECALL -> presence.isCallerFree(watch);
            case CALL ->
                watch.caller().side().has(Progress.DONE, order.number() - 1)
                        && order.notAfter() != null
                        && state.now().isBefore(order.notAfter());
        };
        return watch.with(Role.CALLER, watch.caller().begun(order.number(), begun(order, done)));
    }

    private Watch lookAtCaller(Watch watch) {
        boolean free = presence.isCallerFree(watch);
        Side side = watch.isRecalling() && !free
                ? watch.caller().side().failed()
                : watch.caller().side();
        return watch.with(Role.CALLER, watch.caller().with(side.seen(free, presence.obstacleAtCaller(watch))));
    }

    /** Any call of B's breaks the idle guard. Once A is recalled the guard holds, until the CCBS call has reached B. */
    private Watch lookAtTarget(Watch watch) {
        boolean free = presence.isTargetFree(watch);
        boolean over = !free && watch.guardedUntil() != null && watch.order().step() != Step.RECALL;
        Side side = over ? watch.target().side().failed() : watch.target().side();
        return watch.with(Role.TARGET, watch.target().with(side.seen(free, presence.obstacleAtTarget(watch))))
                .guarding(over ? null : watch.guardedUntil());
    }

    private Side begun(Order order, boolean done) {
        return new Side(order.number(), false, done ? Progress.DONE : Progress.FAILED, state.now(), null, null, null);
    }
}
