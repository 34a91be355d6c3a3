package io.swmi.callcontrol.domain.ccbs;

import io.swmi.callcontrol.domain.call.Call;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CcbsCommand;

/** The idle guard as a set-up meets it (ETS 300 392-10-13, 4.2.2.2). */
public final class Guards {
    private final State state;

    public Guards(State state) {
        this.state = state;
    }

    /** Only the CCBS call, a higher priority and an emergency get through to a guarded user. */
    public boolean keepOut(Call call) {
        Watch guard = state.watches().guardOn(call.called().tsi());
        return guard != null
                && !isCompletion(call)
                && !call.priority().isEmergency()
                && !call.priority().isAbove(guard.call().priority());
    }

    /** Whether the call is the one that a request is being completed with. */
    public boolean isCompletion(Call call) {
        for (Watch watch : state.watches().on(call.called().tsi())) {
            // From a third SwMI the call may overtake the order to expect it.
            CcbsCommand.Step step = watch.order().step();
            if ((step == CcbsCommand.Step.CALL
                            || (step == CcbsCommand.Step.RECALL
                                    && call.calling().isRemote()))
                    && call.isCalling(watch.call().calling())) {
                return true;
            }
        }
        return false;
    }
}
