package io.swmi.emergency.domain.incident;

import io.swmi.common.messages.IncidentEvent;
import io.swmi.emergency.domain.psap.PsapId;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An incident after a change.
 *
 * @param formerPsap the PSAP that had the incident before its call was routed to another
 */
public record IncidentRevision(
        IncidentEvent.Change change,
        Incident incident,
        @Nullable PsapId formerPsap,
        @Nullable UUID mergedInto) {
    /** The PSAPs to notify. */
    public List<PsapId> recipients() {
        return Stream.concat(Stream.ofNullable(incident.routing().psap()), Stream.ofNullable(formerPsap))
                .distinct()
                .toList();
    }

    public IncidentEvent event(Instant now) {
        RoutingDecision routing = incident.routing();
        return new IncidentEvent(
                incident.id(),
                incident.revision(),
                change,
                now,
                routing.service().value(),
                Objects.toString(routing.psap(), null),
                Objects.toString(incident.positionInAreaOf(), null),
                routing.test(),
                mergedInto);
    }
}
