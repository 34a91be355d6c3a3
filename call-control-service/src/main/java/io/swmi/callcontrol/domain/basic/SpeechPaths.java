package io.swmi.callcontrol.domain.basic;

import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Demand;
import io.swmi.callcontrol.domain.model.Location;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.SpeechFrame;
import io.swmi.common.messages.Tsi;
import java.util.List;

/** Says whose speech frames pass, and where to. It reads only an immutable call, so any thread may ask. */
public final class SpeechPaths {
    private SpeechPaths() {}

    /** Where the frame is to be heard; nowhere if its sender may not speak for the talker now. */
    public static List<Location> audience(Call call, SpeechFrame frame, Location from) {
        Tsi talker = frame.talker();
        if (call.state() != CallState.CONNECTED || call.heldChannels(from.cell()) == 0) {
            return List.of();
        }
        if (call.isGroup()) {
            return holdsTheFloor(call, talker, from)
                    ? call.legs().stream()
                            .filter(leg -> leg.held()
                                    && !(leg.cell().isTrunk() && leg.cell().equals(from.cell())))
                            .map(leg -> Location.in(leg.cell()))
                            .toList()
                    : List.of();
        }
        Location at = call.involves(talker) ? call.party(talker).at() : null;
        Location other = (call.isCalling(talker) ? call.called() : call.calling()).at();
        boolean mayTalk = call.bearer().duplex()
                || frame.kind() == SpeechFrame.Kind.DTMF
                || call.floor().isTalking(talker);
        return mayTalk && at != null && other != null && at.isServedFrom(from) ? List.of(other) : List.of();
    }

    /** Only the group's home knows behind which trunk a talker is. */
    private static boolean holdsTheFloor(Call call, Tsi talker, Location from) {
        Demand holder = call.floor().talker();
        return holder != null
                && holder.user().equals(talker)
                && (holder.at().isServedFrom(from)
                        || (call.upstream() != null
                                && holder.at().cell().isTrunk()
                                && from.cell().isTrunk()));
    }
}
