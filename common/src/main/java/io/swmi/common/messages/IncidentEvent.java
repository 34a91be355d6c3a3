package io.swmi.common.messages;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An incident has changed. It names no caller and no position, because a topic keeps what the purge has removed.
 *
 * @param revision the incident's, after the change
 * @param positionInAreaOf another PSAP, in whose area the best position lies
 * @param mergedInto the incident that this one has become part of
 */
@Message.Type("io.swmi.incident")
public record IncidentEvent(
        UUID incidentId,
        long revision,
        Change change,
        Instant at,
        String service,
        @Nullable String psap,
        @Nullable String positionInAreaOf,
        boolean test,
        @Nullable UUID mergedInto)
        implements Message {
    /** What has happened. */
    public enum Change {
        OPENED,
        CALL_JOINED,
        REPORT_ADDED,
        MERGED
    }

    @Override
    public String key() {
        return incidentId.toString();
    }
}
