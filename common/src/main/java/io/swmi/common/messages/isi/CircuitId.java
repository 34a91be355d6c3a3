package io.swmi.common.messages.isi;

import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Refusal;

/**
 * A call on one link. A call can come to a link twice, so its id is not enough.
 *
 * @param seizure the sequence number of the ISI-SETUP that took the circuit
 */
public record CircuitId(CallId callId, long seizure) {
    public CircuitId {
        Refusal.required("callId", callId);
    }
}
