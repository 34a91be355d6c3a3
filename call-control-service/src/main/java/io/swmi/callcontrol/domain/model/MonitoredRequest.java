package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.CcbsCommand.Order;
import io.swmi.common.messages.CcbsCommand.Step;
import io.swmi.common.messages.CcbsEvent.Progress;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.RoutedFlow.Role;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A CCBS request as call control knows it: the last order, and how things stand with A and B. One that has ended is kept
 * until it would have expired, so that an order which comes again cannot revive it.
 *
 * @param origin the SwMI whose CCBS service holds the request; null if that is us
 * @param sequence of the last observation
 * @param callerAt where A's radio is, to be told
 * @param guardedUntil when the guard on B ends by itself, whatever has become of the CCBS service
 */
public record MonitoredRequest(
        Order order,
        @Nullable Mni origin,
        int sequence,
        CcbsParty caller,
        CcbsParty target,
        @Nullable Location callerAt,
        @Nullable Instant guardedUntil) {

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
        return order.step() == Step.RECALL && caller.isHere() && caller.side().has(Progress.DONE, order.number());
    }

    public Instant deadline() {
        return guardedUntil == null ? forgottenAt(order) : guardedUntil;
    }

    /** Whether what happens to that party here concerns the request. Our own requests follow a party that comes here. */
    public boolean follows(Role role) {
        return !hasEnded() && (origin == null || party(role).isHere());
    }

    public static Instant forgottenAt(Order order) {
        return order.expiresAt().plus(Timer.CCBS_TOMBSTONE.duration());
    }

    public CcbsParty party(Role role) {
        return role == Role.CALLER ? caller : target;
    }

    public Tsi identity(Role role) {
        return role == Role.CALLER ? call().calling() : call().called();
    }

    /** What is kept of a party that is not here goes with it. */
    public MonitoredRequest with(Role role, CcbsParty party) {
        return role == Role.CALLER
                ? new MonitoredRequest(
                        order, origin, sequence, party, target, party.isHere() ? callerAt : null, guardedUntil)
                : new MonitoredRequest(
                        order, origin, sequence, caller, party, callerAt, party.isHere() ? guardedUntil : null);
    }

    /** No call is placed in the name of a user who was not recalled, whoever orders it. */
    public MonitoredRequest ordered(Order next) {
        boolean unasked =
                next.step() == Step.CALL && next.number() != order.number() && caller.isHere() && !isRecalling();
        return new MonitoredRequest(
                next,
                origin,
                sequence,
                unasked ? caller.with(caller.side().failed()) : caller,
                target,
                callerAt,
                guardedUntil);
    }

    public MonitoredRequest withCallerAt(@Nullable Location at) {
        return new MonitoredRequest(order, origin, sequence, caller, target, at, guardedUntil);
    }

    public MonitoredRequest guarding(@Nullable Instant until) {
        return new MonitoredRequest(order, origin, sequence, caller, target, callerAt, until);
    }

    public MonitoredRequest observed() {
        return new MonitoredRequest(order, origin, sequence + 1, caller, target, callerAt, guardedUntil);
    }
}
