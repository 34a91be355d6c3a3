package io.swmi.callcontrol.domain.services.ccbs;

import io.swmi.callcontrol.domain.model.CcbsParty;
import io.swmi.callcontrol.domain.model.MonitoredRequest;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CcbsCommand.Order;
import io.swmi.common.messages.CcbsCommand.Step;
import io.swmi.common.messages.CcbsEvent.Progress;
import io.swmi.common.messages.CcbsEvent.Side;
import io.swmi.common.messages.CcbsReason;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.RoutedFlow.Role;
import java.util.Objects;

/**
 * Carries out an order for A and for B, here or by sending it to where they are. An order is judged by how things stand
 * when it arrives, since the CCBS service decided on what it knew a moment ago.
 */
final class CcbsMonitor {

    private static final int MOVES_MAX = 16;

    private final State state;
    private final CcbsAvailability availability;
    private final CcbsPeers peers;

    CcbsMonitor(State state, CcbsPeers peers, CcbsCall calls) {
        this.state = state;
        this.peers = peers;
        availability = new CcbsAvailability(state, calls);
    }

    /** The request brought up to date. B is secured first, so that A is never recalled for nothing. */
    MonitoredRequest update(MonitoredRequest current) {
        MonitoredRequest monitored = unguardIfObstructed(update(update(current, Role.TARGET), Role.CALLER));
        Registration radio = monitored.caller().isHere()
                ? state.registrations().of(monitored.call().calling())
                : null;
        return monitored.withCallerAt(radio == null ? null : radio.at());
    }

    /** B is let go at once, without waiting for the CCBS service to end the request. */
    private static MonitoredRequest unguardIfObstructed(MonitoredRequest monitored) {
        boolean obstructed = monitored.caller().side().obstacle() != null
                || monitored.target().side().obstacle() != null;
        return obstructed && monitored.guardedUntil() != null ? monitored.unguarded() : monitored;
    }

    private MonitoredRequest update(MonitoredRequest current, Role role) {
        MonitoredRequest monitored = current.hasEnded() ? current : locate(current, role);
        CcbsParty party = monitored.party(role);
        Order order = monitored.order();
        boolean waitsForTarget = role == Role.CALLER
                && order.step() == Step.RECALL
                && monitored.follows(Role.TARGET)
                && !monitored.target().side().has(Progress.DONE, order.number());
        boolean due = party.ordered() < order.number() && !waitsForTarget;
        if (party.in() != null) {
            return monitored.origin() == null
                    ? monitored.with(role, updateRemote(monitored, role, party.in(), due))
                    : monitored;
        }
        if (role == Role.TARGET) {
            return observeTarget(due ? guard(monitored) : monitored);
        }
        return observeCaller(due ? recall(monitored) : monitored);
    }

    /** Follows a party that has migrated. Another SwMI's request is handed back to it, with where to look. */
    private MonitoredRequest locate(MonitoredRequest monitored, Role role) {
        CcbsParty party = monitored.party(role);
        Tsi user = monitored.identity(role);
        Mni where = state.servingNetwork(user);
        if (monitored.origin() != null) {
            if (!party.isHere() || where == null) {
                return monitored;
            }
            peers.report(monitored.origin(), monitored.id(), role, Side.UNKNOWN, where);
            return monitored.with(role, CcbsParty.at(monitored.origin()));
        }
        // Of another network's user who is not here, a report may have told us more than we know ourselves.
        boolean known = where != null && party.in() != null && !user.network().equals(state.home());
        return known || Objects.equals(where, party.in())
                ? monitored
                : monitored.with(role, party.lost(monitored.order(), where));
    }

    private CcbsParty updateRemote(MonitoredRequest monitored, Role role, Mni in, boolean due) {
        CcbsParty party = monitored.party(role);
        Order order = monitored.order();
        if (monitored.hasEnded()) {
            // The end is sent whatever is agreed by now, or the request would hold its place there.
            if (due) {
                peers.order(in, role, order);
            }
            return party.begun(order.number(), party.side());
        }
        CcbsReason obstacle = role == Role.CALLER ? availability.obstacleAtCaller(monitored) : null;
        if (obstacle != null || !state.trunks().hasCcbsTowards(in) || party.moves() > MOVES_MAX) {
            return party.with(party.side().obstructed(Objects.requireNonNullElse(obstacle, CcbsReason.NOT_AVAILABLE)));
        }
        if (!state.trunks().isUpTowards(in)) {
            return party.begun(order.number(), party.side()).lost(order, in);
        }
        if (due) {
            peers.order(in, role, order);
        }
        return due ? party.begun(order.number(), party.side()) : party;
    }

    private MonitoredRequest guard(MonitoredRequest monitored) {
        Order order = monitored.order();
        CcbsParty party = monitored.target();
        boolean broken =
                party.side().order() == order.number() - 1 && party.side().progress() == Progress.FAILED;
        boolean holds = switch (order.step()) {
            case MONITOR, SUSPEND, END -> false;
            case GUARD -> availability.isTargetFree(monitored);
            case RECALL -> availability.isTargetFree(monitored) && !broken;
            case CALL -> monitored.guardedUntil() != null;
        };
        Side side = begun(order, holds || !order.step().holdsTarget());
        boolean full = party.side().obstacle() == CcbsReason.QUEUE_FULL
                || (party.ordered() == 0 && party.moves() == 0 && availability.isQueueFull(monitored));
        return monitored
                .with(Role.TARGET, party.begun(order.number(), full ? side.obstructed(CcbsReason.QUEUE_FULL) : side))
                .guarding(
                        holds
                                ? state.now().plusSeconds(order.seconds()).plus(Timer.CCBS_GUARD_MARGIN.duration())
                                : null);
    }

    private MonitoredRequest recall(MonitoredRequest monitored) {
        Order order = monitored.order();
        boolean done = switch (order.step()) {
            case MONITOR, SUSPEND, GUARD, END -> true;
            case RECALL -> availability.isCallerFree(monitored);
            case CALL ->
                monitored.caller().side().has(Progress.DONE, order.number() - 1)
                        && order.notAfter() != null
                        && state.now().isBefore(order.notAfter());
        };
        return monitored.with(Role.CALLER, monitored.caller().begun(order.number(), begun(order, done)));
    }

    /** A recall that has begun is not withdrawn for lack of a channel: the call may queue for one. */
    private MonitoredRequest observeCaller(MonitoredRequest monitored) {
        boolean free = availability.isCallerFree(monitored);
        Side side = monitored.isRecalling() && !availability.canCallerAnswer(monitored)
                ? monitored.caller().side().failed()
                : monitored.caller().side();
        return monitored.with(
                Role.CALLER, monitored.caller().with(side.seen(free, availability.obstacleAtCaller(monitored))));
    }

    /** Any call of B's breaks the idle guard. Once A is recalled the guard holds, until the CCBS call has reached B. */
    private MonitoredRequest observeTarget(MonitoredRequest monitored) {
        boolean free = availability.isTargetFree(monitored);
        boolean over =
                !free && monitored.guardedUntil() != null && monitored.order().step() != Step.RECALL;
        Side side =
                over ? monitored.target().side().failed() : monitored.target().side();
        return monitored
                .with(Role.TARGET, monitored.target().with(side.seen(free, availability.obstacleAtTarget(monitored))))
                .guarding(over ? null : monitored.guardedUntil());
    }

    private Side begun(Order order, boolean done) {
        return new Side(order.number(), false, done ? Progress.DONE : Progress.FAILED, state.now(), null, null, null);
    }
}
