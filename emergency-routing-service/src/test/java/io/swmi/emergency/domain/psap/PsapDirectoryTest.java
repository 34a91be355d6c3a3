package io.swmi.emergency.domain.psap;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.common.platform.Json;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.CivicAddress;
import io.swmi.emergency.domain.place.Location;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.domain.place.Shape;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

class PsapDirectoryTest {
    private static final ServiceUrn POLICE = ServiceUrn.below("police");

    private final Map<String, Psap> psaps = new HashMap<>();

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void holesAndEnclavesWithinEnclavesHoldWhicheverWayTheyAreWound(boolean outer, boolean inner) {
        add(
                "land",
                Map.of(
                        "area",
                        Map.of(
                                "type",
                                "MultiPolygon",
                                "coordinates",
                                List.of(List.of(ring(0, 9, outer), ring(2, 7, inner)), List.of(ring(4, 5, inner))))));
        add("enclave", Map.of("area", polygon(List.of(ring(2, 7, outer), ring(4, 5, inner)))));
        assertThat(Stream.of(1.0, 3.0, 4.5, 6.0, 8.0).map(degrees -> chosen(at(degrees, degrees))))
                .containsExactly(
                        "land LOCATION", "enclave LOCATION", "land LOCATION", "enclave LOCATION", "land LOCATION");
    }

    @Test
    void aPointInASliverGoesToTheNearestWithinFiveKilometres() {
        add("a", Map.of("area", square(0, 1)));
        add("b", Map.of("area", polygon(List.of(ring(1.001, 0, 2, 1)))));
        assertThat(chosen(at(0.5, 1.0004))).isEqualTo("a NEAREST");
        assertThat(route(at(0.5, 1.0007)).reason()).contains("nearest is that of b, 33 m away");
        assertThat(chosen(at(1.044, 0.5))).isEqualTo("a NEAREST");
        assertThat(directory().route(at(1.046, 0.5))).isEmpty();
        add("national", Map.of("default", true));
        assertThat(chosen(at(1.046, 0.5))).isEqualTo("national DEFAULT");
    }

    @Test
    void theGapIsMeasuredInMetresAtAnyLatitude() {
        add("north", Map.of("area", polygon(List.of(ring(10, 69, 11, 71)))));
        assertThat(chosen(at(70, 11.12))).isEqualTo("north NEAREST");
        assertThat(directory().route(at(70, 11.14))).isEmpty();
    }

    @Test
    void theExactServiceComesBeforeTheSmallerAreaAndAnyAreaBeforeANearOne() {
        add("town", Map.of("area", square(1, 3)));
        add("police", Map.of("area", square(0, 2), "services", List.of(POLICE)));
        assertThat(chosen(RouteQuery.of(
                        ServiceUrn.below("police.municipal"), at(1.5, 1.5).location())))
                .isEqualTo("police LOCATION");
        Route outside = route(RouteQuery.of(POLICE, at(2.001, 1.5).location()));
        assertThat(outside.reason())
                .isEqualTo("the caller's position is in the area of town; urn:service:sos stands in for " + POLICE);
    }

    @Test
    void thePositionComesBeforeTheAddressAndThatBeforeTheCell() {
        add("a", Map.of("area", square(0, 1)));
        add("b", Map.of("area", square(2, 3)));
        add("country", Map.of("civic", List.of(Map.of("country", "FR"))));
        add("region", Map.of("civic", List.of(Map.of("country", "FR", "A1", "Loire"))));
        add("town", Map.of("civic", List.of(Map.of("country", "FR", "A3", "Saint-Étienne"))));
        Position cell = new Position(2.5, 2.5);
        Location address =
                new Location(null, new CivicAddress(Map.of("country", "fr", "A1", "LOIRE", "A3", " saint  etienne")));
        Location abroad = new Location(null, new CivicAddress(Map.of("country", "DE")));
        assertThat(Stream.of(at(0.5, 0.5).location().or(address), address, abroad, Location.UNKNOWN)
                        .map(location -> chosen(new RouteQuery(ServiceUrn.SOS, location, cell, false))))
                .containsExactly("a LOCATION", "town LOCATION", "b CELL", "b CELL");
    }

    @Test
    void aShapeWhoseCentreIsInNoAreaGoesToOneThatItReaches() {
        add("coast", Map.of("area", square(0, 1)));
        Position atSea = new Position(0.5, 1.1);
        assertThat(chosen(RouteQuery.of(POLICE, new Location(Shape.arcBand(atSea, 0, 12_000, 0, 360), null))))
                .isEqualTo("coast LOCATION");
        assertThat(chosen(RouteQuery.of(POLICE, new Location(Shape.ellipse(atSea, 12_000, 100, 90), null))))
                .isEqualTo("coast LOCATION");
        assertThat(directory().route(RouteQuery.of(POLICE, new Location(Shape.ellipse(atSea, 12_000, 100, 0), null))))
                .isEmpty();
    }

