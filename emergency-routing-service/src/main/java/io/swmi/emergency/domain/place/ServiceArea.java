package io.swmi.emergency.domain.place;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.prep.PreparedPolygon;

/** The valid polygons that a PSAP serves. Its border belongs to it. Any thread may use it. */
public final class ServiceArea {
    private final Geometry geometry;
    private final PreparedPolygon prepared;
    private final List<String> repairs;
    private final double size;

    ServiceArea(Geometry geometry, List<String> repairs) {
        this.geometry = geometry;
        this.repairs = repairs;
        prepared = new PreparedPolygon((Polygonal) geometry);
        size = geometry.getArea()
                * Math.cos(Math.toRadians(geometry.getEnvelopeInternal().centre().y));
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static ServiceArea of(Map<String, ?> geoJson) {
        return GeoJson.read(geoJson);
    }

    @JsonValue
    public Map<String, Object> geoJson() {
        List<List<List<double[]>>> polygons = polygons().stream()
                .map(rings -> rings.stream()
                        .map(ring -> ring.stream()
                                .map(at -> new double[] {at.longitude(), at.latitude()})
                                .toList())
                        .toList())
                .toList();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("type", polygons.size() == 1 ? "Polygon" : "MultiPolygon");
        json.put("coordinates", polygons.size() == 1 ? polygons.get(0) : polygons);
        return json;
    }

    /** Each polygon's outer ring, counter-clockwise, and then its holes, clockwise. */
    public List<List<List<Position>>> polygons() {
        List<List<List<Position>>> polygons = new ArrayList<>();
        for (int i = 0; i < geometry.getNumGeometries(); i++) {
            List<List<Position>> rings = new ArrayList<>();
            for (LinearRing ring : rings(i)) {
                boolean wound = Orientation.isCCW(ring.getCoordinates()) == rings.isEmpty();
                rings.add(Stream.of((wound ? ring : ring.reverse()).getCoordinates())
                        .map(corner -> new Position(corner.y, corner.x))
                        .toList());
            }
            polygons.add(rings);
        }
        return polygons;
    }

    /** The faults that were repaired in the GeoJSON input. */
    public List<String> repairs() {
        return repairs;
    }

    /** In a unit that serves only to compare areas. */
    public double size() {
        return size;
    }

    public Envelope bounds() {
        return geometry.getEnvelopeInternal();
    }

    public boolean covers(Position position) {
        return prepared.getPointLocator().locate(position.coordinate()) != org.locationtech.jts.geom.Location.EXTERIOR;
    }

    /** Synchronized, because the prepared polygon's segment index is not thread-safe. */
    public synchronized boolean overlaps(Geometry surface) {
        return prepared.intersects(surface);
    }

    /** The distance to the nearest border. If none is within {@code reach}, some larger value. */
    public double metersFrom(Position position, double reach) {
        Envelope near = position.surroundings(reach);
        double east = position.metersPerDegreeEast();
        Coordinate origin = new Coordinate(0, 0);
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < geometry.getNumGeometries(); i++) {
            for (LinearRing ring : rings(i)) {
                Coordinate[] corners = ring.getCoordinates();
                for (int j = 1; j < corners.length; j++) {
                    if (near.intersects(corners[j - 1], corners[j])) {
                        nearest = Math.min(
                                nearest,
                                Distance.pointToSegment(
                                        origin,
                                        inMeters(corners[j - 1], position, east),
                                        inMeters(corners[j], position, east)));
                    }
                }
            }
        }
        return nearest;
    }

    private static Coordinate inMeters(Coordinate corner, Position origin, double metersPerDegreeEast) {
        return new Coordinate(
                (corner.x - origin.longitude()) * metersPerDegreeEast,
                (corner.y - origin.latitude()) * Position.METERS_PER_DEGREE);
    }

    private List<LinearRing> rings(int index) {
        Polygon polygon = (Polygon) geometry.getGeometryN(index);
        List<LinearRing> rings = new ArrayList<>(List.of(polygon.getExteriorRing()));
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
            rings.add(polygon.getInteriorRingN(i));
        }
        return rings;
    }
}
