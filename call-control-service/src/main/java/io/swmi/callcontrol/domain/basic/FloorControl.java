package io.swmi.callcontrol.domain.basic;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Demand;
import io.swmi.callcontrol.domain.model.Floor;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.TransmissionEnd;
import io.swmi.common.messages.Tsi;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Changes a call's floor together with its timers and its trace. The caller saves the call. */
public final class FloorControl {
    private final MutableState state;
    private final Availability availability;
    private final Participants participants;
    private final RemoteSide remote;

    FloorControl(BasicCall basic) {
        state = basic.state;
        availability = basic.availability;
        participants = basic.participants;
        remote = basic.remote;
    }

    /** The caller talks first. */
    public Call open(Call call) {
        Demand first = reachable(
                call,
                new Demand(
                        call.calling().tsi(),
                        DemandPriority.of(call.priority()),
                        requireNonNull(call.calling().at())));
        return first == null ? restartTimers(call) : set(call, Floor.IDLE.with(first));
    }

    /** Follows radios that have moved, and drops the demands of those that can no longer be heard. */
    public Call dropUnreachable(Call call) {
        Floor floor = call.floor();
        if (floor.talker() == null) {
            return call;
        }
        if (call.upstream() != null) {
            return dropUnreachableAtControl(call);
        }
        Demand talker = reachable(call, floor.talker());
        List<Demand> queue = floor.queue().stream()
                .map(demand -> reachable(call, demand))
                .filter(Objects::nonNull)
                .toList();
        Floor kept = new Floor(talker, queue, floor.lastEnding());
        return set(call, talker == null ? kept.passedOn(TransmissionEnd.UNREACHABLE) : kept);
    }

    /** Only the controlling SwMI changes the floor, so it is asked to. */
    private Call dropUnreachableAtControl(Call call) {
        Floor floor = call.floor();
        UnaryOperator<Demand> follow = demand -> {
            Demand kept = demand.at().cell().isTrunk() ? demand : reachable(call, demand);
            if (kept == null) {
                remote.requestFloor(call, demand.user(), null);
            }
            return requireNonNullElse(kept, demand);
        };
        return call.withFloor(new Floor(
                follow.apply(requireNonNull(floor.talker())),
                floor.queue().stream().map(follow).toList(),
                floor.lastEnding()));
    }

    public Call set(Call call, Floor floor) {
        Tsi before = call.floor().talkingParty();
        Tsi after = floor.talkingParty();
        if (Objects.equals(before, after)) {
            return call.withFloor(floor);
        }
        String ended = before == null
                ? ""
                : before + " " + requireNonNull(floor.lastEnding()).words() + ". ";
        return restartTimers(call.withFloor(floor))
                .traced(
                        state.now(),
                        Trace.Event.FLOOR,
                        ended + (after == null ? "The floor is free." : after + " has the floor."));
    }

    Call restartTimers(Call call) {
        if (call.upstream() != null) {
            return call;
        }
        if (call.floor().talker() != null) {
            return call.withDeadline(Timer.HANG, null).withDeadline(Timer.TALKER, state.deadlineOf(Timer.TALKER));
        }
        // An individual call may be silent for as long as its parties like.
        return call.withDeadline(Timer.TALKER, null).withDeadline(Timer.HANG, call.isGroup() ? hangEndsAt(call) : null);
    }

    private Instant hangEndsAt(Call call) {
        Instant usual = state.deadlineOf(Timer.HANG);
        return call.priority().isEmergency()
                ? Collections.max(List.of(usual, state.deadlineOf(Timer.EMERGENCY_HANG)))
                : usual;
    }

    private @Nullable Demand reachable(Call call, Demand demand) {
        Location at = demand.at().cell().isTrunk() ? demand.at() : participants.locate(call, demand.user());
        if (at == null || call.heldChannels(at.cell()) == 0) {
            return null;
        }
        return availability.isCutOff(at) ? null : new Demand(demand.user(), demand.priority(), at);
    }
}
