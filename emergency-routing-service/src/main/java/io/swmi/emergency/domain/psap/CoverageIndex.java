package io.swmi.emergency.domain.psap;

import static java.util.Objects.requireNonNull;

import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.CivicAddress;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.domain.place.ServiceArea;
import io.swmi.emergency.domain.place.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;

/** A spatial and civic index of the PSAPs that offer one service. Searches return the best match first. Immutable. */
final class CoverageIndex {
    static final double GAP_METERS_MAX = 5000;

    private record Entry(Psap psap, ServiceArea area) {}

    private static final Comparator<Entry> SMALLEST_FIRST =
            Comparator.<Entry>comparingDouble(entry -> entry.area.size()).thenComparing(entry -> entry.psap.id());

    private final ServiceUrn service;
    private final STRtree areas = new STRtree();
    private final List<Match> civicAreas = new ArrayList<>();
    private final List<Match> defaults = new ArrayList<>();

    /** {@code psaps} must be sorted by id, which breaks ties. */
    CoverageIndex(ServiceUrn service, List<Psap> psaps) {
        this.service = service;
        for (Psap psap : psaps) {
            ServiceArea area = psap.settings().area();
            if (area != null) {
                areas.insert(area.bounds(), new Entry(psap, area));
            }
            psap.settings()
                    .civic()
                    .forEach(civic -> civicAreas.add(new Match(psap, service, Match.Kind.ADDRESS, 0, civic)));
            if (psap.settings().isDefault()) {
                defaults.add(Match.of(psap, service, Match.Kind.DEFAULT));
            }
        }
        areas.build();
        civicAreas.sort(Comparator.comparingInt(match -> -narrowness(requireNonNull(match.civicArea()))));
    }

    List<Match> covering(Position position, Match.Kind kind) {
        List<Match> matches = new ArrayList<>();
        for (Entry entry : near(new Envelope(position.coordinate()))) {
            if (entry.area.covers(position)) {
                matches.add(Match.of(entry.psap, service, kind));
            }
        }
        return matches;
    }

    List<Match> covering(CivicAddress address) {
        return civicAreas.stream()
                .filter(match -> requireNonNull(match.civicArea()).covers(address))
                .toList();
    }

    List<Match> overlapping(Shape shape) {
        Geometry surface = shape.surface();
        return nearest(
                shape.centre(),
                shape.radiusMeters(),
                Match.Kind.OVERLAP,
                near(surface.getEnvelopeInternal()).stream()
                        .filter(entry -> entry.area.overlaps(surface))
                        .toList());
    }

    List<Match> nearest(Position position) {
        return nearest(position, GAP_METERS_MAX, Match.Kind.NEAREST, near(position.surroundings(GAP_METERS_MAX)));
    }

    List<Match> defaults() {
        return defaults;
    }

    /** Returns at most one. Of two areas that share a border the smaller wins, so ties allow for rounding errors. */
    private List<Match> nearest(Position position, double reach, Match.Kind kind, List<Entry> entries) {
        List<Match> best = List.of();
        double limit = reach;
        for (Entry entry : entries) {
            double meters = entry.area.metersFrom(position, limit);
            if (meters <= limit) {
                best = List.of(new Match(entry.psap, service, kind, meters, null));
                limit = meters - 0.001;
            }
        }
        return best;
    }

    private List<Entry> near(Envelope box) {
        List<Entry> entries = new ArrayList<>();
        areas.query(box, entry -> entries.add((Entry) entry));
        entries.sort(SMALLEST_FIRST);
        return entries;
    }

    /** Elements are listed from the country down, so the area whose last element comes later is the smaller. */
    private static int narrowness(CivicAddress area) {
        int last = area.elements().keySet().stream()
                // A postal code is listed among the parts of a building, but is about as large as a town's district.
                .mapToInt(name -> CivicAddress.ELEMENTS.indexOf(name.equals("PC") ? "A4" : name))
                .max()
                .orElse(0);
        return last * CivicAddress.ELEMENTS.size() + area.elements().size();
    }
}
