package io.swmi.callcontrol.domain.ccbs;

import io.swmi.callcontrol.domain.cell.Location;
import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.CcbsCommand.Order;
import io.swmi.common.messages.CcbsCommand.Step;
import io.swmi.common.messages.CcbsEvent.Progress;
import io.swmi.common.messages.CcbsEvent.Side;
import io.swmi.common.messages.CcbsId;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A CCBS request as call control knows it: the last order, and how things stand with A and B. One that has ended is kept
 * until it would have expired, so that an order which comes again cannot revive it.
 *
 * @param sequence of the last observation
 * @param callerAt where A's radio is, to be told
 * @param guardedUntil when the guard on B ends by itself, whatever has become of the CCBS service
 */
public record Watch(
        Order order,
        int sequence,
        Side caller,
        Side target,
        @Nullable Location callerAt,
        @Nullable Instant guardedUntil) {
    /** Clocks differ a little, and the CCBS service is the one to end a request. */
    private static final Duration AFTERLIFE = Duration.ofMinutes(1);

    public CcbsId id() {
        return order.request();
    }

    public CallDetails call() {
        return order.call();
    }

    public boolean hasEnded() {
        return order.step() == Step.END;
    }

    public boolean isRecalling() {
        return order.step() == Step.RECALL && caller.has(Progress.DONE, order.number());
    }

    public Instant deadline() {
        return guardedUntil == null ? forgottenAt(order) : guardedUntil;
    }

    static Instant forgottenAt(Order order) {
        return order.expiresAt().plus(AFTERLIFE);
    }

    Watch withCaller(Side side, @Nullable Location at) {
        return new Watch(order, sequence, side, target, at, guardedUntil);
    }

    Watch withTarget(Side side, @Nullable Instant until) {
        return new Watch(order, sequence, caller, side, callerAt, until);
    }

    Watch observed() {
        return new Watch(order, sequence + 1, caller, target, callerAt, guardedUntil);
    }
}
