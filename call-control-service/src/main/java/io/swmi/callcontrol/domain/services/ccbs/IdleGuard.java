package io.swmi.callcontrol.domain.services.ccbs;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.MonitoredRequest;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CcbsCommand;

/** The idle guard as a set-up meets it (ETS 300 392-10-13, 4.2.2.2). */
final class IdleGuard {
    private final State state;

    IdleGuard(State state) {
        this.state = state;
    }

    /** Only the CCBS call, A's own, a higher priority and an emergency get through to a guarded user. */
    boolean rejects(Call call) {
        MonitoredRequest guard = state.ccbsRequests().guardOn(call.called().tsi());
        return guard != null
                && !isCompletion(call)
                && !call.isCalling(guard.call().calling())
                && !call.priority().isEmergency()
                && !call.priority().isAbove(guard.call().priority());
    }

    /** Whether the call is the one that a request is being completed with. */
    boolean isCompletion(Call call) {
        for (MonitoredRequest monitored : state.ccbsRequests().on(call.called().tsi())) {
            // From a third SwMI the call may overtake the order to expect it.
            CcbsCommand.Step step = monitored.order().step();
            if ((step == CcbsCommand.Step.CALL
                            || (step == CcbsCommand.Step.RECALL
                                    && call.calling().isRemote()))
                    && call.isCalling(monitored.call().calling())) {
                return true;
            }
        }
        return false;
    }
}
