package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.Crv;
import org.jspecify.annotations.Nullable;

/**
 * The values that a call's CRV is the highest of (ETS 300 392-10-24, 4.2.2.2).
 *
 * @param forward the calling side's
 * @param backward the called user's from the answer on, or the group's preset
 * @param least the policy's, for an emergency call
 * @param asked the caller's last request, for a call whose basic service is only found out in another SwMI
 */
public record Retention(
        Crv forward,
        @Nullable Crv backward,
        @Nullable Crv least,
        @Nullable Crv asked) {
    public static final Retention NONE = new Retention(Crv.NONE, null, null, null);

    public Crv crv() {
        return forward.atLeast(backward).atLeast(least);
    }

    /** Other SwMIs are told the least value as part of the forward one, so that their policies cannot disagree. */
    public Crv sentForward() {
        return forward.atLeast(least);
    }

    public Retention asking(@Nullable Crv value) {
        return new Retention(forward, backward, least, value);
    }

    public Retention withForward(Crv value) {
        return new Retention(value, backward, least, asked);
    }

    /**
     * Stage 2 ignores a backward value that is not above the call's CRV (ETS 300 392-11-24, action 252), while stage 1
     * gives the call the higher of both wishes. Our choice: it is kept, counts once the forward value falls, and only rises.
     */
    public Retention withBackward(Crv value) {
        return new Retention(forward, value.atLeast(backward), least, asked);
    }

    public Retention withLeast(Crv value) {
        return new Retention(forward, backward, value, asked);
    }
}
