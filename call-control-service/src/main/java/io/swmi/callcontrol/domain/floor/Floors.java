package io.swmi.callcontrol.domain.floor;

import static java.util.Objects.requireNonNull;

import io.swmi.callcontrol.domain.call.Call;
import io.swmi.callcontrol.domain.call.CallTimer;
import io.swmi.callcontrol.domain.call.Participants;
import io.swmi.callcontrol.domain.call.Trace;
import io.swmi.callcontrol.domain.cell.Location;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Tsi;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Changes a call's floor together with its timers and its trace. The caller saves the call. */
public final class Floors {
    private final State state;
    private final Participants participants;

    public Floors(State state, Participants participants) {
        this.state = state;
        this.participants = participants;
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
    public Call keepReachable(Call call) {
        Floor floor = call.floor();
        if (floor.talker() == null) {
            return call;
        }
        Demand talker = reachable(call, floor.talker());
        List<Demand> queue = floor.queue().stream()
                .map(demand -> reachable(call, demand))
                .filter(Objects::nonNull)
                .toList();
        Floor kept = new Floor(talker, queue, floor.lastEnding());
        return set(call, talker == null ? kept.passedOn(Floor.Ending.UNREACHABLE) : kept);
    }

    Call set(Call call, Floor floor) {
        Tsi before = call.floor().talkingParty();
        Tsi after = floor.talkingParty();
        if (Objects.equals(before, after)) {
            return call.withFloor(floor);
        }
        String ended = before == null ? "" : before + " " + requireNonNull(floor.lastEnding()).words + ". ";
        return restartTimers(call.withFloor(floor))
                .noted(
                        state.now(),
                        Trace.Event.FLOOR,
                        ended + (after == null ? "The floor is free." : after + " has the floor."));
    }

    Call restartTimers(Call call) {
        if (call.floor().talker() != null) {
            return call.withDeadline(CallTimer.HANG, null)
                    .withDeadline(
                            CallTimer.TALKER,
                            state.now().plusSeconds(state.policy().talkerSeconds()));
        }
        // An individual call may be silent for as long as its parties like.
        return call.withDeadline(CallTimer.TALKER, null)
                .withDeadline(
                        CallTimer.HANG,
                        call.isGroup() ? state.now().plusSeconds(state.policy().hangSeconds()) : null);
    }

    private @Nullable Demand reachable(Call call, Demand demand) {
        Location at = participants.locate(call, demand.user());
        if (at == null || call.heldChannels(at.cell()) == 0) {
            return null;
        }
        return state.isCutOff(at) ? null : new Demand(demand.user(), demand.priority(), at);
    }
}
