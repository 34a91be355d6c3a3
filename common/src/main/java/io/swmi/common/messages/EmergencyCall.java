package io.swmi.common.messages;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A radio has dialled an emergency number, or pressed its emergency button with no called party. It is sent again each time
 * the call goes on to another PSAP.
 *
 * @param psap null if no destination was found
 * @param previousCallId the id that the call had at the PSAP before, if that was another; without it a new id is a new emergency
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
        Instant at,
        @WhenAbsent("null") @Nullable CallId previousCallId)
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

    /** A new call, or one that has kept its id. */
    public EmergencyCall(
            CallId callId,
            Tsi calling,
            CellId cell,
            @Nullable String dialled,
            String service,
            @Nullable String psap,
            @Nullable Tsi destination,
            Instant at) {
        this(callId, calling, cell, dialled, service, psap, destination, at, null);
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
