package io.swmi.callcontrol.domain.basic;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Caller;
import io.swmi.callcontrol.domain.model.Demand;
import io.swmi.callcontrol.domain.model.Floor;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.callcontrol.domain.model.Timer;
import io.swmi.callcontrol.domain.model.Trace;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.TransmissionEnd;
import io.swmi.common.messages.Tsi;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Changes a call's floor together with its timers and its trace. Its methods do not save the call. */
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
    Call open(Call call) {
        Demand first = reachable(
                call,
                new Demand(
                        call.calling().tsi(),
                        DemandPriority.of(call.priority()),
                        requireNonNull(call.calling().at())));
        return first == null ? restartTimers(call) : set(call, Floor.IDLE.with(first));
    }

    /** Follows radios that have moved, and drops the demands of those that can no longer be heard or may no longer talk. */
    Call dropThoseWhoCannotTalk(Call call) {
        Floor floor = call.floor();
        if (floor.talker() == null) {
            return call;
        }
        if (call.upstream() != null) {
            return askControlToDrop(call);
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
    private Call askControlToDrop(Call call) {
        Floor floor = call.floor();
        UnaryOperator<Demand> follow = demand -> {
            // The controlling SwMI may have named a user before it took part here.
            Location here = participants.locate(call, demand.user());
            Demand kept = here == null && demand.at().cell().isTrunk()
                    ? demand
                    : reachable(
                            call, new Demand(demand.user(), demand.priority(), requireNonNullElse(here, demand.at())));
            if (kept == null) {
                remote.requestFloor(call, demand.user(), null, null);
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
        Duration limit = Timer.TRANSMISSION.duration(state.policy());
        boolean limited = after != null && call.upstream() == null && !limit.isZero();
        return restartTimers(call.withFloor(floor)
                        .withDeadline(Timer.TRANSMISSION, limited ? state.now().plus(limit) : null))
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
        return call.withDeadline(Timer.TALKER, null)
                .withDeadline(
                        Timer.HANG, call.isGroup() && !call.callers().any(Caller::waits) ? hangEndsAt(call) : null);
    }

    /** The group's own time, or else the shortest of its cells'. */
    private Instant hangEndsAt(Call call) {
        Profile.Group group = state.group(call.called().tsi());
        int usual = state.policy().hangSeconds();
        int seconds = group != null && group.hangSeconds() != null
                ? group.hangSeconds()
                : call.cells(true).stream()
                        .filter(cell -> !cell.isTrunk())
                        .mapToInt(cell -> requireNonNullElse(state.cell(cell).hangSeconds(), usual))
                        .min()
                        .orElse(usual);
        Instant end = state.now().plusSeconds(seconds);
        return call.priority().isEmergency()
                ? Collections.max(List.of(end, state.deadlineOf(Timer.EMERGENCY_HANG)))
                : end;
    }

    /** Why a user who takes part may not have the floor now; null if it may. Its own SwMI has checked a remote user's rights. */
    @Nullable
    Refusal denial(Call call, Demand demand) {
        Tsi user = demand.user();
        if (call.bearer().broadcast() && !call.isCalling(user) && !isOpenedByEmergency(call)) {
            return Refusal.conflict("BROADCAST", "only the caller talks in a broadcast call");
        }
        Refusal rights = demand.at().cell().isTrunk() ? null : denialOfRights(call, user);
        if (rights != null) {
            return rights;
        }
        if (!demand.at().cell().isTrunk() && availability.duplexCallOf(user) != null) {
            return Refusal.conflict("IN_DUPLEX_CALL", "a radio has one transmitter, and a duplex call has it");
        }
        if (call.heldChannels(demand.at().cell()) == 0) {
            return Refusal.conflict(
                    "NO_CHANNEL",
                    "the call has no channel in cell " + demand.at().cell());
        }
        return call.floor().accepts(demand)
                ? null
                : Refusal.conflict("FLOOR_QUEUE_FULL", Floor.QUEUE_LENGTH_MAX + " demands are waiting already");
    }

    @Nullable
    Refusal denialOfRights(Call call, Tsi user) {
        Profile.Subscriber profile = state.subscriber(user);
        String why = !call.isGroup() || profile == null || call.callers().hasEmergencyOf(user)
                ? null
                : CallRights.denialOfTalking(profile, call.bearer());
        return why == null
                ? null
                : Refusal.conflict(
                        requireNonNull(profile).barred() ? "BARRED" : "NOT_SUBSCRIBED",
                        user + " " + why + ", and may only listen to a group");
    }

    /** Members may answer an emergency in somebody else's broadcast. Only the controlling SwMI knows of every emergency. */
    private static boolean isOpenedByEmergency(Call call) {
        return call.upstream() != null
                ? call.priority().isEmergency()
                : call.callers().any(caller -> caller.isEmergency() && !call.isCalling(caller.user()));
    }

    private @Nullable Demand reachable(Call call, Demand demand) {
        Location at = demand.at().cell().isTrunk() ? demand.at() : participants.locate(call, demand.user());
        if (at == null || call.heldChannels(at.cell()) == 0) {
            return null;
        }
        return availability.isCutOff(at) || (!at.cell().isTrunk() && denialOfRights(call, demand.user()) != null)
                ? null
                : new Demand(demand.user(), demand.priority(), at);
    }
}
