package io.swmi.emergency.domain.incident;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A position with its time. Which of two is better depends on neither their order of arrival nor the time now. */
public record Sighting(Fix fix, Instant at, @Nullable Double confidencePercent) {
    /** For those that tell none. */
    private static final long ANTENNA_RADIUS = 3000;

    private static final long DEVICE_RADIUS = 500;
    private static final long COARSE_BEYOND = 1000;

    /** A caller may walk away from an old position. */
    private static final long METERS_PER_SECOND = 2;

    /** Local policy. The last steps only make the order total. */
    static final Comparator<Sighting> WORST_FIRST = Comparator.comparingInt(Sighting::rank)
            .thenComparingLong(sighting -> sighting.at.getEpochSecond() * METERS_PER_SECOND - sighting.radius())
            .thenComparing(Sighting::at)
            .thenComparingDouble(sighting -> sighting.fix.latitude())
            .thenComparingDouble(sighting -> sighting.fix.longitude());

    /** Anybody can post a form, so an untrusted position outranks only a coarse one. */
    private int rank() {
        return (radius() > COARSE_BEYOND ? 0 : 2) + (fix.trusted() ? 1 : 0);
    }

    private long radius() {
        return requireNonNullElse(fix.radiusMeters(), fix.isOfAntenna() ? ANTENNA_RADIUS : DEVICE_RADIUS);
    }
}
