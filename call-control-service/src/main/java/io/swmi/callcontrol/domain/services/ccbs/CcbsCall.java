package io.swmi.callcontrol.domain.services.ccbs;

import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.basic.ReleaseProcedure;
import io.swmi.callcontrol.domain.basic.SetupProcedure;
import io.swmi.callcontrol.domain.model.Bearer;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.retention.CrvRules;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Profile;

/** Places the call that completes a CCBS request. */
final class CcbsCall {
    private final MutableState state;
    private final CrvRules crvs;
    private final ReleaseProcedure releases;
    private final SetupProcedure setups;

    CcbsCall(BasicCall basic) {
        state = basic.state;
        crvs = basic.crvs;
        releases = basic.releases;
        setups = basic.setups;
    }

    /**
     * Nothing of the original is asked for or granted anew (ETS 300 392-10-24, 4.3.9). Only what another
     * SwMI says of the original is held against the caller's rights.
     */
    Call place(CallDetails original, CcbsId request, boolean ourRequest) {
        Bearer bearer = Bearer.of(original);
        Profile.Subscriber caller = ourRequest ? null : state.subscriber(original.calling());
        Priority priority = caller == null
                ? original.priority()
                : SetupProcedure.permitted(original.priority().atMost(Priority.HIGHEST_PREEMPTIVE), caller);
        Call begun = setups.begin(original.calling(), original.called(), bearer, priority, null)
                .traced(
                        state.now(),
                        Trace.Event.CCBS,
                        original.calling() + " calls " + original.called() + " to complete CCBS request " + request
                                + ": " + bearer + ", priority " + priority + ".");
        Call call = caller == null ? crvs.repeating(begun, original.crv()) : crvs.atSetUp(begun, original.crv());
        if (state.servingNetwork(original.called()) == null
                && bearer.service().isGroup() != (state.group(original.called()) != null)) {
            return releases.release(call, Cause.UNKNOWN_IDENTITY, original.called() + " has been deleted");
        }
        return setups.checkAndPlace(call).call();
    }
}
