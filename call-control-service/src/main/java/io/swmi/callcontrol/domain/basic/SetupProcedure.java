package io.swmi.callcontrol.domain.basic;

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
    private final Routing routing;
    private final Rerouting rerouting;
    private final GroupSetup groups;
    private final List<SupplementaryService> services;
    private final TimeOrderedIds ids;

    SetupProcedure(BasicCall basic, RandomGenerator random) {
        state = basic.state;
        crvs = basic.crvs;
        availability = basic.availability;
        releases = basic.releases;
        routing = basic.routing;
        rerouting = basic.rerouting;
        groups = new GroupSetup(basic);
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

    /** The refusal, if the caller may not call. Neither priority 15 nor a dialled emergency number can be barred. */
    public @Nullable SetupResult checkCaller(Call call, boolean dialled) {
        Profile.Subscriber caller = state.subscriber(call.calling().tsi());
        if (caller == null) {
            return refuse(call, Cause.UNKNOWN_IDENTITY, "the caller is not a subscriber");
        }
        if (caller.disabled()) {
            return refuse(call, Cause.NOT_ALLOWED, "the caller is disabled");
        }
        Call running = call.isGroup() ? state.calls().ofGroup(call.called().tsi()) : null;
        boolean emergency = dialled
                || call.priority().isEmergency()
                || (running != null && running.callers().hasEmergencyOf(caller.tsi()));
        String denial = emergency ? null : CallRights.denialOfCalling(caller, call.bearer());
        if (denial != null) {
            return refuse(call, Cause.NOT_ALLOWED, "the caller " + denial);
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
        return place(call, false);
    }

    /** {@code networkInitiated}: the rules place it for a radio that has sent no set-up, and so expects no answer to one. */
    public SetupResult place(Call call, boolean networkInitiated) {
        return call.isGroup() ? groups.place(call, networkInitiated) : callUser(call);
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
        return new SetupResult(rerouting.admitOrFail(routing.route(call)), false);
    }

    public SetupResult refuse(Call call, Cause cause, String why) {
        return new SetupResult(releases.release(call, cause, why), false);
    }
}
