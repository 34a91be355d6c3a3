package io.swmi.emergency.domain.incident;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A call, a report, or an eCall with its MSD, on the way to its incident.
 *
 * @param routing for a report, what holds if it has to open an incident
 */
public record Evidence(Routing routing, @Nullable Report report) {
    public Optional<String> device() {
        return Optional.ofNullable(report).flatMap(Report::device);
    }
}
