package io.swmi.callcontrol.access.link;

import io.swmi.callcontrol.domain.model.MonitoredRequest;
import io.swmi.common.messages.CcbsCommand;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the D-FACILITY messages that tell a radio of its CCBS requests. It has no state. */
public final class CcbsSignals {
    private CcbsSignals() {}

    /** Follows from the difference between two revisions of a request, as call signalling does. */
    static List<Downlink> of(@Nullable MonitoredRequest before, MonitoredRequest after) {
        List<Downlink> messages = new ArrayList<>();
        if (after.hasEnded()) {
            if (before == null || !before.hasEnded()) {
                messages.add(about(
                        after, after.order().reason() == null ? Downlink.Ccbs.COMPLETED : Downlink.Ccbs.CANCELLED));
            }
            return messages;
        }
        if (before == null && after.origin() == null) {
            messages.add(about(after, Downlink.Ccbs.ACCEPTED));
        }
        boolean wasRecalling = before != null && before.isRecalling();
        if (after.isRecalling()
                && !(wasRecalling && before != null && Objects.equals(before.callerAt(), after.callerAt()))) {
            messages.add(about(after, Downlink.Ccbs.RECALL));
        } else if (wasRecalling && !after.isRecalling() && after.order().step() != CcbsCommand.Step.CALL) {
            messages.add(about(after, Downlink.Ccbs.RECALL_WITHDRAWN));
        }
        return messages;
    }

    static Downlink of(CcbsCommand.Answer answer) {
        boolean refused = answer.refusal() != null;
        return new Downlink.DFacility(
                answer.user(),
                refused ? Downlink.Ccbs.REFUSED : Downlink.Ccbs.LIST,
                null,
                null,
                refused ? answer.action() : null,
                answer.refusal(),
                refused ? null : answer.requests(),
                null);
    }

    public static Downlink about(MonitoredRequest request, Downlink.Ccbs event) {
        return new Downlink.DFacility(
                request.call().calling(),
                event,
                request.id(),
                request.call(),
                null,
                request.order().reason(),
                null,
                null);
    }
}
