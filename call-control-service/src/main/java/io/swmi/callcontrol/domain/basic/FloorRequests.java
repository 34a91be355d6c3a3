package io.swmi.callcontrol.domain.basic;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.CallEvent;
import io.swmi.callcontrol.domain.model.Demand;
import io.swmi.callcontrol.domain.model.Floor;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.retention.CrvRules;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.TransmissionEnd;
import io.swmi.common.messages.Tsi;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What users ask of the floor (EN 300 392-1, annex E.3). */
public final class FloorRequests {
    /** The reasons for which a proper demand is denied, as against those for which it is a mistake. */
    public static final Set<String> DENIALS = Set.of("BROADCAST", "BARRED", "NO_CHANNEL", "FLOOR_QUEUE_FULL");

    private final MutableState state;
    private final CrvRules crvs;
    private final Participants participants;
    private final FloorControl floors;
    private final Admission admission;
    private final RemoteSide remote;

    FloorRequests(BasicCall basic) {
        state = basic.state;
        crvs = basic.crvs;
        participants = basic.participants;
        floors = basic.floors;
        admission = basic.admission;
        remote = basic.remote;
    }

    Call demand(Call call, Tsi by, DemandPriority asked) {
        Location at = participants.require(call, by);
        requireFloor(call, CallEvent.DEMAND_FLOOR);
        Demand demand = new Demand(by, asked.permittedTo(requireNonNull(state.subscriber(by))), at);
        Refusal denial = denial(call, demand);
        if (denial != null && demand.priority() != DemandPriority.EMERGENCY) {
            throw denial;
        }
        return state.save(place(call, demand));
    }

    /** A member's set-up to a group that has a call is that member pressing the talk key. */
    public Call join(Call call, Tsi by, Priority priority) {
        Call joined = call.traced(
                state.now(), Trace.Event.SETUP, by + " calls the group at priority " + priority + " and joins.");
        Location at = participants.locate(call, by);
        return state.save(at == null ? joined : place(joined, new Demand(by, DemandPriority.of(priority), at)));
    }

    /** Ends a transmission or withdraws a demand. With neither it does nothing, since it may have crossed an interruption. */
    public Call cease(Call call, Tsi by) {
        participants.require(call, by);
        requireFloor(call, CallEvent.CEASE_FLOOR);
        return withdraw(call, by);
    }

    /** A demand, or with no priority its end, from a user behind a trunk. That user's SwMI has checked its rights. */
    public void fromPeer(Call call, CellId trunk, Tsi user, @Nullable DemandPriority priority) {
        boolean party = call.isGroup()
                ? state.registrations().of(user) == null
                : call.called().tsi().equals(user);
        boolean own = call.floor()
                .demands()
                .noneMatch(demand -> demand.user().equals(user)
                        && call.upstream() == null
                        && !demand.at().cell().equals(trunk));
        if (!party || !own || call.bearer().duplex()) {
            return;
        }
        if (priority == null) {
            withdraw(call, user);
        } else {
            state.save(place(call, new Demand(user, priority, Location.in(trunk))));
        }
    }

    private Call withdraw(Call call, Tsi by) {
        if (call.upstream() != null) {
            remote.requestFloor(call, by, null);
            return call;
        }
        if (call.floor().isTalking(by)) {
            return state.save(floors.set(call, call.floor().passedOn(TransmissionEnd.CEASED)));
        }
        if (call.floor().isQueued(by)) {
            return state.save(call.withFloor(call.floor().without(by))
                    .traced(state.now(), Trace.Event.FLOOR, by + " withdraws its demand."));
        }
        return call;
    }

    Call expireTalker(Call call) {
        return state.save(floors.set(call, call.floor().passedOn(TransmissionEnd.TIMER_EXPIRED)));
    }

    private Call place(Call current, Demand demand) {
        if (current.upstream() != null) {
            remote.requestFloor(current, demand.user(), demand.priority());
            return current.traced(
                    state.now(),
                    Trace.Event.FLOOR,
                    "The " + demand.priority() + " demand of " + demand.user() + " goes to the controlling SwMI.");
        }
        Call call = demand.priority() == DemandPriority.EMERGENCY ? raise(current, demand) : current;
        if (call.state() != CallState.CONNECTED) {
            return call;
        }
        Refusal denial = denial(call, demand);
        if (denial != null) {
            return call.traced(
                    state.now(),
                    Trace.Event.FLOOR,
                    demand.user() + " does not get the floor: " + denial.getMessage() + ".");
        }
        Call changed = floors.set(call, call.floor().with(demand));
        if (changed.floor().isTalking(demand.user())) {
            return floors.restartTimers(changed);
        }
        return changed.traced(
                state.now(),
                Trace.Event.FLOOR,
                demand.user() + " waits for the floor with a " + demand.priority() + " demand.");
    }

    /** An emergency demand makes the whole call an emergency call, for the rest of its life. */
    private Call raise(Call current, Demand demand) {
        Call call = current;
        if (!call.priority().isEmergency()) {
            call = crvs.asEmergency(call.withPriority(Priority.EMERGENCY)
                    .withDeadline(Timer.CALL_LENGTH, null)
                    .traced(
                            state.now(),
                            Trace.Event.PRIORITY,
                            "Raised to emergency priority by " + demand.user() + "."));
            call = admission.keepQueuedAsEmergency(call);
        }
        Leg leg = call.leg(demand.at().cell());
        return call.state() == CallState.CONNECTED && leg != null && !leg.held() ? admission.reach(call, leg) : call;
    }

    private @Nullable Refusal denial(Call call, Demand demand) {
        boolean emergency = demand.priority() == DemandPriority.EMERGENCY;
        if (call.bearer().broadcast() && !call.isCalling(demand.user())) {
            return Refusal.conflict("BROADCAST", "only the caller talks in a broadcast call");
        }
        if (call.isGroup()
                && !emergency
                && !demand.at().cell().isTrunk()
                && requireNonNull(state.subscriber(demand.user())).barred()) {
            return Refusal.conflict("BARRED", "a barred user may only listen to a group");
        }
        if (call.heldChannels(demand.at().cell()) == 0) {
            return Refusal.conflict(
                    "NO_CHANNEL",
                    "the call has no channel in cell " + demand.at().cell());
        }
        return call.floor().accepts(demand)
                ? null
                : Refusal.conflict("FLOOR_QUEUE_FULL", Floor.QUEUE_LENGTH_MAX + " demands are waiting already");
    }

    private static void requireFloor(Call call, CallEvent event) {
        if (call.bearer().duplex()) {
            throw Refusal.conflict("NO_FLOOR", "a duplex call has no floor: both parties talk at once");
        }
        event.requireLegal(call, "nobody can talk yet");
    }
}
