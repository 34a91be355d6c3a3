package io.swmi.callcontrol.access.link;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Tsi;
import java.util.List;

/** Chooses the command for a radio that leaves a call, in the same way for every protocol. It has no state. */
public final class Disconnection {
    /** What a site can know better than the SwMI. It is not believed on any other cause. */
    private static final List<Cause> CANNOT_TAKE_THE_CALL =
            List.of(Cause.CALLED_PARTY_BUSY, Cause.CALLED_PARTY_NOT_REACHABLE, Cause.CONGESTION);

    private Disconnection() {}

    /** {@code cause} is the site's disconnect cause (EN 300 392-2, 14.8.18). It counts only for a radio that is being rung. */
    public static Command<Call> commandFor(Call call, Tsi radio, int cause) {
        for (Cause known : CANNOT_TAKE_THE_CALL) {
            if (known.code() == cause && isRinging(call, radio)) {
                return new Command.Reject(call.id(), radio, known);
            }
        }
        return new Command.Disconnect(call.id(), radio);
    }

    public static boolean isRinging(Call call, Tsi radio) {
        return call.state().isRinging() && !call.isGroup() && !call.isCalling(radio);
    }
}
