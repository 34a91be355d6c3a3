package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Tsi;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A mutable copy of a call's components, from which the next revision is built. */
final class CallBuilder {
    private final Call original;

    int revision;
    Bearer bearer;
    Party calling;
    Party called;
    List<Tsi> forwardedFrom;
    boolean outsideCaller;
    Priority priority;
    Retention retention;
    CallState state;
    List<Leg> legs;
    Floor floor;
    Map<Timer, Instant> deadlines;
    List<Warning> warnings;
    int warningsGiven;

    @Nullable
    Instant connectedAt;

    @Nullable
    Release release;

    @Nullable
    IsiPath path;

    Trace trace;
    Callers callers;

    @Nullable
    Priority formerPriority;

    boolean ownerless;

    @Nullable
    Tsi busyUser;

    @Nullable
    EmergencyWait waiting;

    @Nullable
    PsapLine line;

    boolean hasAlternative;

    CallBuilder(Call call) {
        original = call;
        revision = call.revision();
        bearer = call.bearer();
        calling = call.calling();
        called = call.called();
        forwardedFrom = call.forwardedFrom();
        outsideCaller = call.outsideCaller();
        priority = call.priority();
        retention = call.retention();
        state = call.state();
        legs = call.legs();
        floor = call.floor();
        deadlines = call.deadlines();
        warnings = call.warnings();
        warningsGiven = call.warningsGiven();
        connectedAt = call.connectedAt();
        release = call.release();
        path = call.path();
        trace = call.trace();
        callers = call.callers();
        formerPriority = call.formerPriority();
        ownerless = call.ownerless();
        busyUser = call.busyUser();
        waiting = call.waiting();
        line = call.line();
        hasAlternative = call.hasAlternative();
    }

    Call call() {
        return new Call(
                original.id(),
                revision,
                original.setUpAt(),
                bearer,
                calling,
                called,
                forwardedFrom,
                outsideCaller,
                priority,
                retention,
                state,
                legs,
                floor,
                deadlines,
                warnings,
                warningsGiven,
                connectedAt,
                release,
                path,
                trace,
                callers,
                formerPriority,
                ownerless,
                busyUser,
                waiting,
                line,
                hasAlternative);
    }
}
