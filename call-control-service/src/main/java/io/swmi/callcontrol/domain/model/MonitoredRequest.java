package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.CcbsCommand.Order;
import io.swmi.common.messages.CcbsCommand.Step;
import io.swmi.common.messages.CcbsEvent.Progress;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.WhenAbsent;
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
 * @param recallAccepted A has accepted here the recall of the last order, which another SwMI has given
 */
public record MonitoredRequest(
        Order order,
        @Nullable Mni origin,
        int sequence,
        CcbsParty caller,
        CcbsParty target,
        @Nullable Location callerAt,
        @Nullable Instant guardedUntil,
        @WhenAbsent("false") boolean recallAccepted) {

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
                        order,
                        origin,
                        sequence,
                        party,
                        target,
                        party.isHere() ? callerAt : null,
                        guardedUntil,
                        recallAccepted && party.isHere())
                : new MonitoredRequest(
                        order,
                        origin,
                        sequence,
                        caller,
                        party,
                        callerAt,
                        party.isHere() ? guardedUntil : null,
                        recallAccepted);
    }

    /** No call is placed in the name of a user who was not recalled, and no other SwMI can accept for a user who is here. */
    public MonitoredRequest ordered(Order next) {
        boolean isNew = next.number() != order.number();
        boolean asked = isRecalling() && (origin == null || recallAccepted);
        return new MonitoredRequest(
                next,
                origin,
                sequence,
                isNew && next.step() == Step.CALL && caller.isHere() && !asked
                        ? caller.with(caller.side().failed())
                        : caller,
                target,
                callerAt,
                guardedUntil,
                recallAccepted && !isNew);
    }

    public MonitoredRequest withRecallAccepted() {
        return new MonitoredRequest(order, origin, sequence, caller, target, callerAt, guardedUntil, true);
    }

    public MonitoredRequest withCallerAt(@Nullable Location at) {
        return new MonitoredRequest(order, origin, sequence, caller, target, at, guardedUntil, recallAccepted);
    }

    public MonitoredRequest guarding(@Nullable Instant until) {
        return new MonitoredRequest(order, origin, sequence, caller, target, callerAt, until, recallAccepted);
    }

    /** The guard has ended before its time. */
    public MonitoredRequest unguarded() {
        return with(Role.TARGET, target.with(target.side().failed())).guarding(null);
    }

    public MonitoredRequest observed() {
        return new MonitoredRequest(
                order, origin, sequence + 1, caller, target, callerAt, guardedUntil, recallAccepted);
    }
}
