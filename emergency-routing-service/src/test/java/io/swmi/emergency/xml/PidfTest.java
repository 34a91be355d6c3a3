package io.swmi.emergency.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swmi.emergency.RunningService;
import io.swmi.emergency.domain.place.Location;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.domain.place.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PidfTest {
    private static final String POS = "<pos>50 4</pos>";
    private static final String RING = "<exterior><LinearRing>%s</LinearRing></exterior>";

    static Stream<Object[]> shapes() {
        String axes =
                "<semiMajorAxis> 900 </semiMajorAxis><semiMinorAxis>30</semiMinorAxis><orientation>45</orientation>";
        return Stream.of(
                new Object[] {"<Point>" + POS + "</Point>", 50, 4, 0},
                new Object[] {"<Point srsName='urn:ogc:def:crs:EPSG::4326'><pos>\n-50 -4 12.5</pos></Point>", -50, -4, 0
                },
                new Object[] {
                    "<location><Point srsName='epsg:4326'><coordinates>10:30:00S 4:15:36W</coordinates></Point></location>",
                    -10.5,
                    -4.26,
                    0
                },
                new Object[] {"<Circle>" + POS + "<radius>40</radius></Circle>", 50, 4, 40},
                new Object[] {
                    "<Sphere srsName='urn:ogc:def:crs:EPSG::4979'><pos>50 4 9</pos><radius>40</radius></Sphere>",
                    50,
                    4,
                    40
                },
                new Object[] {"<Ellipse>" + POS + axes + "</Ellipse>", 50, 4, 900},
                new Object[] {"<Ellipsoid>" + POS + axes + "<verticalAxis>5</verticalAxis></Ellipsoid>", 50, 4, 900},
                new Object[] {
                    "<ArcBand>" + POS + "<innerRadius>11020</innerRadius><outerRadius>11220</outerRadius>"
                            + "<startAngle>359.9</startAngle><openingAngle>0.2</openingAngle></ArcBand>",
                    50.1,
                    4,
                    102
                },
                new Object[] {
                    "<Polygon>"
                            + RING.formatted(
                                    "<pos>0 4</pos><pos>0.002 4</pos><pos>0.002 4.002</pos><pos>0 4.002</pos><pos>0 4</pos>")
                            + "</Polygon>",
                    0.001,
                    4.001,
                    157
                },
                new Object[] {
                    "<Polygon>" + RING.formatted("<posList>0 4 0.002 4 0.002 4.002 0 4.002 0 4</posList>")
                            + "</Polygon>",
                    0.001,
                    4.001,
                    157
                },
                new Object[] {
                    "<Prism><base><Polygon>"
                            + RING.formatted(
                                    "<posList>0 4 9 0.002 4 9 <!-- B --> 0.002 4.002 9 0 4.002 9 0 4 9</posList>")
                            + "</Polygon></base><height>3</height></Prism>",
                    0.001,
                    4.001,
                    157
                });
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void everyShapeGivesAPointAndItsUncertainty(String xml, double latitude, double longitude, double radius) {
        Shape shape = read(xml).shape();
        assertThat(shape.centre().latitude()).isCloseTo(latitude, within(1e-5));
        assertThat(shape.centre().longitude()).isCloseTo(longitude, within(1e-5));
        assertThat(shape.radiusMeters()).isCloseTo(radius, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Point><pos>0 0</pos></Point>",
                "<Point><pos>91 4</pos></Point>",
                "<Point><pos>NaN 4</pos></Point>",
                "<Point/>",
                "<Point srsName='urn:ogc:def:crs:EPSG::3857'><pos>1 2</pos></Point>",
                "<Circle><pos>1 2</pos><radius>-1</radius></Circle>",
                "<civicAddress/>"
            })
    void aLocationThatCannotBeUsedDoesNotCostTheNext(String unusable) {
        Location location =
                read(unusable + "<civicAddress><country>BE</country><A3> Mons </A3><X>1</X></civicAddress><Point>" + POS
                        + "</Point>");
        assertThat(location.shape().centre()).isEqualTo(new Position(50, 4));
        assertThat(location.address().elements()).isEqualTo(Map.of("country", "BE", "A3", "Mons"));
    }

    @Test
    void anEntityIsNeverExpanded(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("position"), "50 4");
        for (String entity : List.of("'50 4'", "SYSTEM '" + file.toUri() + "'")) {
            String document = "<!DOCTYPE presence [<!ENTITY e " + entity + ">]>"
                    + RunningService.pidf(RunningService.point("&e;"));
            assertThat(Pidf.read(document.getBytes(UTF_8))).isEqualTo(Location.UNKNOWN);
        }
    }

    @Property(tries = 2000, seed = "6")
    void damageGivesAUsableShapeOrNone(@ForAll long seed) {
        Random random = new Random(seed);
        List<Object[]> shapes = shapes().toList();
        String xml = Pattern.compile("(?<=[> ])[\\d.]+")
                .matcher((String) shapes.get(random.nextInt(shapes.size()))[0])
                .replaceAll(number -> random.nextInt(4) > 0
                        ? number.group()
                        : List.of("0", "90", "-180", "1e99", "", "4", "720").get(random.nextInt(7)));
        Shape shape = read(xml).shape();
        assertThat(shape == null || (shape.surface().isValid() && Double.isFinite(shape.radiusMeters())))
                .as(xml)
                .isTrue();
    }

    private static Location read(String locations) {
        return Pidf.read(RunningService.pidf(locations).getBytes(UTF_8));
    }
}
