package io.swmi.emergency.xml;

import io.swmi.common.messages.Refusal;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.domain.place.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** Parses the shapes of RFC 5491. Positions have the latitude first, and heights are ignored. */
public final class Gml {
    /** The reason of a refusal for another coordinate system than WGS 84. */
    public static final String UNKNOWN_SRS = "UNKNOWN_SRS";

    private static final Set<String> SHAPES =
            Set.of("Point", "Circle", "Sphere", "Ellipse", "Ellipsoid", "ArcBand", "Polygon", "Prism");
    private static final Pattern WGS84 = Pattern.compile("|.*[:/#](4326|4979)");
    private static final Pattern GAPS = Pattern.compile("[\\s,]+");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,2})?");
    private static final Pattern SEXAGESIMAL = Pattern.compile("(\\d{1,3}):(\\d{1,2}):(\\d{1,2}(?:\\.\\d+)?)([NSEW])");
    private static final int CORNERS_MAX = 256;
    private static final double METERS_MAX = 2_000_000;

    private Gml() {}

    public static boolean isShape(Element element) {
        return SHAPES.contains(element.getLocalName());
    }

    public static Shape read(Element shape) {
        String srs = shape.getAttribute("srsName").strip();
        if (!WGS84.matcher(srs).matches()) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    UNKNOWN_SRS,
                    "srsName",
                    "must be EPSG 4326 or 4979, not " + Refusal.quote(srs));
        }
        return switch (shape.getLocalName()) {
            case "Circle", "Sphere" -> Shape.circle(centre(shape), meters(shape, "radius"));
            case "Ellipse", "Ellipsoid" ->
                Shape.ellipse(
                        centre(shape),
                        meters(shape, "semiMajorAxis"),
                        meters(shape, "semiMinorAxis"),
                        degrees(shape, "orientation"));
            case "ArcBand" ->
                Shape.arcBand(
                        centre(shape),
                        meters(shape, "innerRadius"),
                        meters(shape, "outerRadius"),
                        degrees(shape, "startAngle"),
                        degrees(shape, "openingAngle"));
            case "Polygon" -> polygon(shape, srs.endsWith("4979"));
            case "Prism" -> polygon(part(part(shape, "base"), "Polygon"), true);
            default -> Shape.point(centre(shape));
        };
    }

    private static Shape polygon(Element polygon, boolean withHeights) {
        Element ring = part(part(polygon, "exterior"), "LinearRing");
        List<Position> corners = new ArrayList<>(
                Xml.children(ring, "pos").stream().map(Gml::position).toList());
        Xml.child(ring, "posList").ifPresent(list -> {
            List<Double> numbers = numbers(list);
            int step = list.hasAttribute("srsDimension")
                    ? (list.getAttribute("srsDimension").equals("3") ? 3 : 2)
                    : withHeights ? 3 : 2;
            if (numbers.size() % step != 0) {
                throw Refusal.invalid("posList", "must have " + step + " numbers for each corner");
            }
            for (int i = 0; i < numbers.size(); i += step) {
                corners.add(new Position(numbers.get(i), numbers.get(i + 1)));
            }
        });
        if (corners.size() > CORNERS_MAX) {
            throw Refusal.invalid("a polygon may have at most " + CORNERS_MAX + " corners");
        }
        return Shape.polygon(corners);
    }

    /** RFC 4119 has {@code coordinates} where later documents have {@code pos}. */
    private static Position centre(Element shape) {
        return position(Xml.child(shape, "coordinates").orElseGet(() -> part(shape, "pos")));
    }

    private static Position position(Element pos) {
        List<Double> numbers = numbers(pos);
        if (numbers.size() < 2 || numbers.size() > 3) {
            throw Refusal.invalid("pos", "must be a latitude, a longitude and perhaps a height");
        }
        return new Position(numbers.get(0), numbers.get(1));
    }

    private static double meters(Element shape, String name) {
        double meters = numbers(part(shape, name)).get(0);
        if (meters < 0 || meters > METERS_MAX) {
            throw Refusal.invalid(name, "must be 0 to " + (long) METERS_MAX + " metres");
        }
        return meters;
    }

    private static double degrees(Element shape, String name) {
        Element angle = part(shape, name);
        double value = numbers(angle).get(0);
        return angle.getAttribute("uom").endsWith("9101") ? Math.toDegrees(value) : value;
    }

    /** At least one. */
    private static List<Double> numbers(Element element) {
        return Stream.of(GAPS.split(element.getTextContent().strip(), -1))
                .map(word -> number(element, word))
                .toList();
    }

    private static double number(Element element, String word) {
        if (DECIMAL.matcher(word).matches()) {
            return Double.parseDouble(word);
        }
        Matcher parts = SEXAGESIMAL.matcher(word);
        if (!parts.matches()) {
            throw Refusal.invalid(element.getLocalName(), Refusal.quote(word) + " is not a number");
        }
        double degrees = Integer.parseInt(parts.group(1))
                + Integer.parseInt(parts.group(2)) / 60.0
                + Double.parseDouble(parts.group(3)) / 3600;
        return "SW".contains(parts.group(4)) ? -degrees : degrees;
    }

    private static Element part(Element parent, String name) {
        return Xml.child(parent, name).orElseThrow(() -> Refusal.invalid(parent.getLocalName(), "has no " + name));
    }
}
