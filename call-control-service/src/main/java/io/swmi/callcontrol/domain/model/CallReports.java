package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.CallReport;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Mni;
import java.util.ArrayList;
import java.util.List;

/** Converts a call to the form that the API and Kafka show. */
final class CallReports {
    private CallReports() {}

    static CallReport of(Call call) {
        List<CellId> cells = new ArrayList<>(2);
        List<CellId> awaited = new ArrayList<>(0);
        List<Mni> peers = new ArrayList<>(0);
        for (Leg leg : call.legs()) {
            if (!leg.cell().isTrunk()) {
                (leg.held() ? cells : awaited).add(leg.cell());
            } else if (leg.held()) {
                peers.add(leg.cell().peer());
            }
        }
        Bearer bearer = call.bearer();
        Release release = call.release();
        return new CallReport(
                call.id(),
                call.revision(),
                call.calling().tsi(),
                call.called().tsi(),
                call.forwardedFrom(),
                bearer.service(),
                bearer.service().mode(),
                bearer.duplex(),
                bearer.broadcast(),
                call.priority(),
                call.state(),
                call.crv(),
                call.retention().shownForward(),
                call.retention().backward(),
                cells,
                awaited,
                peers,
                call.floor().talkingParty(),
                call.floor().queue().stream().map(Demand::user).toList(),
                call.warnings().isEmpty() ? null : call.warnings().get(0).by(),
                release == null ? null : release.cause(),
                release == null ? null : release.preemptedBy(),
                call.setUpAt(),
                call.connectedAt(),
                release == null ? null : release.at(),
                call.isLive()
                        ? call.callers().those(Caller::waits).stream()
                                .map(Caller::user)
                                .toList()
                        : List.of());
    }
}
