package io.swmi.emergency.domain.incident;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A position with its time. Their ranking depends on neither the order of arrival nor the current time. */
public record TimedFix(Fix fix, Instant at, @Nullable Double confidencePercent) {
    /** The radius, in metres, that is assumed for a position without one. */
    private static final long ANTENNA_RADIUS = 3000;

    private static final long DEVICE_RADIUS = 500;
    private static final long COARSE_BEYOND = 1000;

    /** The assumed walking speed, by which an older position loses accuracy. */
    private static final long METERS_PER_SECOND = 2;

    /** Local policy. The last steps only make the order total. */
    static final Comparator<TimedFix> WORST_FIRST = Comparator.comparingInt(TimedFix::rank)
            .thenComparingLong(timedFix -> timedFix.at.getEpochSecond() * METERS_PER_SECOND - timedFix.radius())
            .thenComparing(TimedFix::at)
            .thenComparingDouble(timedFix -> timedFix.fix.latitude())
            .thenComparingDouble(timedFix -> timedFix.fix.longitude());

    /** Anybody can post an AML form, so an untrusted position outranks only a coarse one. */
    private int rank() {
        return (radius() > COARSE_BEYOND ? 0 : 2) + (fix.trusted() ? 1 : 0);
    }

    private long radius() {
        return requireNonNullElse(fix.radiusMeters(), fix.isOfAntenna() ? ANTENNA_RADIUS : DEVICE_RADIUS);
    }
}
