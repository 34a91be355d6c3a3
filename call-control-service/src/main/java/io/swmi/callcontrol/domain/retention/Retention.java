package io.swmi.callcontrol.domain.retention;

import io.swmi.common.messages.Crv;
import org.jspecify.annotations.Nullable;

/**
 * The values that a call's CRV is the highest of (ETS 300 392-10-24, 4.2.2.2).
 *
 * @param forward the calling side's
 * @param backward the called user's from the answer on, or the group's preset
 * @param least the policy's, for an emergency call
 */
public record Retention(
        Crv forward, @Nullable Crv backward, @Nullable Crv least) {
    public static final Retention NONE = new Retention(Crv.NONE, null, null);

    public Crv crv() {
        return forward.atLeast(backward).atLeast(least);
    }

    Retention withForward(Crv value) {
        return new Retention(value, backward, least);
    }

    /**
     * Stage 2 ignores a backward value that is not above the call's CRV (ETS 300 392-11-24, action 252), while stage 1
     * gives the call the higher of both wishes. Our choice: it is kept, counts once the forward value falls, and only rises.
     */
    Retention withBackward(Crv value) {
        return new Retention(forward, value.atLeast(backward), least);
    }

    Retention withLeast(Crv value) {
        return new Retention(forward, backward, value);
    }
}
