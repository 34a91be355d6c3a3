package io.swmi.callcontrol.domain.isi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swmi.callcontrol.domain.basic.BasicCall;
import io.swmi.callcontrol.domain.basic.CallerControl;
import io.swmi.callcontrol.domain.basic.FloorControl;
import io.swmi.callcontrol.domain.basic.Participants;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Demand;
import io.swmi.callcontrol.domain.model.Floor;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.TransmissionEnd;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.isi.CallFlow;
import java.util.List;
import java.util.Objects;

/** The floor of a call that another SwMI controls. */
final class RemoteFloor {
    private final Participants participants;
    private final FloorControl floors;
    private final CallerControl callers;

    RemoteFloor(BasicCall basic) {
        participants = basic.participants;
        floors = basic.floors;
        callers = basic.callers;
    }

    /** Takes the floor over as the controlling SwMI has decided it. */
    Call adopt(Call call, CallFlow.FloorState decided) {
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
        Tsi former = call.floor().talkingParty();
        boolean timedOut =
                former != null && !former.equals(decided.talker()) && ending == TransmissionEnd.TIMER_EXPIRED;
        return callers.update(floors.set(
                timedOut ? call.withCallers(call.callers().listening(requireNonNull(former))) : call,
                new Floor(talker, queue, ending)));
    }

    private Demand located(Call call, Tsi user) {
        return new Demand(
                user,
                DemandPriority.LOW,
                requireNonNullElse(participants.locate(call, user), Location.in(requireNonNull(call.upstream()))));
    }
}
