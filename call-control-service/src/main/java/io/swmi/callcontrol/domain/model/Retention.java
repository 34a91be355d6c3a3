package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.Crv;
import io.swmi.common.messages.WhenAbsent;
import org.jspecify.annotations.Nullable;

/**
 * The values that a call's CRV is the highest of (ETS 300 392-10-24, 4.2.2.2).
 *
 * @param forward the calling user's
 * @param backward the called user's from the answer on, or the group's preset
 * @param least the policy's, for an emergency call
 * @param asked the caller's last request, for a call whose basic service is only found out in another SwMI
 * @param members the highest that another member of the group was given, which the caller cannot lower
 */
public record Retention(
        Crv forward,
        @Nullable Crv backward,
        @Nullable Crv least,
        @Nullable Crv asked,
        @WhenAbsent("null") @Nullable Crv members) {
    public static final Retention NONE = new Retention(Crv.NONE, null, null, null, null);

    public Crv crv() {
        return sentForward().atLeast(backward);
    }

    /** The forward value as users are told it. */
    public Crv shownForward() {
        return forward.atLeast(members);
    }

    /** Other SwMIs are told the least value as part of the forward one, so that their policies cannot disagree. */
    public Crv sentForward() {
        return shownForward().atLeast(least);
    }

    public Retention asking(@Nullable Crv value) {
        return new Retention(forward, backward, least, value, members);
    }

    public Retention withForward(Crv value) {
        return new Retention(value, backward, least, asked, members);
    }

    /**
     * Stage 2 ignores a backward value that is not above the call's CRV (ETS 300 392-11-24, action 252), while stage 1
     * gives the call the higher of both wishes. Our choice: it is kept, counts once the forward value falls, and only rises.
     */
    public Retention withBackward(Crv value) {
        return new Retention(forward, value.atLeast(backward), least, asked, members);
    }

    public Retention withoutBackward() {
        return new Retention(forward, null, least, asked, members);
    }

    public Retention withLeast(@Nullable Crv value) {
        return new Retention(forward, backward, value, asked, members);
    }

    public Retention withMembers(@Nullable Crv value) {
        return new Retention(forward, backward, least, asked, value);
    }
}
