package io.swmi.callcontrol.domain.preemption;

import io.swmi.callcontrol.domain.call.Call;
import io.swmi.callcontrol.domain.call.Releases;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Invariant;
import java.util.List;

/** Clears the victims of a plan. */
public final class Preemptions {
    private final State state;
    private final Releases releases;

    public Preemptions(State state, Releases releases) {
        this.state = state;
        this.releases = releases;
    }

    public void take(List<Victim> victims, Call by) {
        for (Victim victim : victims) {
            // A group call may be a victim in two cells, and has changed by the second.
            Call call = state.calls().get(victim.call().id());
            Invariant.check(
                    by.priority().isAbove(call.priority())
                            && state.policy().capability(by.priority())
                                    > call.crv().value(),
                    "a victim is not protected",
                    call.id());
            releases.evict(
                    call,
                    victim.cell(),
                    Cause.PRE_EMPTED,
                    by.id(),
                    "call " + by.id() + " of priority " + by.priority() + " needs "
                            + (victim.ofCalledUser() ? by.called().tsi() : "its channel in " + victim.cell())
                            + ", and CRV " + call.crv() + " does not protect against that");
        }
    }
}
