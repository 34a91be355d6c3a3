package io.swmi.emergency.domain.incident;

import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.psap.PsapId;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What billing and the authorities get of a call. It holds no location, and its charge is zero (GSMA NG.119, 5.1). */
public record CallRecord(
        UUID incidentId,
        Instant at,
        Channel channel,
        @Nullable Caller caller,
        @Nullable String dialled,
        ServiceUrn service,
        @Nullable PsapId psap,
        int charge) {}
