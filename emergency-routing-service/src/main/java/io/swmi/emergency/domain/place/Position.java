package io.swmi.emergency.domain.place;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.swmi.common.messages.Refusal;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A point in WGS 84, in degrees. Over the few kilometres that routing measures, the earth is taken as flat. */
public record Position(double latitude, double longitude) {
    static final double METERS_PER_DEGREE = 111_195;

    public Position {
        check("latitude", latitude, 90);
        check("longitude", longitude, 180);
    }

    /** A missing coordinate must not become 0. */
    @JsonCreator
    public static Position of(
            @JsonProperty("latitude") @Nullable Double latitude,
            @JsonProperty("longitude") @Nullable Double longitude) {
        return new Position(Refusal.required("latitude", latitude), Refusal.required("longitude", longitude));
    }

    /** The bearing is in degrees clockwise from north. The result stops at the poles and the antimeridian. */
    Position towards(double bearing, double meters) {
        double north = meters * Math.cos(Math.toRadians(bearing)) / METERS_PER_DEGREE;
        double east = meters * Math.sin(Math.toRadians(bearing)) / metersPerDegreeEast();
        return new Position(
                Math.max(-90, Math.min(90, latitude + north)), Math.max(-180, Math.min(180, longitude + east)));
    }

    double metersTo(Position other) {
        return Math.hypot(
                (other.latitude - latitude) * METERS_PER_DEGREE, (other.longitude - longitude) * metersPerDegreeEast());
    }

    double metersPerDegreeEast() {
        return METERS_PER_DEGREE * Math.max(Math.cos(Math.toRadians(latitude)), 1e-6);
    }

    public Coordinate coordinate() {
        return new Coordinate(longitude, latitude);
    }

    /** The box that holds everything within a distance. */
    public Envelope surroundings(double meters) {
        Envelope box = new Envelope(coordinate());
        box.expandBy(meters / metersPerDegreeEast(), meters / METERS_PER_DEGREE);
        return box;
    }

    private static void check(String field, double degrees, int max) {
        if (Double.isNaN(degrees) || Math.abs(degrees) > max) {
            throw Refusal.invalid(field, "must be -" + max + " to " + max + ", not " + degrees);
        }
    }
}
