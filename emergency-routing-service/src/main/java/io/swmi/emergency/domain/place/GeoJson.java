package io.swmi.emergency.domain.place;

import io.swmi.common.messages.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Reads a GeoJSON Polygon or MultiPolygon of either winding (RFC 7946), and notes what it had to repair. */
public final class GeoJson {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private static final int POSITIONS_MAX = 200_000;
    private static final Pattern WGS84 = Pattern.compile(".*(CRS84|:4326)");

    private final Set<String> repairs = new LinkedHashSet<>();
    private int positions;

    private GeoJson() {}

    static ServiceArea read(Map<String, ?> json) {
        checkCrs(json);
        GeoJson reader = new GeoJson();
        Object type = json.get("type");
        Geometry geometry;
        if ("Polygon".equals(type)) {
            geometry = reader.polygon(json.get("coordinates"));
        } else if ("MultiPolygon".equals(type)) {
            geometry = FACTORY.createMultiPolygon(list(json.get("coordinates"), "polygons").stream()
                    .map(reader::polygon)
                    .toArray(Polygon[]::new));
        } else {
            throw Refusal.invalid(
                    "type", "must be Polygon or MultiPolygon, not " + Refusal.quote(String.valueOf(type)));
        }
        return new ServiceArea(reader.valid(geometry), List.copyOf(reader.repairs));
    }

    /** Files from before RFC 7946 may name their coordinate system. */
    public static void checkCrs(Map<?, ?> json) {
        if (json.get("crs") instanceof Map<?, ?> crs
                && crs.get("properties") instanceof Map<?, ?> properties
                && properties.get("name") instanceof String name
                && !WGS84.matcher(name).matches()) {
            throw Refusal.invalid("crs", "is " + Refusal.quote(name) + "; export the areas in WGS 84 (EPSG:4326)");
        }
    }

    private Geometry valid(Geometry geometry) {
        TopologyValidationError fault = new IsValidOp(geometry).getValidationError();
        if (fault == null) {
            return geometry;
        }
        String cause = fault.getMessage().toLowerCase(Locale.ROOT) + " at [" + fault.getCoordinate().x + ", "
                + fault.getCoordinate().y + "]";
        Geometry fixed = GeometryFixer.fix(geometry);
        if (fixed.isEmpty()) {
            throw Refusal.invalid("encloses nothing and cannot be repaired: " + cause);
        }
        repairs.add(cause);
        return fixed;
    }

    private Polygon polygon(@Nullable Object json) {
        List<LinearRing> rings = list(json, "rings").stream().map(this::ring).toList();
        return FACTORY.createPolygon(
                rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
    }

    private LinearRing ring(@Nullable Object json) {
        List<Coordinate> ring = new ArrayList<>();
        list(json, "positions").forEach(position -> ring.add(position(position)));
        if (!ring.get(0).equals2D(ring.get(ring.size() - 1))) {
            repairs.add("a ring was not closed");
            ring.add(ring.get(0));
        }
        if (ring.size() < 4) {
            throw Refusal.invalid("coordinates", "a ring needs at least three corners");
        }
        return FACTORY.createLinearRing(ring.toArray(Coordinate[]::new));
    }

    private Coordinate position(@Nullable Object json) {
        if (++positions > POSITIONS_MAX) {
            throw Refusal.invalid("coordinates", "may have at most " + POSITIONS_MAX + " positions; simplify the area");
        }
        if (json instanceof List<?> pair
                && pair.size() >= 2
                && pair.get(0) instanceof Number longitude
                && pair.get(1) instanceof Number latitude) {
            try {
                return new Position(latitude.doubleValue(), longitude.doubleValue()).coordinate();
            } catch (Refusal range) {
                throw Refusal.invalid(
                        "coordinates", "are degrees in WGS 84, longitude first (" + range.getMessage() + ")");
            }
        }
        throw Refusal.invalid(
                "coordinates",
                "a position is two numbers without quotes, [longitude, latitude], not "
                        + Refusal.quote(String.valueOf(json)));
    }

    private static List<?> list(@Nullable Object json, String what) {
        if (json instanceof List<?> list && !list.isEmpty()) {
            return list;
        }
        throw Refusal.invalid("coordinates", "a list of " + what + " is missing or empty");
    }
}
