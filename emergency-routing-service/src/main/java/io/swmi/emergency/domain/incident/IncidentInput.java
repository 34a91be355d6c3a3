package io.swmi.emergency.domain.incident;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One input to an incident: a call, a report, or an eCall with its MSD.
 *
 * @param routing for a report, used only if the report opens an incident
 */
public record IncidentInput(
        RoutingDecision routing, @Nullable Report report) {
    public Optional<String> device() {
        return Optional.ofNullable(report).flatMap(Report::device);
    }
}
