package io.swmi.callcontrol.domain.services.ccbs;

import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.basic.ReleaseProcedure;
import io.swmi.callcontrol.domain.basic.SetupProcedure;
import io.swmi.callcontrol.domain.model.Bearer;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.callcontrol.domain.model.MonitoredRequest;
import io.swmi.callcontrol.domain.model.Party;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.retention.CrvRules;
import io.swmi.callcontrol.domain.retention.PreemptionPlan;
import io.swmi.callcontrol.domain.retention.PreemptionPlanner;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Profile;
import java.util.List;
import java.util.UUID;

/** Places the call that completes a CCBS request, and says beforehand whether A would get a channel for it. */
final class CcbsCall {
    /** A call that has not been made yet comes after all that wait at its priority. */
    private static final CallId NEWEST = new CallId(new UUID(Long.MAX_VALUE, Long.MAX_VALUE));

    private final MutableState state;
    private final CrvRules crvs;
    private final ReleaseProcedure releases;
    private final SetupProcedure setups;
    private final PreemptionPlanner planner;

    CcbsCall(BasicCall basic) {
        state = basic.state;
        crvs = basic.crvs;
        releases = basic.releases;
        setups = basic.setups;
        planner = new PreemptionPlanner(state);
    }

    /**
     * Nothing of the original is asked for or granted anew (ETS 300 392-10-24, 4.3.9). Only what another
     * SwMI says of the original is held against the caller's rights.
     */
    Call place(MonitoredRequest monitored) {
        CallDetails original = monitored.call();
        Priority priority = priorityOf(monitored);
        Bearer bearer = Bearer.of(original);

        Call begun = setups.begin(original.calling(), original.called(), bearer, priority, null)
                .traced(
                        state.now(),
                        Trace.Event.CCBS,
                        original.calling() + " calls " + original.called() + " to complete CCBS request "
                                + monitored.id() + ": " + bearer + ", priority " + priority + ".");
        Call call = monitored.origin() == null
                ? crvs.repeating(begun, original.crv())
                : crvs.atSetUp(begun, original.crv());
        if (state.servingNetwork(original.called()) == null
                && bearer.service().isGroup() != (state.group(original.called()) != null)) {
            return releases.release(call, Cause.UNKNOWN_IDENTITY, original.called() + " has been deleted");
        }
        return setups.checkAndPlace(call).call();
    }

    /** Whether A's cell has what the call needs there, free or open to pre-emption. */
    boolean hasChannel(MonitoredRequest monitored) {
        CallDetails original = monitored.call();
        Registration caller = state.registrations().of(original.calling());
        if (caller == null) {
            return false;
        }
        CellId cell = caller.at().cell();
        Registration target = state.registrations().of(original.called());
        int channels = original.duplex() && target != null && target.at().cell().equals(cell) ? 2 : 1;
        Call call = Call.requested(
                NEWEST,
                state.now(),
                Bearer.of(original),
                new Party(caller.itsi(), caller.at()),
                original.called(),
                false,
                priorityOf(monitored));
        return planner.forChannels(
                                call,
                                List.of(new Leg(cell, Leg.NO_IDENTIFIER, channels, false, null)),
                                List.of(),
                                call.priority())
                        .outcome()
                == PreemptionPlan.Outcome.GO;
    }

    private Priority priorityOf(MonitoredRequest monitored) {
        Priority original = monitored.call().priority();
        Profile.Subscriber caller = state.subscriber(monitored.call().calling());
        return monitored.origin() == null || caller == null
                ? original
                : SetupProcedure.permitted(original.atMost(Priority.HIGHEST_PREEMPTIVE), caller);
    }
}
