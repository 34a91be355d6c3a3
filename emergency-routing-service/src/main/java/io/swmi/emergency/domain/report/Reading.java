package io.swmi.emergency.domain.report;

import io.swmi.emergency.domain.place.Position;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A position as its sender gave it. Without a location the coordinates are null, never 0, 0. Stored as JSON.
 *
 * @param altitudeMeters above the WGS 84 ellipsoid
 * @param floor a label, not always a number
 */
public record Reading(
        boolean hasLocation,
        @Nullable Double latitude,
        @Nullable Double longitude,
        @Nullable Double radiusMeters,
        @Nullable Instant timeOfPositioning,
        @Nullable Double confidencePercent,
        @Nullable Method method,
        @Nullable Double altitudeMeters,
        @Nullable Double verticalAccuracyMeters,
        @Nullable String floor,
        @Nullable Double speedMetersPerSecond,
        @Nullable Double bearingDegrees) {
    public static final Reading NONE = none(null);

    /** How the sender found its position. */
    public enum Method {
        GNSS,
        WIFI,
        CELL,
        FUSED
    }

    static Reading none(@Nullable Instant time) {
        return new Reading(false, null, null, null, time, null, null, null, null, null, null, null);
    }

    /** Devices without a fix send zeros for both coordinates. One zero is a real place. */
    static Reading of(
            @Nullable Double latitude, @Nullable Double longitude, @Nullable Double radius, @Nullable Instant time) {
        if (latitude == null || longitude == null || (latitude == 0 && longitude == 0)) {
            return none(time);
        }
        return new Reading(true, latitude, longitude, known(radius), time, null, null, null, null, null, null, null);
    }

    Reading foundBy(@Nullable Method how, @Nullable Double confidence) {
        return with(
                confidence, how, altitudeMeters, verticalAccuracyMeters, floor, speedMetersPerSecond, bearingDegrees);
    }

    Reading atHeight(@Nullable Double altitude, @Nullable Double accuracy, @Nullable String label) {
        return with(confidencePercent, method, altitude, known(accuracy), label, speedMetersPerSecond, bearingDegrees);
    }

    Reading moving(@Nullable Double speed, @Nullable Double bearing) {
        return with(confidencePercent, method, altitudeMeters, verticalAccuracyMeters, floor, speed, bearing);
    }

    private Reading with(
            @Nullable Double confidence,
            @Nullable Method how,
            @Nullable Double altitude,
            @Nullable Double accuracy,
            @Nullable String label,
            @Nullable Double speed,
            @Nullable Double bearing) {
        return !hasLocation
                ? this
                : new Reading(
                        true,
                        latitude,
                        longitude,
                        radiusMeters,
                        timeOfPositioning,
                        confidence,
                        how,
                        altitude,
                        accuracy,
                        label,
                        speed,
                        bearing);
    }

    public Optional<Position> position() {
        return latitude == null || longitude == null
                ? Optional.empty()
                : Optional.of(new Position(latitude, longitude));
    }

    /** An accuracy of 0 means that it is unknown. */
    private static @Nullable Double known(@Nullable Double accuracy) {
        return accuracy == null || accuracy == 0 ? null : accuracy;
    }
}
