package io.swmi.common.messages;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A radio has dialled an emergency number, or pressed its emergency button with no called party.
 *
 * @param psap null if no destination was found
 */
@Message.Type("io.swmi.emergency-call")
public record EmergencyCall(
        CallId callId,
        Tsi calling,
        CellId cell,
        @Nullable String dialled,
        String service,
        @Nullable String psap,
        @Nullable Tsi destination,
        Instant at)
        implements Message {
    public EmergencyCall {
        Refusal.required("callId", callId);
        Refusal.required("calling", calling);
        Refusal.required("cell", cell);
        Refusal.required("service", service);
        Refusal.required("at", at);
        if (psap != null) {
            Identifiers.name("a PSAP id", psap);
        }
    }

    @Override
    public String key() {
        return callId.toString();
    }

    @Override
    public CallId concerns() {
        return callId;
    }
}
