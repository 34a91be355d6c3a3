package io.swmi.callcontrol.domain.basic;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import io.swmi.callcontrol.domain.model.Bearer;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Party;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Setup;
import io.swmi.callcontrol.domain.model.SetupResult;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.retention.CrvRules;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Checks a set-up, in the order that decides its cause, and passes it to routing and admission. A refused set-up disturbs no other call. */
public final class SetupProcedure {
    private final MutableState state;
    private final CrvRules crvs;
    private final Availability availability;
    private final ReleaseProcedure releases;
    private final Admission admission;
    private final Routing routing;
    private final FloorRequests floorRequests;
    private final List<SupplementaryService> services;
    private final TimeOrderedIds ids;

    SetupProcedure(BasicCall basic, RandomGenerator random) {
        state = basic.state;
        crvs = basic.crvs;
        availability = basic.availability;
        releases = basic.releases;
        admission = basic.admission;
        routing = basic.routing;
        floorRequests = basic.floorRequests;
        services = basic.services;
        ids = new TimeOrderedIds(
                random,
                state.calls().all().descendingMap().values().stream()
                        .filter(call -> call.calling().isLocal())
                        .map(call -> call.id().value())
                        .findFirst()
                        .orElse(null));
    }

    SetupResult setUp(Setup setup, @Nullable Location origin) {
        if (setup.called() != null) {
            return checkAndPlace(request(setup, setup.called(), setup.priority(), origin));
        }
        for (SupplementaryService service : services) {
            SetupResult result = service.dial(setup, origin);
            if (result != null) {
                return result;
            }
        }
        Call call = request(setup, null, setup.priority(), origin);
        return requireNonNullElseGet(
                checkCaller(call, false),
                () -> refuse(
                        call,
                        Cause.UNKNOWN_EXTERNAL_SUBSCRIBER,
                        setup.dialled() + " is not an emergency number, and no other can be dialled"));
    }

    public SetupResult checkAndPlace(Call call) {
        return requireNonNullElseGet(checkCaller(call, false), () -> place(call));
    }

    /** The refusal, if the caller may not call. */
    public @Nullable SetupResult checkCaller(Call call, boolean ignoresBarring) {
        Profile.Subscriber caller = state.subscriber(call.calling().tsi());
        if (caller == null) {
            return refuse(call, Cause.UNKNOWN_IDENTITY, "the caller is not a subscriber");
        }
        if (caller.barred() && !call.priority().isEmergency() && !ignoresBarring) {
            return refuse(call, Cause.NOT_ALLOWED, "the caller is barred");
        }
        if (state.registrations().of(caller.tsi()) == null) {
            return refuse(call, Cause.NOT_ALLOWED, "the caller is not registered");
        }
        if (call.isCalling(call.called().tsi())) {
            return refuse(call, Cause.NOT_ALLOWED, "a user cannot call itself");
        }
        if (!call.priority().isEmergency() && availability.isBusy(caller.tsi())) {
            return refuse(call, Cause.CONCURRENT_SETUP, "the caller is in an individual call already");
        }
        return null;
    }

    /** For a call whose caller has been checked, here or in another SwMI. */
    public SetupResult place(Call call) {
        return call.isGroup() ? callGroup(call) : callUser(call);
    }

    /** The call that a set-up asks for, with the priority and the CRV that its caller may have. */
    public Call request(Setup setup, @Nullable Tsi destination, Priority asked, @Nullable Location origin) {
        // SSI 0 is nobody.
        Tsi called = requireNonNullElse(destination, Tsi.of(setup.calling().network(), 0));
        Profile.Subscriber caller = state.subscriber(setup.calling());
        boolean group = state.group(called) != null
                || (setup.broadcast() && !called.network().equals(state.home()) && state.subscriber(called) == null);
        Bearer bearer = new Bearer(BasicService.of(group, setup.mode()), setup.duplex(), setup.broadcast());
        Priority priority = caller == null ? Priority.LOWEST : permitted(asked, caller);
        String whom = setup.called() == null ? requireNonNullElse(setup.dialled(), "for help") : called.toString();
        Call call = begin(setup.calling(), called, bearer, priority, origin)
                .traced(
                        state.now(),
                        Trace.Event.SETUP,
                        setup.calling() + " calls " + whom + ": " + bearer + ", priority " + asked + ".");
        if (caller == null) {
            return call;
        }
        if (!priority.equals(asked)) {
            call = call.traced(
                    state.now(),
                    Trace.Event.PRIORITY,
                    "Lowered to priority " + priority
                            + (asked.isEmergency()
                                    ? ": the caller is denied emergency priority."
                                    : ", the highest that the caller may use."));
        }
        return crvs.atSetUp(call, setup.crv());
    }

    public Call begin(Tsi calling, Tsi called, Bearer bearer, Priority priority, @Nullable Location origin) {
        Registration registration = state.registrations().of(calling);
        boolean outside = bearer.service().isGroup() && !state.registrations().isAttached(calling, called);
        return Call.requested(
                new CallId(ids.next(state.now())),
                state.now(),
                bearer,
                new Party(calling, registration == null ? origin : registration.at()),
                called,
                outside,
                priority);
    }

    public static Priority permitted(Priority asked, Profile.Subscriber caller) {
        if (asked.isEmergency() && caller.emergency()) {
            return asked;
        }
        return asked.atMost(caller.maxPriority()).atMost(Priority.HIGHEST_PREEMPTIVE);
    }

    private SetupResult callUser(Call call) {
        if (call.bearer().broadcast() && state.subscriber(call.called().tsi()) != null) {
            return refuse(call, Cause.INCOMPATIBLE, "only a group can be called by broadcast");
        }
        Call routed = routing.route(call);
        return new SetupResult(routed.isLive() ? admit(routed) : routed, false);
    }

    private SetupResult callGroup(Call call) {
        if (call.bearer().duplex()) {
            return refuse(call, Cause.INCOMPATIBLE, "a group call cannot be duplex");
        }
        Call running = state.calls().ofGroup(call.called().tsi());
        String reservation = running == null && call.outsideCaller() ? routing.reservation(call) : null;
        if (reservation != null) {
            return refuse(call, Cause.CALLED_PARTY_BUSY, "the group is kept for " + reservation);
        }
        if (running == null) {
            return start(call);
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
        return new SetupResult(
                floorRequests.join(
                        state.calls().get(running.id()), call.calling().tsi(), call.priority()),
                true);
    }

    private SetupResult start(Call call) {
        Tsi group = call.called().tsi();
        Call routed = group.network().equals(state.home())
                ? crvs.withPreset(call, requireNonNull(state.group(group)))
                : routing.towardsHome(call);
        return new SetupResult(routed.isLive() ? admit(routed) : routed, false);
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
        for (Call own : availability.callsOf(caller)) {
            Cause cause =
                    own.state().isWaiting() && !own.isCalling(caller) ? Cause.CALLED_PARTY_BUSY : Cause.USER_REQUESTED;
            releases.release(state.calls().get(own.id()), cause, caller + " makes an emergency call");
        }
    }

    public SetupResult refuse(Call call, Cause cause, String why) {
        return new SetupResult(releases.release(call, cause, why), false);
    }
}
