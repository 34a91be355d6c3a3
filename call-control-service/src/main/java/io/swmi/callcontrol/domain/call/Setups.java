package io.swmi.callcontrol.domain.call;

import io.swmi.callcontrol.domain.cell.Location;
import io.swmi.callcontrol.domain.cell.Registration;
import io.swmi.callcontrol.domain.floor.FloorRequests;
import io.swmi.callcontrol.domain.retention.CrvRules;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Checks a set-up in the order that decides its cause. A set-up that is refused disturbs no other call. */
public final class Setups {
    private final State state;
    private final CallIds ids;
    private final CrvRules crvs;
    private final Routing routing;
    private final Admission admission;
    private final Releases releases;
    private final FloorRequests floor;

    public Setups(
            State state,
            RandomGenerator random,
            CrvRules crvs,
            Routing routing,
            Admission admission,
            Releases releases,
            FloorRequests floor) {
        this.state = state;
        this.crvs = crvs;
        this.routing = routing;
        this.admission = admission;
        this.releases = releases;
        this.floor = floor;
        ids = new CallIds(
                random,
                state.calls().all().isEmpty() ? null : state.calls().all().lastKey());
    }

    /** {@code origin} is the site that sent the set-up, where a refusal goes if the caller is registered nowhere. */
    public Placed setUp(Setup setup, @Nullable Location origin) {
        Profile.Subscriber caller = state.subscriber(setup.calling());
        Call call = request(setup, caller, origin);
        if (caller == null) {
            return refuse(call, Cause.UNKNOWN_IDENTITY, "the caller is not a subscriber");
        }
        call = crvs.atSetUp(call, setup.crv());
        if (caller.barred() && !call.priority().isEmergency()) {
            return refuse(call, Cause.NOT_ALLOWED, "the caller is barred");
        }
        if (state.registrations().of(caller.tsi()) == null) {
            return refuse(call, Cause.NOT_ALLOWED, "the caller is not registered");
        }
        if (setup.called().equals(setup.calling())) {
            return refuse(call, Cause.NOT_ALLOWED, "a user cannot call itself");
        }
        if (!call.priority().isEmergency()
                && !state.calls().individualCallsOf(caller.tsi()).isEmpty()) {
            return refuse(call, Cause.CONCURRENT_SETUP, "the caller is in an individual call already");
        }
        Profile.Group group = state.group(setup.called());
        return group == null ? callUser(call) : callGroup(call, group);
    }

    private Call request(Setup setup, Profile.@Nullable Subscriber caller, @Nullable Location origin) {
        Registration registration = state.registrations().of(setup.calling());
        boolean group = state.group(setup.called()) != null;
        Bearer bearer = new Bearer(BasicService.of(group, setup.mode()), setup.duplex(), setup.broadcast());
        Priority priority = caller == null ? Priority.LOWEST : permitted(setup.priority(), caller);
        Call call = Call.requested(
                        ids.next(state.now()),
                        state.now(),
                        bearer,
                        new Party(setup.calling(), registration == null ? origin : registration.at()),
                        setup.called(),
                        group && !state.registrations().isAttached(setup.calling(), setup.called()),
                        priority)
                .noted(
                        state.now(),
                        Trace.Event.SETUP,
                        setup.calling() + " calls " + setup.called() + ": " + bearer + ", priority " + setup.priority()
                                + ".");
        if (caller == null || priority.equals(setup.priority())) {
            return call;
        }
        return call.noted(
                state.now(),
                Trace.Event.PRIORITY,
                "Lowered to priority " + priority
                        + (setup.priority().isEmergency()
                                ? ": the caller is denied emergency calls."
                                : ", the highest that the caller may use."));
    }

    private static Priority permitted(Priority asked, Profile.Subscriber caller) {
        if (asked.isEmergency() && caller.emergency()) {
            return asked;
        }
        return asked.atMost(caller.maxPriority()).atMost(Priority.HIGHEST_PREEMPTIVE);
    }

    private Placed callUser(Call call) {
        if (call.bearer().broadcast() && state.subscriber(call.called().tsi()) != null) {
            return refuse(call, Cause.INCOMPATIBLE, "only a group can be called by broadcast");
        }
        Call routed = routing.route(call);
        return new Placed(routed.isLive() ? admit(routed) : routed, false);
    }

    private Placed callGroup(Call call, Profile.Group group) {
        if (call.bearer().duplex()) {
            return refuse(call, Cause.INCOMPATIBLE, "a group call cannot be duplex");
        }
        Call running = state.calls().ofGroup(group.tsi());
        if (running == null) {
            return new Placed(admit(crvs.withPreset(call, group)), false);
        }
        if (call.outsideCaller() && !running.isCalling(call.calling().tsi())) {
            return refuse(call, Cause.CALLED_PARTY_BUSY, "the group has a call, and the caller is not attached to it");
        }
        if (running.bearer().service() != call.bearer().service()
                || (call.bearer().broadcast() && !running.bearer().broadcast())) {
            return refuse(call, Cause.CALLED_PARTY_BUSY, "the group has a call of another kind: " + running.bearer());
        }
        if (call.priority().isEmergency()
                && running.state().isWaiting()
                && !running.calling().cell().equals(call.calling().cell())) {
            // Joining would make the emergency wait for a channel in somebody else's cell.
            releases.release(
                    running, Cause.SWMI_REQUESTED, "emergency call " + call.id() + " to the same group replaces it");
            return new Placed(admit(crvs.withPreset(call, group)), false);
        }
        releaseOwnCalls(call);
        return new Placed(
                floor.join(state.calls().get(running.id()), call.calling().tsi(), call.priority()), true);
    }

    private Call admit(Call call) {
        releaseOwnCalls(call);
        return admission.admit(call);
    }

    /** Only an emergency call gets this far while its caller is in another. */
    private void releaseOwnCalls(Call emergency) {
        Tsi caller = emergency.calling().tsi();
        for (Call own : state.calls().individualCallsOf(caller)) {
            Cause cause =
                    own.state().isWaiting() && !own.isCalling(caller) ? Cause.CALLED_PARTY_BUSY : Cause.USER_REQUESTED;
            releases.release(state.calls().get(own.id()), cause, caller + " makes an emergency call");
        }
    }

    private Placed refuse(Call call, Cause cause, String why) {
        return new Placed(releases.release(call, cause, why), false);
    }
}
