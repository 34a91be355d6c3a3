package io.swmi.callcontrol.domain.basic;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.CallEvent;
import io.swmi.callcontrol.domain.model.EmergencyWait;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CellId;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lets a call that cannot go ahead wait, or ends it if it may not. The trace says what it waits for. */
final class Queueing {
    static final int LENGTH_MAX = 1000;

    /** With a cell's channels this still leaves call identifiers to spare. */
    private static final int EMERGENCY_LENGTH_MAX = 10_000;

    private final MutableState state;
    private final ChannelAllocator channels;
    private final CallerControl callers;
    private final ReleaseProcedure releases;
    private final PreemptionWarnings warnings;

    Queueing(BasicCall basic) {
        state = basic.state;
        channels = basic.channels;
        callers = basic.callers;
        releases = basic.releases;
        warnings = basic.warnings;
    }

    /** An ordinary call waits for the shortest {@code queueSeconds} of the cells that are full. */
    Call forChannels(Call call, List<CellId> full) {
        int seconds = full.stream()
                .mapToInt(cell -> state.cell(cell).queueSeconds())
                .min()
                .orElseThrow();
        String why = "no channel in " + names(full);
        if (call.isEmergency() || !call.callers().all().isEmpty()) {
            return queueEmergencyOrJoinedCall(call, EmergencyWait.Obstacle.CHANNEL, seconds, why);
        }
        if (seconds == 0) {
            return releases.release(call, Cause.CONGESTION, why + ", and no queueing there");
        }
        return queue(call, state.deadlineOf(Timer.QUEUE).plusSeconds(seconds), null, why);
    }

    /** An emergency call waits for a busy user, or for the time at which it is offered again. */
    Call forCalledParty(Call call, EmergencyWait.Obstacle obstacle, String why) {
        return queueEmergencyOrJoinedCall(channels.require(call), obstacle, 0, why);
    }

    boolean isFull(CellId cell, boolean emergency) {
        return state.calls().waiters(cell).size() >= (emergency ? EMERGENCY_LENGTH_MAX : LENGTH_MAX);
    }

    /** The cause with which an emergency call ends if it cannot wait any longer. */
    static Cause causeOf(EmergencyWait.Obstacle obstacle, Call call) {
        return obstacle == EmergencyWait.Obstacle.CHANNEL || call.busyUser() == null
                ? Cause.CONGESTION
                : Cause.CALLED_PARTY_BUSY;
    }

    static String names(List<CellId> cells) {
        return cells.stream().map(CellId::value).collect(Collectors.joining(", "));
    }

    /** Each caller of a group call has a deadline of its own. */
    private Call queueEmergencyOrJoinedCall(Call call, EmergencyWait.Obstacle obstacle, int cellSeconds, String why) {
        if (call.hasAlternative() && call.calling().isRemote()) {
            return releases.release(
                    call,
                    obstacle == EmergencyWait.Obstacle.CHANNEL ? Cause.CONGESTION : Cause.CALLED_PARTY_BUSY,
                    why + ", and its origin has another PSAP to try");
        }
        Instant retry = obstacle == EmergencyWait.Obstacle.FAR_END ? state.deadlineOf(Timer.RETRY) : null;
        if (call.isGroup()) {
            Call timed = callers.setWaitDeadlines(callers.listFirstCaller(call));
            return queue(
                    timed,
                    requireNonNull(timed.callers().nextToExpire().orElseThrow().waitsUntil()),
                    retry,
                    why);
        }
        Instant until = call.waiting() != null
                ? call.waiting().until()
                : Collections.max(
                        List.of(state.now().plusSeconds(cellSeconds), state.deadlineOf(Timer.EMERGENCY_QUEUE)));
        return queue(call.withWaiting(new EmergencyWait(obstacle, until)), until, retry, why);
    }

    private Call queue(Call call, Instant until, @Nullable Instant retry, String why) {
        boolean queuedBefore =
                call.revision() > 0 && state.calls().get(call.id()).state() == CallState.QUEUED;
        if (!queuedBefore && call.legs().stream().anyMatch(leg -> isFull(leg.cell(), call.isEmergency()))) {
            return releases.releaseWithCallers(call, Cause.CONGESTION, why + ", and the queue is full");
        }
        warnings.withdraw(call);
        long seconds = Math.max(0, Duration.between(state.now(), until).toSeconds());
        return state.save(call.after(CallEvent.QUEUE, state.now())
                .withDeadline(Timer.QUEUE, until)
                .withDeadline(Timer.RETRY, retry)
                .traced(
                        state.now(),
                        Trace.Event.CHANNELS,
                        "Queued for up to " + seconds + " s: " + why
                                + (retry == null ? "." : ". It is offered again meanwhile.")));
    }
}
