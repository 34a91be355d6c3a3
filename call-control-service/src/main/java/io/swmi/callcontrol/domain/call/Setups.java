package io.swmi.callcontrol.domain.call;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import io.swmi.callcontrol.domain.ccbs.Guards;
import io.swmi.callcontrol.domain.cell.Location;
import io.swmi.callcontrol.domain.cell.Registration;
import io.swmi.callcontrol.domain.emergency.Psaps;
import io.swmi.callcontrol.domain.floor.FloorRequests;
import io.swmi.callcontrol.domain.retention.CrvRules;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.EmergencyCall;
import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Topic;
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
    private final Guards guards;
    private final Psaps psaps;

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
        guards = new Guards(state);
        psaps = new Psaps(state);
        ids = new CallIds(
                random,
                state.calls().all().descendingMap().values().stream()
                        .filter(call -> call.calling().isLocal())
                        .map(Call::id)
                        .findFirst()
                        .orElse(null));
    }

    /** {@code origin} is the site that sent the set-up, where a refusal goes if the caller is registered nowhere. */
    public Placed setUp(Setup setup, @Nullable Location origin) {
        if (setup.called() == null) {
            return callPsap(setup, origin);
        }
        Call call = request(setup, setup.called(), setup.priority(), origin);
        return requireNonNullElseGet(checkCaller(call, false), () -> place(call));
    }

    /**
     * The CCBS call: nothing of the original is asked for or granted anew (ETS 300 392-10-24, 4.3.9). Only what another
     * SwMI says of the original is held against the caller's rights.
     */
    public Call complete(CallDetails original, CcbsId request, boolean ourRequest) {
        Bearer bearer = Bearer.of(original);
        Profile.Subscriber caller = ourRequest ? null : state.subscriber(original.calling());
        Priority priority = caller == null
                ? original.priority()
                : permitted(original.priority().atMost(Priority.HIGHEST_PREEMPTIVE), caller);
        Call begun = begin(original.calling(), original.called(), bearer, priority, null)
                .noted(
                        state.now(),
                        Trace.Event.CCBS,
                        original.calling() + " calls " + original.called() + " to complete CCBS request " + request
                                + ": " + bearer + ", priority " + priority + ".");
        Call call = caller == null ? crvs.repeating(begun, original.crv()) : crvs.atSetUp(begun, original.crv());
        if (state.whereIs(original.called()) == null
                && bearer.service().isGroup() != (state.group(original.called()) != null)) {
            return releases.release(call, Cause.UNKNOWN_IDENTITY, original.called() + " has been deleted");
        }
        return requireNonNullElseGet(checkCaller(call, false), () -> place(call))
                .call();
    }

    /** A call that has come in on a trunk. Its caller's own SwMI has checked the caller. */
    public void takeIn(Call call) {
        Tsi called = call.called().tsi();
        if (!call.isGroup()) {
            callUser(call);
        } else if (called.network().equals(state.home()) && state.group(called) == null) {
            refuse(call, Cause.UNKNOWN_IDENTITY, called + " is not a group");
        } else {
            callGroup(call.priority().isEmergency() && call.upstream() == null ? crvs.asEmergency(call) : call);
        }
    }

    /** Routes one of our calls anew, after another SwMI has said where to. */
    public void tryAgain(Call call, boolean group) {
        if (group && !call.called().tsi().network().equals(state.home())) {
            callGroup(crvs.forward(call.toGroup(), call.retention().asked()));
        } else {
            callUser(call);
        }
    }

    private Placed callPsap(Setup setup, @Nullable Location origin) {
        Psaps.Choice choice = psaps.choose(setup);
        EmergencyRoutes.Destination destination = choice == null ? null : choice.destination();
        // SSI 0 is nobody.
        Tsi called = destination == null ? Tsi.of(setup.calling().network(), 0) : destination.tsi();
        Call call = request(setup, called, choice == null ? setup.priority() : Priority.EMERGENCY, origin);
        Placed refused = checkCaller(call, choice != null);
        if (refused != null || choice == null) {
            return requireNonNullElseGet(
                    refused,
                    () -> refuse(
                            call,
                            Cause.UNKNOWN_EXTERNAL_SUBSCRIBER,
                            setup.dialled() + " is not an emergency number, and no other can be dialled"));
        }
        Placed placed = destination == null
                ? refuse(call, Cause.CALLED_PARTY_NOT_REACHABLE, choice.why())
                : place(call.noted(state.now(), Trace.Event.SETUP, "An emergency call: " + choice.why() + "."));
        state.announce(
                Topic.EMERGENCIES,
                new EmergencyCall(
                        placed.call().id(),
                        setup.calling(),
                        call.calling().cell(),
                        setup.dialled(),
                        choice.service(),
                        destination == null ? null : destination.psap(),
                        destination == null ? null : called,
                        state.now()));
        return placed;
    }

    /** The refusal, if the caller may not call. */
    private @Nullable Placed checkCaller(Call call, boolean toPsap) {
        Profile.Subscriber caller = state.subscriber(call.calling().tsi());
        if (caller == null) {
            return refuse(call, Cause.UNKNOWN_IDENTITY, "the caller is not a subscriber");
        }
        if (caller.barred() && !call.priority().isEmergency() && !toPsap) {
            return refuse(call, Cause.NOT_ALLOWED, "the caller is barred");
        }
        if (state.registrations().of(caller.tsi()) == null) {
            return refuse(call, Cause.NOT_ALLOWED, "the caller is not registered");
        }
        if (call.isCalling(call.called().tsi())) {
            return refuse(call, Cause.NOT_ALLOWED, "a user cannot call itself");
        }
        if (!call.priority().isEmergency()
                && !state.calls().individualCallsOf(caller.tsi()).isEmpty()) {
            return refuse(call, Cause.CONCURRENT_SETUP, "the caller is in an individual call already");
        }
        return null;
    }

    private Placed place(Call call) {
        return call.isGroup() ? callGroup(call) : callUser(call);
    }

    private Call request(Setup setup, Tsi called, Priority asked, @Nullable Location origin) {
        Profile.Subscriber caller = state.subscriber(setup.calling());
        boolean group = state.group(called) != null
                || (setup.broadcast() && !called.network().equals(state.home()) && state.subscriber(called) == null);
        Bearer bearer = new Bearer(BasicService.of(group, setup.mode()), setup.duplex(), setup.broadcast());
        Priority priority = caller == null ? Priority.LOWEST : permitted(asked, caller);
        String whom = setup.called() == null ? requireNonNullElse(setup.dialled(), "for help") : called.toString();
        Call call = begin(setup.calling(), called, bearer, priority, origin)
                .noted(
                        state.now(),
                        Trace.Event.SETUP,
                        setup.calling() + " calls " + whom + ": " + bearer + ", priority " + asked + ".");
        if (caller == null) {
            return call;
        }
        if (!priority.equals(asked)) {
            call = call.noted(
                    state.now(),
                    Trace.Event.PRIORITY,
                    "Lowered to priority " + priority
                            + (asked.isEmergency()
                                    ? ": the caller is denied emergency priority."
                                    : ", the highest that the caller may use."));
        }
        return crvs.atSetUp(call, setup.crv());
    }

    private Call begin(Tsi calling, Tsi called, Bearer bearer, Priority priority, @Nullable Location origin) {
        Registration registration = state.registrations().of(calling);
        boolean outside = bearer.service().isGroup() && !state.registrations().isAttached(calling, called);
        return Call.requested(
                ids.next(state.now()),
                state.now(),
                bearer,
                new Party(calling, registration == null ? origin : registration.at()),
                called,
                outside,
                priority);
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

    private Placed callGroup(Call call) {
        if (call.bearer().duplex()) {
            return refuse(call, Cause.INCOMPATIBLE, "a group call cannot be duplex");
        }
        Call running = state.calls().ofGroup(call.called().tsi());
        if (running == null && call.outsideCaller() && guards.keepOut(call)) {
            return refuse(call, Cause.CALLED_PARTY_BUSY, "the group is kept for a CCBS call");
        }
        if (running == null) {
            return start(call);
        }
        if (call.calling().isRemote() && call.priority().isEmergency()) {
            return raiseFromPeer(call, running);
        }
        if (call.calling().isRemote()
                || call.revision() > 0
                || (call.outsideCaller()
                        && !(running.isCalling(call.calling().tsi())
                                && running.calling().isLocal()))) {
            return refuse(call, Cause.CALLED_PARTY_BUSY, "the group has a call, and the caller is not attached to it");
        }
        if (running.bearer().service() != call.bearer().service()
                || (call.bearer().broadcast() && !running.bearer().broadcast())) {
            return refuse(call, Cause.CALLED_PARTY_BUSY, "the group has a call of another kind: " + running.bearer());
        }
        if (call.priority().isEmergency()
                && running.state().isWaiting()
                && (running.upstream() != null
                        || !running.calling().cell().equals(call.calling().cell()))) {
            // Joining would make the emergency wait in somebody else's cell, or for a home that has not heard of the
            // call.
            releases.release(
                    running, Cause.SWMI_REQUESTED, "emergency call " + call.id() + " to the same group replaces it");
            return start(call);
        }
        releaseOwnCalls(call);
        return new Placed(
                floor.join(state.calls().get(running.id()), call.calling().tsi(), call.priority()), true);
    }

    /** The running call has not reached the caller's SwMI. Raised, it takes the circuit that the set-up gives back. */
    private Placed raiseFromPeer(Call emergency, Call running) {
        CellId trunk = emergency.calling().cell();
        Placed refused = refuse(emergency, Cause.CALLED_PARTY_BUSY, "the group has a call already");
        if (state.elsewhere(running.called().tsi()).trunks().contains(trunk)
                && running.bearer().service() == emergency.bearer().service()
                && !trunk.equals(running.upstream())) {
            floor.fromPeer(
                    state.calls().get(running.id()), trunk, emergency.calling().tsi(), DemandPriority.EMERGENCY);
        }
        return refused;
    }

    private Placed start(Call call) {
        Tsi group = call.called().tsi();
        Call routed = group.network().equals(state.home())
                ? crvs.withPreset(call, requireNonNull(state.group(group)))
                : routing.towardsHome(call);
        return new Placed(routed.isLive() ? admit(routed) : routed, false);
    }

    private Call admit(Call call) {
        if (call.revision() == 0 && call.calling().isLocal()) {
            releaseOwnCalls(call);
        }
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
