package io.swmi.emergency.domain.psap;

import java.time.Instant;

/**
 * A public safety answering point.
 *
 * @param digest a hash of its settings, the same on every replica
 */
public record Psap(PsapId id, long version, Instant changedAt, String digest, PsapSettings settings) {
    boolean takesVideoNow() {
        return settings.available() && settings.capabilities().contains(Capability.VIDEO);
    }
}
