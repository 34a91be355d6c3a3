package io.swmi.callcontrol.domain.basic;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.CallEvent;
import io.swmi.callcontrol.domain.model.Caller;
import io.swmi.callcontrol.domain.model.Callers;
import io.swmi.callcontrol.domain.model.Demand;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.TransmissionEnd;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.CallFlow;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What users ask of the floor (EN 300 392-1, annex E.3). */
public final class FloorRequests {
    /** The reasons for which a proper demand is denied, as against those for which it is a mistake. */
    public static final Set<String> DENIALS =
            Set.of("BROADCAST", "BARRED", "NOT_SUBSCRIBED", "IN_DUPLEX_CALL", "NO_CHANNEL", "FLOOR_QUEUE_FULL");

    private final MutableState state;
    private final Availability availability;
    private final Participants participants;
    private final FloorControl floors;
    private final CallerControl callers;
    private final OwnCalls ownCalls;
    private final Joining joining;
    private final Leaving leaving;
    private final RemoteSide remote;

    FloorRequests(BasicCall basic) {
        state = basic.state;
        availability = basic.availability;
        participants = basic.participants;
        floors = basic.floors;
        callers = basic.callers;
        ownCalls = basic.ownCalls;
        joining = basic.joining;
        leaving = basic.leaving;
        remote = basic.remote;
    }

    /** Every demand of an emergency caller is an emergency demand. One to a group needs no attachment, and no connection yet. */
    Call demand(Call call, Tsi by, DemandPriority asked) {
        Profile.Subscriber user = state.subscriber(by);
        DemandPriority priority = user == null ? asked : asked.permittedTo(user);
        boolean emergency = priority == DemandPriority.EMERGENCY;
        Location outside = emergency && call.isGroup() ? availability.locate(by) : null;
        Location at = outside != null ? outside : participants.require(call, by);
        if (outside == null) {
            requireFloor(call, CallEvent.DEMAND_FLOOR);
        }
        Caller known = call.callers().of(by);
        if (emergency || (known != null && known.isEmergency())) {
            return demandAsEmergency(
                    call,
                    Caller.waiting(
                            by,
                            at,
                            emergency
                                    ? Priority.EMERGENCY
                                    : requireNonNull(known).priority(),
                            false));
        }
        Demand demand = new Demand(by, priority, at);
        Refusal denial = floors.denial(call, demand);
        if (denial != null) {
            throw denial;
        }
        return state.save(callers.place(call, demand));
    }

    /** Ends a transmission or withdraws a demand. With neither it does nothing, since it may have crossed an interruption. */
    public Call cease(Call call, Tsi by) {
        participants.require(call, by);
        requireFloor(call, CallEvent.CEASE_FLOOR);
        return call.callers().any(caller -> caller.user().equals(by) && caller.waits() && !caller.isEmergency())
                ? leaving.leave(call, by, Cause.USER_REQUESTED, by + " withdraws its demand")
                : withdraw(call, by);
    }

    /** A demand, or with no priority its end, from a user behind a trunk. That user's SwMI has checked its rights. */
    public void fromPeer(
            Call current,
            CellId trunk,
            Tsi user,
            @Nullable DemandPriority priority,
            CallFlow.@Nullable EmergencyEnd end) {
        boolean party = current.isGroup()
                ? state.registrations().of(user) == null
                : current.called().tsi().equals(user);
        boolean elsewhere = current.callers()
                        .any(caller -> caller.user().equals(user)
                                && !caller.at().cell().equals(trunk))
                || (current.upstream() == null
                        && current.floor()
                                .demands()
                                .anyMatch(demand -> demand.user().equals(user)
                                        && !demand.at().cell().equals(trunk)));
        if (!party || current.bearer().duplex() || (elsewhere && priority != DemandPriority.EMERGENCY)) {
            return;
        }
        if (priority == DemandPriority.EMERGENCY) {
            // The user may have come from another SwMI, whose word of that is still on its way.
            Call call = elsewhere && current.upstream() == null
                    ? floors.set(current, current.floor().ceasedBy(user, TransmissionEnd.UNREACHABLE))
                    : current;
            demandAsEmergency(call, Caller.waiting(user, Location.in(trunk), Priority.EMERGENCY, false));
        } else if (priority != null) {
            state.save(callers.place(current, new Demand(user, priority, Location.in(trunk))));
        } else if (end != null) {
            leaving.leave(
                    current, user, end, Cause.USER_REQUESTED, "the emergency of " + user + " has ended in its SwMI");
        } else {
            withdraw(current, user);
        }
    }

    /** The talker has given no sign of life, or has talked for as long as the policy allows. */
    Call expireTalker(Call current, Timer timer) {
        Tsi talker = requireNonNull(current.floor().talkingParty());
        Call call = timer == Timer.TRANSMISSION
                ? current.traced(
                        state.now(), Trace.Event.FLOOR, talker + " has talked for as long as the policy allows.")
                : current;
        return state.save(callers.serve(floors.set(
                call.withCallers(call.callers().listening(talker)),
                call.floor().passedOn(TransmissionEnd.TIMER_EXPIRED))));
    }

    Call withdraw(Call current, Tsi by) {
        Call call = current.withCallers(current.callers().listening(by));
        if (call.upstream() != null) {
            remote.requestFloor(call, by, null, null);
        } else if (call.floor().has(by)) {
            call = call.floor().isQueued(by)
                    ? call.traced(state.now(), Trace.Event.FLOOR, by + " withdraws its demand.")
                    : call;
            call = callers.serve(floors.set(call, call.floor().ceasedBy(by, TransmissionEnd.CEASED)));
        }
        return call.equals(current) ? call : state.save(call);
    }

    private Call demandAsEmergency(Call call, Caller caller) {
        Caller known = call.callers().of(caller.user());
        if (known != null
                && known.status() == Caller.Status.DEMANDING
                && known.at().equals(caller.at())
                && known.priority().equals(caller.priority())) {
            return state.save(callers.place(call, known.demand()));
        }
        if (known == null && call.callers().all().size() >= Callers.MAX) {
            return call;
        }
        if (caller.isLocal()) {
            ownCalls.releaseForDemand(caller.user(), call);
        }
        Call current = state.calls().get(call.id());
        return joining.enter(current.revision() == call.revision() ? call : current, caller);
    }

    private static void requireFloor(Call call, CallEvent event) {
        if (call.bearer().duplex()) {
            throw Refusal.conflict("NO_FLOOR", "a duplex call has no floor: both parties talk at once");
        }
        event.requireLegal(call, "nobody can talk yet");
    }
}
