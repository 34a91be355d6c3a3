package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.CellId;
import io.swmi.common.messages.isi.CircuitId;

/**
 * A call's circuit on one trunk.
 *
 * @param ours we sent the set-up
 * @param forwardSeen the sequence number of the last ISI-CRT-F that came on it
 * @param backwardSeen the same for ISI-CRT-B
 */
public record Circuit(CellId trunk, long seizure, boolean ours, int forwardSeen, int backwardSeen) {
    public CircuitId id(Call call) {
        return new CircuitId(call.id(), seizure);
    }
}