    @Test
    void anUnavailablePsapPassesToItsOverflowsThenTheDefaultAndIsTriedWhenNobodyIsLeft() {
        add("a", Map.of("area", square(0, 1), "available", false, "overflow", "b"));
        add("b", Map.of("available", false, "overflow", "c"));
        add("c", Map.of("overflow", "a"));
        add("national", Map.of("default", true, "overflow", "missing"));
        assertThat(chosen(at(0.5, 0.5))).isEqualTo("c LOCATION");
        assertThat(route(at(0.5, 0.5)).overflowFrom()).isEqualTo(new PsapId("a"));
        add("c", Map.of("overflow", "a", "available", false));
        assertThat(chosen(at(0.5, 0.5))).isEqualTo("national DEFAULT");
        add("national", Map.of("default", true, "available", false));
        assertThat(chosen(at(0.5, 0.5))).isEqualTo("a LOCATION");
        assertThat(route(at(0.5, 0.5)).reason()).contains("so is everyone");
    }

    @Test
    void videoPrefersAPsapThatTakesItAndIsNeverRefused() {
        add("town", Map.of("area", square(1, 2)));
        RouteQuery video = new RouteQuery(ServiceUrn.SOS, at(1.5, 1.5).location(), null, true);
        assertThat(chosen(video)).isEqualTo("town LOCATION");
        add("region", Map.of("area", square(0, 3), "capabilities", List.of("VIDEO")));
        assertThat(route(video).reason()).contains("region", "takes video");
        assertThat(chosen(at(1.5, 1.5))).isEqualTo("town LOCATION");
        add("region", Map.of("area", square(0, 3), "capabilities", List.of("VIDEO"), "available", false));
        assertThat(chosen(video)).isEqualTo("town LOCATION");
    }

    @Test
    void theDefaultOfTheServiceComesFirstAndAnyDefaultBeforeNone() {
        add("police", Map.of("default", true, "services", List.of(POLICE)));
        assertThat(chosen(at(1, 1))).isEqualTo("police DEFAULT");
        add("all", Map.of("default", true));
        assertThat(chosen(at(1, 1))).isEqualTo("all DEFAULT");
        assertThat(chosen(RouteQuery.of(POLICE, Location.UNKNOWN))).isEqualTo("police DEFAULT");
    }

    @Property(tries = 100, seed = "6")
    void theSmallestAreaThatHoldsThePointIsResponsibleAndOnlyAvailablePsapsAreInLine(@ForAll long seed) {
        Random random = new Random(seed);
        psaps.clear();
        Map<String, Envelope> boxes = new HashMap<>();
        for (int i = 0; i < 20; i++) {
            double west = random.nextDouble(1);
            double south = random.nextDouble(1);
            // Sizes differ by far more than a degree of latitude can make up.
            double side = 0.1 * Math.pow(1.1, i);
            boxes.put("p" + i, new Envelope(west, west + side, south, south + side));
            add(
                    "p" + i,
                    Map.of(
                            "area",
                            polygon(List.of(ring(west, south, west + side, south + side))),
                            "available",
                            random.nextBoolean(),
                            "overflow",
                            "p" + random.nextInt(25)));
        }
        add("national", Map.of("default", true));
        PsapDirectory directory = directory();
        for (int i = 0; i < 50; i++) {
            double latitude = random.nextDouble(1.5);
            double longitude = random.nextDouble(1.5);
            Route route = directory.route(at(latitude, longitude)).orElseThrow();
            assertThat(
                            route.match().basis() == Basis.LOCATION
                                    ? Optional.of(route.match().psap().id().value())
                                    : Optional.empty())
                    .isEqualTo(boxes.keySet().stream()
                            .filter(id -> boxes.get(id).covers(longitude, latitude))
                            .min(Comparator.comparing(id -> boxes.get(id).getArea())));
            assertThat(route.candidates())
                    .doesNotHaveDuplicates()
                    .allMatch(psap -> psap.settings().available())
                    .contains(psaps.get("national"));
            assertThat(route.overflowFrom() == null)
                    .isEqualTo(route.match().psap().settings().available());
        }
    }

    private void add(String id, Map<String, ?> fields) {
        Map<String, Object> all = new HashMap<>(fields);
        all.putAll(Map.of("name", id, "uri", "sip:" + id + "@psap.example"));
        psaps.put(id, new Psap(new PsapId(id), 1, Instant.EPOCH, id, Json.read(Json.text(all), PsapSettings.class)));
    }

    private PsapDirectory directory() {
        return new PsapDirectory(psaps.values());
    }

    private Route route(RouteQuery query) {
        return directory().route(query).orElseThrow();
    }

    private String chosen(RouteQuery query) {
        return route(query).psap().id() + " " + route(query).basis();
    }

    private static RouteQuery at(double latitude, double longitude) {
        return RouteQuery.of(ServiceUrn.SOS, Location.at(new Position(latitude, longitude)));
    }

    private static Map<String, Object> square(double from, double to) {
        return polygon(List.of(ring(from, to, false)));
    }

    private static Map<String, Object> polygon(List<?> rings) {
        return Map.of("type", "Polygon", "coordinates", rings);
    }

    private static List<List<Double>> ring(double from, double to, boolean clockwise) {
        return clockwise ? ring(to, from, from, to) : ring(from, from, to, to);
    }

    private static List<List<Double>> ring(double west, double south, double east, double north) {
        return List.of(
                List.of(west, south),
                List.of(east, south),
                List.of(east, north),
                List.of(west, north),
                List.of(west, south));
    }
}
