package io.swmi.standalone.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swmi.emergency.domain.place.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A generated country for the benchmarks: a grid of PSAP areas, distorted so that their bounding boxes overlap. */
final class SyntheticCountry {
    static final int COLUMNS = 50;
    static final int ROWS = 40;
    static final int AREAS = COLUMNS * ROWS;
    static final int CELLS_PER_AREA = 50;
    private static final int CORNERS_PER_SIDE = 50;

    private SyntheticCountry() {}

    static String psap(int area) {
        return "p" + area;
    }

    static Map<String, Object> border(int area) {
        List<List<Double>> ring = new ArrayList<>();
        for (int step = 0; step <= 4 * CORNERS_PER_SIDE; step++) {
            Position corner = place(area, along(step), along(step + 3 * CORNERS_PER_SIDE));
            ring.add(List.of(corner.longitude(), corner.latitude()));
        }
        return Map.of("type", "Polygon", "coordinates", List.of(ring));
    }

    /** Clear of the border, where the straight edges cut the curves. */
    static Position somewhereIn(int area, RandomGenerator random) {
        return place(area, random.nextDouble(0.02, 0.98), random.nextDouble(0.02, 0.98));
    }

    static Position cell(int area, int cell) {
        return somewhereIn(area, new SplittableRandom((long) area * CELLS_PER_AREA + cell));
    }

    /** One to three kilometres off the southern coast. */
    static Position atSea(int column, RandomGenerator random) {
        return place(column, random.nextDouble(), random.nextDouble(-0.5, -0.3));
    }

    static Map<String, Object> featureCollection() {
        return Map.of(
                "type",
                "FeatureCollection",
                "features",
                IntStream.range(0, AREAS)
                        .mapToObj(area -> Map.of("type", "Feature", "id", psap(area), "geometry", border(area)))
                        .toList());
    }

    static byte[] cellFile() {
        StringBuilder file = new StringBuilder("radio,mcc,net,area,cell,unit,lon,lat\n");
        for (int area = 0; area < AREAS; area++) {
            for (int cell = 0; cell < CELLS_PER_AREA; cell++) {
                Position position = cell(area, cell);
                file.append("LTE,206,1," + area + "," + cell + ",0," + position.longitude() + "," + position.latitude()
                        + "\n");
            }
        }
        return file.toString().getBytes(UTF_8);
    }

    /** One coordinate on the way round the unit square: it rises, stays, falls and stays. */
    private static double along(int step) {
        double sides = (double) (step % (4 * CORNERS_PER_SIDE)) / CORNERS_PER_SIDE;
        return Math.max(0, Math.min(1, Math.min(sides, 3 - sides)));
    }

    /** Applies two shears, which keeps the mapping one-to-one. */
    private static Position place(int area, double east, double north) {
        int row = area / COLUMNS;
        double x = area % COLUMNS + east + 0.1 * Math.sin(9 * (row + north));
        double y = row + north + 0.1 * Math.sin(11 * x);
        return new Position(Math.rint((49.5 + 0.05 * y) * 1e6) / 1e6, Math.rint((2.5 + 0.08 * x) * 1e6) / 1e6);
    }
}
