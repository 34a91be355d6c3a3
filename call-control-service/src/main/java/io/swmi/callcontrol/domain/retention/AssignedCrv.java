package io.swmi.callcontrol.domain.retention;

import io.swmi.callcontrol.domain.model.Policy;
import io.swmi.common.messages.CrtGrant;
import io.swmi.common.messages.Crv;
import org.jspecify.annotations.Nullable;

/** The CRV that a user is given for what was asked, and why (ETS 300 392-10-24, 4.2.3.2). No request is refused. */
record AssignedCrv(Crv value, String why) {
    /** CRT-F or CRT-B (ETS 300 392-11-24, 4.2.1). */
    enum Direction {
        FORWARD,
        BACKWARD;

        boolean isIn(CrtGrant grant) {
            return this == FORWARD ? grant.forward() : grant.backward();
        }
    }

    static AssignedCrv of(
            @Nullable CrtGrant grant, Direction direction, @Nullable Crv asked, Policy.BelowRange belowRange) {
        if (grant == null) {
            return new AssignedCrv(Crv.NONE, "has no grant for this basic service");
        }
        if (asked == null) {
            return new AssignedCrv(grant.byDefault(), "asked for none and gets the default");
        }
        String request = "asked for " + asked;
        if (!direction.isIn(grant)) {
            return new AssignedCrv(
                    grant.byDefault(), request + " in a direction that is not provided, and gets the default");
        }
        String range = " the range " + grant.min() + " to " + grant.max();
        if (asked.isAbove(grant.max())) {
            return new AssignedCrv(grant.max(), request + ", above" + range + ", and gets its maximum");
        }
        if (!grant.min().isAbove(asked)) {
            return new AssignedCrv(asked, request + ", within" + range);
        }
        return switch (belowRange) {
            case GRANT -> new AssignedCrv(asked, request + ", below" + range + ", which the policy grants");
            case CLAMP -> new AssignedCrv(grant.min(), request + ", below" + range + ", and gets its minimum");
        };
    }
}
