package io.swmi.emergency.domain.place;

import io.swmi.common.messages.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A geodetic location with its uncertainty (RFC 5491), in two dimensions.
 *
 * @param centre a representative point inside the shape
 * @param outline empty for a point
 */
public record Shape(Position centre, List<Position> outline) {
    private static final int STEPS = 24;

    public static Shape point(Position position) {
        return new Shape(position, List.of());
    }

    /** Devices without a fix send zeros. */
    public boolean isPlaceholder() {
        return centre.latitude() == 0 && centre.longitude() == 0;
    }

    public static Shape circle(Position centre, double radius) {
        return ellipse(centre, radius, radius, 0);
    }

    /** The orientation is that of the major axis, in degrees clockwise from north. */
    public static Shape ellipse(Position centre, double semiMajor, double semiMinor, double orientation) {
        List<Position> outline = new ArrayList<>();
        for (int i = 0; i < STEPS; i++) {
            double along = semiMajor * Math.cos(2 * Math.PI * i / STEPS);
            double across = semiMinor * Math.sin(2 * Math.PI * i / STEPS);
            outline.add(
                    centre.towards(orientation + Math.toDegrees(Math.atan2(across, along)), Math.hypot(along, across)));
        }
        return new Shape(centre, outline);
    }

    /** The origin is the antenna, which is not in the band and may well be in another PSAP's area. */
    public static Shape arcBand(Position origin, double inner, double outer, double startAngle, double openingAngle) {
        List<Position> outline = new ArrayList<>();
        for (int i = 0; i <= STEPS; i++) {
            double bearing = startAngle + openingAngle * i / STEPS;
            outline.add(origin.towards(bearing, outer));
            outline.add(0, origin.towards(bearing, inner));
        }
        return new Shape(origin.towards(startAngle + openingAngle / 2, (inner + outer) / 2), outline);
    }

    public static Shape polygon(List<Position> corners) {
        if (corners.stream().distinct().count() < 3) {
            throw Refusal.invalid("a polygon needs three different corners");
        }
        Geometry polygon = surface(corners);

        Coordinate inside = (polygon.intersects(polygon.getCentroid())
                        ? polygon.getCentroid()
                        : polygon.getInteriorPoint())
                .getCoordinate();
        return new Shape(new Position(inside.y, inside.x), corners);
    }

    /** How far from the centre the caller may be. */
    public double radiusMeters() {
        double radius = 0;
        for (Position corner : outline) {
            radius = Math.max(radius, centre.metersTo(corner));
        }
        return radius;
    }

    /** Empty for a point. */
    public Geometry surface() {
        return outline.isEmpty() ? GeoJson.FACTORY.createPolygon() : surface(outline);
    }

    /** A self-intersecting outline is replaced by its convex hull, because a repair could delay the call. */
    private static Geometry surface(List<Position> corners) {
        Geometry polygon = GeoJson.FACTORY.createPolygon(Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                .map(Position::coordinate)
                .toArray(Coordinate[]::new));
        return polygon.isValid() ? polygon : polygon.convexHull();
    }
}
