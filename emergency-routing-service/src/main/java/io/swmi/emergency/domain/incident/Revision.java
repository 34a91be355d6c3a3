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
 * @param formerPsap the one that had it until its call went elsewhere
 */
public record Revision(
        IncidentEvent.Change change,
        Incident incident,
        @Nullable PsapId formerPsap,
        @Nullable UUID mergedInto) {
    /** Who is to be told. */
    public List<PsapId> audience() {
        return Stream.concat(Stream.ofNullable(incident.routing().psap()), Stream.ofNullable(formerPsap))
                .distinct()
                .toList();
    }

    public IncidentEvent event(Instant now) {
        Routing routing = incident.routing();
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
