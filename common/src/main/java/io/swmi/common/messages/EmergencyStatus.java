package io.swmi.common.messages;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A user has sent the pre-coded status 0 (EN 300 392-2, 14.8.34). */
@Message.Type("io.swmi.emergency-status")
public record EmergencyStatus(Tsi from, @Nullable Tsi to, CellId cell, Instant at) implements Message {
    public EmergencyStatus {
        Refusal.required("from", from);
        Refusal.required("cell", cell);
        Refusal.required("at", at);
    }

    @Override
    public String key() {
        return from.toString();
    }
}
