package io.swmi.callcontrol.domain.basic;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.CallFlow;
import org.jspecify.annotations.Nullable;

/** What basic call needs of other SwMIs. It is called on the deciding thread. */
public interface RemoteSide {
    /** The network that a call is only passing through here for, or has been redirected to; otherwise null. */
    @Nullable
    Mni transitDestination(Call call);

    /** The call with its called user located on the trunk to that network; null if no link leads there. */
    @Nullable
    Call routeToUser(Call call, Mni network);

    /** The call with the trunk to its group's home as its upstream; null if no link leads there. */
    @Nullable
    Call routeToGroupHome(Call call);

    /** Passes a demand, or with no priority its end, to the SwMI that controls the floor. */
    void requestFloor(Call call, Tsi user, @Nullable DemandPriority priority, CallFlow.@Nullable EmergencyEnd end);

    /** Releases the circuit on which an unanswered call was offered, so that the call can be routed anew. */
    Call withdrawOffer(Call call, Cause cause);

    /** Passes a request for a CRV to the group's home, and returns the call with that in its trace. */
    Call requestCrv(Call call, Tsi user, Crv crv);
}
