package io.swmi.callcontrol.domain.floor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swmi.callcontrol.domain.call.Call;
import io.swmi.callcontrol.domain.call.CallTimer;
import io.swmi.callcontrol.domain.call.Participants;
import io.swmi.callcontrol.domain.call.Trace;
import io.swmi.callcontrol.domain.cell.Location;
import io.swmi.callcontrol.domain.isi.Sender;
import io.swmi.callcontrol.domain.policy.Policy;
import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.TransmissionEnd;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.CallFlow;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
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
        if (call.upstream() != null) {
            return keepReachableAtControl(call);
        }
        Demand talker = reachable(call, floor.talker());
        List<Demand> queue = floor.queue().stream()
                .map(demand -> reachable(call, demand))
                .filter(Objects::nonNull)
                .toList();
        Floor kept = new Floor(talker, queue, floor.lastEnding());
        return set(call, talker == null ? kept.passedOn(TransmissionEnd.UNREACHABLE) : kept);
    }

    /** Takes the floor over as the controlling SwMI has decided it. */
    public Call adopt(Call call, CallFlow.FloorState decided) {
        Demand talker = decided.talker() == null ? null : located(call, decided.talker());
        List<Demand> queue = decided.queue().stream()
                .filter(user -> talker != null)
                .map(user -> located(call, user))
                .toList();
        // An ending is needed to tell of a change, whatever a peer sends.
        TransmissionEnd ending = decided.lastEnding() == null
                        && call.floor().talker() != null
                        && !Objects.equals(call.floor().talkingParty(), decided.talker())
                ? TransmissionEnd.CEASED
                : decided.lastEnding();
        return keepReachable(set(call, new Floor(talker, queue, ending)));
    }

    private Demand located(Call call, Tsi user) {
        return new Demand(
                user,
                DemandPriority.LOW,
                requireNonNullElse(participants.locate(call, user), Location.in(requireNonNull(call.upstream()))));
    }

    /** Only the controlling SwMI changes the floor, so it is asked to. */
    private Call keepReachableAtControl(Call call) {
        Floor floor = call.floor();
        UnaryOperator<Demand> follow = demand -> {
            Demand kept = demand.at().cell().isTrunk() ? demand : reachable(call, demand);
            if (kept == null) {
                new Sender(state).upstream(call, circuit -> new CallFlow.TxRequest(circuit, demand.user(), null));
            }
            return requireNonNullElse(kept, demand);
        };
        return call.withFloor(new Floor(
                follow.apply(requireNonNull(floor.talker())),
                floor.queue().stream().map(follow).toList(),
                floor.lastEnding()));
    }

    Call set(Call call, Floor floor) {
        Tsi before = call.floor().talkingParty();
        Tsi after = floor.talkingParty();
        if (Objects.equals(before, after)) {
            return call.withFloor(floor);
        }
        String ended = before == null
                ? ""
                : before + " " + requireNonNull(floor.lastEnding()).words() + ". ";
        return restartTimers(call.withFloor(floor))
                .noted(
                        state.now(),
                        Trace.Event.FLOOR,
                        ended + (after == null ? "The floor is free." : after + " has the floor."));
    }

    Call restartTimers(Call call) {
        if (call.upstream() != null) {
            return call;
        }
        if (call.floor().talker() != null) {
            return call.withDeadline(CallTimer.HANG, null)
                    .withDeadline(
                            CallTimer.TALKER,
                            state.now().plusSeconds(state.policy().talkerSeconds()));
        }
        // An individual call may be silent for as long as its parties like.
        return call.withDeadline(CallTimer.TALKER, null)
                .withDeadline(CallTimer.HANG, call.isGroup() ? state.now().plusSeconds(hangSeconds(call)) : null);
    }

    /** A hang time that is short to save channels must not cut off a call taker who pauses. */
    private int hangSeconds(Call call) {
        return Math.max(state.policy().hangSeconds(), call.priority().isEmergency() ? Policy.DEFAULT.hangSeconds() : 0);
    }

    private @Nullable Demand reachable(Call call, Demand demand) {
        Location at = demand.at().cell().isTrunk() ? demand.at() : participants.locate(call, demand.user());
        if (at == null || call.heldChannels(at.cell()) == 0) {
            return null;
        }
        return state.isCutOff(at) ? null : new Demand(demand.user(), demand.priority(), at);
    }
}
