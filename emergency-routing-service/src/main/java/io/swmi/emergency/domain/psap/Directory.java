package io.swmi.emergency.domain.psap;

import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.CivicAddress;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.domain.place.ServiceArea;
import io.swmi.emergency.domain.place.Shape;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** All PSAPs at one moment, and the choice among them. It never changes, so any thread may ask it. */
public final class Directory {
    public static final int PSAPS_MAX = 20_000;

    private final NavigableMap<PsapId, Psap> psaps = new TreeMap<>();
    private final Map<ServiceUrn, Coverage> coverages = new HashMap<>();
    private final List<Match> defaults = new ArrayList<>();
    private final List<Psap> testCentres;

    public Directory(Collection<Psap> all) {
        all.forEach(psap -> psaps.put(psap.id(), psap));
        testCentres = psaps.values().stream()
                .filter(psap -> psap.settings().available()
                        && psap.settings().capabilities().contains(Capability.TEST_ECALL))
                .toList();
        Map<ServiceUrn, List<Psap>> byService = new TreeMap<>();
        for (Psap psap : psaps.values()) {
            psap.settings()
                    .services()
                    .forEach(service -> byService
                            .computeIfAbsent(service, any -> new ArrayList<>())
                            .add(psap));
        }
        byService.forEach((service, offering) -> {
            Coverage coverage = new Coverage(service, offering);
            coverages.put(service, coverage);
            defaults.addAll(coverage.defaults());
        });
    }

    public NavigableMap<PsapId, Psap> psaps() {
        return Collections.unmodifiableNavigableMap(psaps);
    }

    public SortedSet<ServiceUrn> services() {
        return new TreeSet<>(coverages.keySet());
    }

    /** Empty only if no area answers and there is no default PSAP. */
    public Optional<Route> route(Query query) {
        List<Coverage> lineage = new ArrayList<>();
        for (ServiceUrn service : query.service().lineage()) {
            Coverage coverage = coverages.get(service);
            if (coverage != null) {
                lineage.add(coverage);
            }
        }
        List<Match> fallbacks = search(lineage, Coverage::defaults);
        if (fallbacks.isEmpty()) {
            // The default of another service can pass the call on; a refusal cannot.
            fallbacks = defaults;
        }
        List<Match> matches = byPlace(lineage, query);
        if (matches.isEmpty()) {
            matches = fallbacks;
        }
        if (matches.isEmpty()) {
            return Optional.empty();
        }
        Match best = matches.get(0);
        boolean ecall = query.service().isEcall();
        Match chosen = ecall
                ? forEcall(matches, fallbacks, query.circuitSwitched())
                : query.video()
                        ? matches.stream()
                                .filter(match -> match.psap().takesVideoNow())
                                .findFirst()
                                .orElse(best)
                        : best;
        Set<PsapId> seen = new HashSet<>();
        List<Psap> line = new ArrayList<>();
        lineUp(chosen.psap(), seen, line);
        int overflows = line.size();
        fallbacks.forEach(fallback -> lineUp(fallback.psap(), seen, line));
        return Optional.of(new Route(
                query.service(),
                chosen,
                line,
                overflows,
                !ecall && !chosen.psap().id().equals(best.psap().id()),
                query.circuitSwitched()));
    }

    /** For a test eCall: the test centre whose area holds the vehicle, or else any. It has no overflow and no default. */
    public Optional<Route> testRoute(Query query) {
        Shape shape = query.location().shape();
        Position position = shape != null ? shape.centre() : query.cell();
        return testCentres.stream()
                .filter(psap -> {
                    ServiceArea area = psap.settings().area();
                    return area != null && position != null && area.covers(position);
                })
                .findFirst()
                .or(() -> testCentres.stream().findFirst())
                .map(psap -> new Route(
                        query.service(),
                        Match.of(psap, query.service(), Match.Kind.TEST_CENTRE),
                        List.of(psap),
                        1,
                        false,
                        query.circuitSwitched()));
    }

    /** Of those for the place one with NG-eCall, else one with a modem; then the same among the defaults (GSMA NG.119, 7.4). */
    private Match forEcall(List<Match> matches, List<Match> fallbacks, boolean circuitSwitched) {
        return takingData(matches, circuitSwitched)
                .or(() -> takingData(fallbacks, circuitSwitched)
                        .map(match -> Match.of(match.psap(), match.service(), Match.Kind.DEFAULT_FOR_ECALL)))
                .orElse(matches.get(0));
    }

    /** What counts is who would take the call, which may be an overflow. */
    private Optional<Match> takingData(List<Match> matches, boolean circuitSwitched) {
        for (EcallMode mode : List.of(EcallMode.NG_ECALL, EcallMode.IN_BAND)) {
            for (Match match : matches) {
                List<Psap> line = new ArrayList<>();
                lineUp(match.psap(), new HashSet<>(), line);
                if (!line.isEmpty() && EcallMode.at(line.get(0), circuitSwitched) == mode) {
                    return Optional.of(match);
                }
            }
        }
        return Optional.empty();
    }

    /** An area that holds the caller, even for a parent service, comes before one that is merely near. */
    private static List<Match> byPlace(List<Coverage> lineage, Query query) {
        Shape shape = query.location().shape();
        CivicAddress address = query.location().address();
        Position position = shape != null ? shape.centre() : query.cell();
        List<Match> matches = search(lineage, coverage -> {
            List<Match> found = shape == null ? List.of() : coverage.covering(shape.centre(), Match.Kind.POSITION);
            return found.isEmpty() && address != null ? coverage.covering(address) : found;
        });
        if (!matches.isEmpty() || position == null) {
            return matches;
        }
        if (shape == null) {
            matches = search(lineage, coverage -> coverage.covering(position, Match.Kind.CELL));
        } else if (!shape.outline().isEmpty()) {
            matches = search(lineage, coverage -> coverage.overlapping(shape));
        }
        return matches.isEmpty() ? search(lineage, coverage -> coverage.nearest(position)) : matches;
    }

    private static List<Match> search(List<Coverage> lineage, Function<Coverage, List<Match>> search) {
        List<Match> matches = new ArrayList<>();
        lineage.forEach(coverage -> matches.addAll(search.apply(coverage)));
        return matches;
    }

    /** Follows overflows until one is missing or comes a second time. */
    private void lineUp(Psap first, Set<PsapId> seen, List<Psap> line) {
        Psap psap = first;
        while (psap != null && seen.add(psap.id())) {
            if (psap.settings().available()) {
                line.add(psap);
            }
            PsapId overflow = psap.settings().overflow();
            psap = overflow == null ? null : psaps.get(overflow);
        }
    }
}
