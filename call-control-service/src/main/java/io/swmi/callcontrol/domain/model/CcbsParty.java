package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsEvent.Progress;
import io.swmi.common.messages.CcbsEvent.Side;
import io.swmi.common.messages.Mni;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * User A or user B of a monitored CCBS request.
 *
 * @param in the SwMI that looks after this party; null if that is us
 * @param ordered the number of the last order that was carried out here or sent there
 * @param moves how often it has been sought elsewhere since it was last found
 */
public record CcbsParty(Side side, @Nullable Mni in, int ordered, int moves) {
    public static CcbsParty at(@Nullable Mni in) {
        return new CcbsParty(Side.UNKNOWN, in, 0, 0);
    }

    public boolean isHere() {
        return in == null;
    }

    public CcbsParty with(Side changed) {
        return new CcbsParty(changed, in, ordered, moves);
    }

    public CcbsParty begun(int order, Side changed) {
        return new CcbsParty(changed, in, order, moves);
    }

    /**
     * The party is in another place, or out of reach. A step that had begun has failed, and is not begun again there;
     * mere monitoring is.
     */
    public CcbsParty lost(CcbsCommand.Order order, @Nullable Mni where) {
        boolean failed = order.step().holdsTarget() && ordered == order.number();
        Side unknown = new Side(
                failed ? ordered : side.order(), false, Progress.FAILED, side.since(), side.obstacle(), null, null);
        return new CcbsParty(unknown, where, failed ? ordered : 0, Objects.equals(where, in) ? moves : moves + 1);
    }
}
