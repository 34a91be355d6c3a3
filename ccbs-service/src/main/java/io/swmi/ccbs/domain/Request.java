package io.swmi.ccbs.domain;

import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CcbsCommand.Order;
import io.swmi.common.messages.CcbsCommand.Step;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsEvent.Observation;
import io.swmi.common.messages.CcbsEvent.Side;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CcbsReason;
import io.swmi.common.messages.Invariant;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A CCBS request, immutable. It is stored as JSON, so its components keep their names.
 *
 * @param busyCall the call that met B busy
 * @param order the last that was sent to call control
 * @param seen the last that call control has reported
 * @param deadline the end of the idle guard, of the recall, or of the pause after congestion
 */
public record Request(
        CallId busyCall,
        RequestState state,
        Order order,
        Observation seen,
        @Nullable Instant deadline,
        @Nullable CallId ccbsCall,
        List<TraceStep> trace) {
    /** The standard's text breaks off where it puts priority before the order of arrival (ETS 300 392-10-13, 4.2.2.2). */
    public static final Comparator<Request> QUEUE_ORDER = Comparator.comparing(
                    (Request request) -> request.call().priority())
            .reversed()
            .thenComparing(request -> request.order.requestedAt())
            .thenComparing(Request::id);

    private static final int TRACE_LENGTH_MAX = 60;

    /** One line of the trace. */
    public record TraceStep(Instant at, RequestState state, String text) {}

    static Request accepted(CcbsId id, CcbsEvent.Busy busy, Instant now, Instant expiresAt) {
        Order first = new Order(id, 1, Step.MONITOR, busy.call(), now, expiresAt, 0, null, null);
        return new Request(
                        busy.callId(),
                        RequestState.MONITORING,
                        first,
                        new Observation(id, 0, Side.UNKNOWN, Side.UNKNOWN),
                        null,
                        null,
                        List.of())
                .transitionTo(
                        RequestState.MONITORING,
                        now,
                        "Accepted: " + busy.call().calling() + " waits for "
                                + busy.call().called() + ".");
    }

    public CcbsId id() {
        return order.request();
    }

    public CallDetails call() {
        return order.call();
    }

    /** While it is served, no other request of its A or for its B can be. */
    public boolean isBeingServed() {
        return order.step().holdsTarget();
    }

    public Instant dueAt() {
        return deadline != null && deadline.isBefore(order.expiresAt()) ? deadline : order.expiresAt();
    }

    /** From when it last entered one state to when it last entered another. Empty unless it has been in both. */
    public Optional<Duration> timeBetween(RequestState from, RequestState to) {
        return lastEntered(from).flatMap(start -> lastEntered(to).map(end -> Duration.between(start, end)));
    }

    private Optional<Instant> lastEntered(RequestState wanted) {
        return trace.stream()
                .filter(step -> step.state() == wanted)
                .map(TraceStep::at)
                .reduce((earlier, later) -> later);
    }

    /** Every change of state and every trace line goes through here. A long trace keeps its first line and its end. */
    Request transitionTo(RequestState next, Instant now, String why) {
        Invariant.check(
                next == state || state.successors().contains(next),
                "a request moves to a successor of its state",
                this);
        List<TraceStep> longer = new ArrayList<>(trace);
        longer.add(new TraceStep(now, next, why));
        if (longer.size() > TRACE_LENGTH_MAX) {
            longer.remove(1);
        }
        return new Request(busyCall, next, order, seen, deadline, ccbsCall, List.copyOf(longer));
    }

    Request withOrder(Step step, int seconds) {
        return withOrder(step, seconds, null, null);
    }

    /** A new order stops the timer of the old one. */
    Request withOrder(Step step, int seconds, @Nullable Instant notAfter, @Nullable CcbsReason reason) {
        Order next = new Order(
                id(),
                order.number() + 1,
                step,
                call(),
                order.requestedAt(),
                order.expiresAt(),
                seconds,
                notAfter,
                reason);
        return new Request(busyCall, state, next, seen, null, ccbsCall, trace);
    }

    Request withObservation(Observation observation) {
        return new Request(busyCall, state, order, observation, deadline, ccbsCall, trace);
    }

    Request withDeadline(@Nullable Instant time) {
        return new Request(busyCall, state, order, seen, time, ccbsCall, trace);
    }

    Request withCall(@Nullable CallId call) {
        return new Request(busyCall, state, order, seen, deadline, call, trace);
    }
}
