package io.swmi.emergency.domain.incident;

import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.psap.PsapId;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The billing record of a call or an AML message. It holds no location, and its charge is zero (GSMA NG.119, 5.1 and 6.4).
 * Stored as JSON.
 *
 * @param incidentId null for a test SMS
 */
public record CallRecord(
        UUID id,
        @Nullable UUID incidentId,
        Instant at,
        Channel channel,
        @Nullable Caller caller,
        @Nullable String dialled,
        ServiceUrn service,
        @Nullable PsapId psap,
        int charge,
        boolean test) {}
