package io.swmi.callcontrol.domain.basic;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.domain.retention.PreemptionPlanner;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Tsi;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one place that says who is busy and who is not reachable. */
public final class Availability {
    private final State state;

    private final PreemptionPlanner planner;

    public Availability(State state) {
        this.state = state;
        planner = new PreemptionPlanner(state);
    }

    /** A user is busy while it is a party to an individual call that is not released. Listening to a group is not busy. */
    public boolean isBusy(Tsi user) {
        return !callsOf(user).isEmpty();
    }

    /** Whether the user talks in a group call, or waits for its floor or for a channel. Calls to it are still offered. */
    public boolean isActiveInGroupCall(Tsi user) {
        return state.calls().askedBy(user).stream().anyMatch(Call::isGroup);
    }

    /** The calls that make the user busy. */
    public List<Call> callsOf(Tsi user) {
        return state.calls().individualCallsOf(user);
    }

    /** A group is busy while it has a call. */
    public boolean isGroupBusy(Tsi group) {
        return state.calls().ofGroup(group) != null;
    }

    /** Where a call to the user is offered; null if it is not reachable. A lost site may still come back while a call rings. */
    public @Nullable Location locate(Tsi user) {
        Registration registration = state.registrations().of(user);
        return registration == null ? null : registration.at();
    }

    /** Whether the radios there are behind a lost link. */
    public boolean isCutOff(Location at) {
        Site site = at.site() == null ? null : state.sites().get(at.site());
        return site != null && site.link() == Site.Link.LOST;
    }

    /** Whether a call to the user would ring at once. */
    public boolean isFree(Tsi user) {
        Location at = locate(user);
        return at != null && !isCutOff(at) && !isBusy(user);
    }

    /** The called user's calls that must be pre-empted for this call to go ahead. */
    List<Call> inTheWayOf(Call call) {
        List<Call> calls = callsOf(call.called().tsi());
        if (calls.isEmpty() || call.called().isRemote()) {
            return List.of();
        }
        boolean waitsThere = calls.stream().anyMatch(other -> other.id().equals(call.id()));
        return calls.stream()
                .filter(other -> !other.id().equals(call.id()))
                // An emergency caller's own call is released whatever its CRV.
                .filter(other -> call.revision() > 0
                        || call.calling().isRemote()
                        || !other.involves(call.calling().tsi()))
                // Those that came later wait to pre-empt this call. Until they do, it may go ahead.
                .filter(other -> !(waitsThere
                        && other.state().isWaiting()
                        && other.priority().isAbove(call.priority())
                        && !other.priority().isEmergency()))
                .filter(other -> !(call.priority().isEmergency() && merelyQueues(other, call)))
                .toList();
    }

    /** A call that waits keeps no emergency from the user, whatever its CRV, unless it is the user's own emergency. */
    private boolean merelyQueues(Call other, Call emergency) {
        return other.state().isWaiting()
                && !planner.mayPreempt(emergency.priority(), other)
                && !(other.isCalling(emergency.called().tsi()) && other.isEmergency());
    }

    /** The connected duplex call that has the user's transmitter, if any. */
    @Nullable
    Call duplexCallOf(Tsi user) {
        return callsOf(user).stream()
                .filter(call -> call.bearer().duplex() && call.state() == CallState.CONNECTED)
                .findFirst()
                .orElse(null);
    }
}
