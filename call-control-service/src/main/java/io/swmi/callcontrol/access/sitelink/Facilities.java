package io.swmi.callcontrol.access.sitelink;

import io.swmi.callcontrol.domain.model.MonitoredRequest;
import io.swmi.common.messages.CcbsCommand;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a radio is told of its CCBS requests. */
final class Facilities {
    private Facilities() {}

    /** Follows from the difference between two states of a watch, as call signalling does. */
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
                refused ? null : answer.requests());
    }

    static Downlink about(MonitoredRequest watch, Downlink.Ccbs event) {
        return new Downlink.DFacility(
                watch.call().calling(),
                event,
                watch.id(),
                watch.call(),
                null,
                watch.order().reason(),
                null);
    }
}
