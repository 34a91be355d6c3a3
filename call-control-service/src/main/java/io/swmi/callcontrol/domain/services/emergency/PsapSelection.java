package io.swmi.callcontrol.domain.services.emergency;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.basic.Admission;
import io.swmi.callcontrol.domain.basic.Availability;
import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.basic.Routing;
import io.swmi.callcontrol.domain.model.Bearer;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.CallEvent;
import io.swmi.callcontrol.domain.model.Callers;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Party;
import io.swmi.callcontrol.domain.model.PsapLine;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Trunk;
import io.swmi.callcontrol.domain.retention.CrvRules;
import io.swmi.callcontrol.domain.retention.PreemptionPlan;
import io.swmi.callcontrol.domain.retention.PreemptionPlanner;
import io.swmi.callcontrol.domain.retention.Victim;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.Tsi;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ranks the destinations in an emergency call's line by what a call to each would meet. It changes nothing. */
final class PsapSelection {

    /** Best first. */
    enum Rank {
        FREE,
        BUSY_BUT_PREEMPTIBLE,
        /** Its site's link is lost, and may come back while the call rings. */
        CUT_OFF,
        NO_CHANNEL,
        BUSY,
        UNREACHABLE;

        boolean isReady() {
            return compareTo(BUSY_BUT_PREEMPTIBLE) <= 0;
        }
    }

    record Choice(Tsi destination, Rank rank) {}

    private final State state;
    private final CrvRules crvs;
    private final Availability availability;
    private final PreemptionPlanner planner;
    private final Admission admission;
    private final Routing routing;

    PsapSelection(BasicCall basic) {
        state = basic.state;
        crvs = basic.crvs;
        availability = basic.availability;
        planner = basic.planner;
        admission = basic.admission;
        routing = basic.routing;
    }

    /** The first of the best rank among those that have not failed or been busy in this round; null if none can be reached. */
    @Nullable
    Choice choose(Call call, Predicate<Tsi> considered) {
        PsapLine line = requireNonNull(call.line());
        // The call waits for a busy PSAP rather than ring one that is marked unavailable.
        boolean anyAvailable = line.destinations().stream().allMatch(EmergencyRoutes.Destination::available)
                || line.destinations().stream()
                        .anyMatch(each -> each.available()
                                && !line.failed().contains(each.tsi())
                                && rank(call, each.tsi()) != Rank.UNREACHABLE);
        return line.destinations().stream()
                .filter(each -> each.available() || !anyAvailable)
                .map(EmergencyRoutes.Destination::tsi)
                .filter(tsi -> considered.test(tsi)
                        && !line.failed().contains(tsi)
                        && !line.busy().contains(tsi))
                .map(tsi -> new Choice(tsi, rank(call, tsi)))
                .filter(choice -> choice.rank() != Rank.UNREACHABLE)
                .min(Comparator.comparing(Choice::rank))
                .orElse(null);
    }

    /** The call as if it had been made to that destination. Duplex to a group becomes simplex. */
    Call aim(Call current, Tsi destination) {
        PsapLine line = requireNonNull(current.line());
        boolean group = isGroup(current, destination);
        boolean alternative = line.destinations().stream()
                .anyMatch(other ->
                        !other.tsi().equals(destination) && !line.failed().contains(other.tsi()));
        Call call = current.after(CallEvent.QUEUE, state.now())
                .withCalled(new Party(destination, null), List.of())
                .withBearer(
                        new Bearer(
                                BasicService.of(
                                        group, current.bearer().service().mode()),
                                line.duplex() && !group,
                                false),
                        group
                                && !state.registrations()
                                        .isAttached(current.calling().tsi(), destination))
                .withRetention(current.retention().withoutBackward())
                .withCallers(Callers.NONE)
                .withBusyUser(null)
                .withPath(null)
                .withLine(line.at(destination), alternative);
        return group == current.isGroup()
                ? call
                : crvs.forward(call, call.retention().asked());
    }

    /** For a call that has been forwarded from its destination, and waits. */
    boolean isReady(Call call) {
        PreemptionPlan plan = admission.preview(call);
        return plan.outcome() != PreemptionPlan.Outcome.CALLED_BUSY
                && plan.shortCells().stream().allMatch(call.calling().cell()::equals);
    }

    private Rank rank(Call call, Tsi destination) {
        if (call.isCalling(destination)) {
            return Rank.UNREACHABLE;
        }
        if (isGroup(call, destination)) {
            return rankGroup(call, destination);
        }
        Routing.Result routed = routing.route(aim(call, destination));
        if (routed.failure() != null) {
            return routed.failure() == Cause.CALLED_PARTY_BUSY ? Rank.BUSY : Rank.UNREACHABLE;
        }
        PreemptionPlan plan = admission.preview(routed.call());
        // Without a channel in the caller's own cell, every destination has to wait alike.
        if (plan.shortCells().stream()
                .anyMatch(cell -> !cell.equals(call.calling().cell()))) {
            return Rank.NO_CHANNEL;
        }
        if (availability.isCutOff(requireNonNull(routed.call().called().at()))) {
            return Rank.CUT_OFF;
        }
        return plan.victims().stream().anyMatch(Victim::ofCalledUser) ? Rank.BUSY_BUT_PREEMPTIBLE : Rank.FREE;
    }

    /** A group takes several callers, so it is never busy. It is as good as its best placed member. */
    private Rank rankGroup(Call call, Tsi group) {
        Call running = state.calls().ofGroup(group);
        Trunk home = state.trunks().towards(group.network());
        Stream<Location> here = state.registrations().attachedTo(group).stream()
                .filter(member -> !call.isCalling(member.itsi()))
                .map(Registration::at);
        Stream<Location> elsewhere = Stream.concat(
                        state.remoteLocation(group).trunks().stream(),
                        Stream.ofNullable(home).map(Trunk::id))
                .filter(trunk -> state.trunks().get(trunk).isUp())
                .map(Location::in);
        return Stream.concat(here, elsewhere)
                .map(at -> {
                    boolean hasChannel = at.cell().equals(call.calling().cell())
                            || (running != null && running.heldChannels(at.cell()) > 0)
                            || planner.hasChannelFor(call.priority(), at.cell());
                    return !hasChannel ? Rank.NO_CHANNEL : availability.isCutOff(at) ? Rank.CUT_OFF : Rank.FREE;
                })
                .min(Comparator.naturalOrder())
                .orElse(Rank.UNREACHABLE);
    }

    /** Of another network's group, only a redirection may have told. */
    private boolean isGroup(Call call, Tsi destination) {
        return state.group(destination) != null
                || (call.isGroup()
                        && call.called().tsi().equals(destination)
                        && !destination.network().equals(state.home()));
    }
}
