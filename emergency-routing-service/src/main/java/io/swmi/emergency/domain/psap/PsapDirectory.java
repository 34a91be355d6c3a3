package io.swmi.emergency.domain.psap;

import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.CivicAddress;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.domain.place.ServiceArea;
import io.swmi.emergency.domain.place.Shape;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** An immutable snapshot of all PSAPs, which chooses the PSAP for a call. Any thread may call it. */
public final class PsapDirectory {
    public static final int PSAPS_MAX = 20_000;

    private final NavigableMap<PsapId, Psap> psaps = new TreeMap<>();
    private final Map<ServiceUrn, CoverageIndex> coverages = new HashMap<>();
    private final List<Match> defaults = new ArrayList<>();
    private final List<Psap> testPsaps;

    public PsapDirectory(Collection<Psap> all) {
        all.forEach(psap -> psaps.put(psap.id(), psap));
        testPsaps = psaps.values().stream()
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
            CoverageIndex coverage = new CoverageIndex(service, offering);
            coverages.put(service, coverage);
            defaults.addAll(coverage.defaults());
        });
    }

    public NavigableMap<PsapId, Psap> psaps() {
        return Collections.unmodifiableNavigableMap(psaps);
    }

    /** What it would be with these PSAPs added or replaced. */
    public PsapDirectory with(Map<PsapId, PsapSettings> changes) {
        Map<PsapId, Psap> all = new TreeMap<>(psaps);
        changes.forEach((id, settings) -> all.put(id, new Psap(id, 0, Instant.EPOCH, "", settings)));
        return new PsapDirectory(all.values());
    }

    public SortedSet<ServiceUrn> services() {
        return new TreeSet<>(coverages.keySet());
    }

    /** Empty only if no area matches and there is no default PSAP. */
    public Optional<Route> route(RouteQuery query) {
        List<CoverageIndex> indexes = new ArrayList<>();
        for (ServiceUrn service : query.service().withParents()) {
            CoverageIndex coverage = coverages.get(service);
            if (coverage != null) {
                indexes.add(coverage);
            }
        }
        List<Match> fallbacks = search(indexes, CoverageIndex::defaults);
        if (fallbacks.isEmpty()) {
            // Another service's default PSAP can transfer the call, which is better than a refusal.
            fallbacks = defaults;
        }
        List<Match> matches = byLocation(indexes, query);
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
        Set<PsapId> seen = new LinkedHashSet<>();
        List<Psap> candidates = new ArrayList<>();
        addOverflowChain(chosen.psap(), seen, candidates);
        int overflows = candidates.size();
        fallbacks.forEach(fallback -> addOverflowChain(fallback.psap(), seen, candidates));
        return Optional.of(new Route(
                query.service(),
                chosen,
                candidates,
                seen.stream()
                        .map(psaps::get)
                        .filter(psap -> !psap.settings().available())
                        .toList(),
                overflows,
                !ecall && !chosen.psap().id().equals(best.psap().id()),
                query.circuitSwitched()));
    }

    /** For a test eCall: the test centre whose area holds the vehicle, or else any. It has no overflow and no default. */
    public Optional<Route> testRoute(RouteQuery query) {
        Shape shape = query.location().shape();
        Position position = shape != null ? shape.centre() : query.cell();
        return testPsaps.stream()
                .filter(psap -> {
                    ServiceArea area = psap.settings().area();
                    return area != null && position != null && area.covers(position);
                })
                .findFirst()
                .or(() -> testPsaps.stream().findFirst())
                .map(psap -> new Route(
                        query.service(),
                        Match.of(psap, query.service(), Match.Kind.TEST_CENTRE),
                        List.of(psap),
                        List.of(),
                        1,
                        false,
                        query.circuitSwitched()));
    }

    /** Prefers a matching PSAP with NG-eCall, then one with a modem, then the same among the defaults (GSMA NG.119, 7.4). */
    private Match forEcall(List<Match> matches, List<Match> fallbacks, boolean circuitSwitched) {
        return firstAcceptingMsd(matches, circuitSwitched)
                .or(() -> firstAcceptingMsd(fallbacks, circuitSwitched)
                        .map(match -> Match.of(match.psap(), match.service(), Match.Kind.DEFAULT_FOR_ECALL)))
                .orElse(matches.get(0));
    }

    /** Tests the PSAP that would answer, which may be the match's overflow. */
    private Optional<Match> firstAcceptingMsd(List<Match> matches, boolean circuitSwitched) {
        for (EcallMode mode : List.of(EcallMode.NG_ECALL, EcallMode.IN_BAND)) {
            for (Match match : matches) {
                List<Psap> candidates = new ArrayList<>();
                addOverflowChain(match.psap(), new HashSet<>(), candidates);
                if (!candidates.isEmpty() && EcallMode.at(candidates.get(0), circuitSwitched) == mode) {
                    return Optional.of(match);
                }
            }
        }
        return Optional.empty();
    }

    /** An area that holds the caller, even for a parent service, comes before one that is merely near. */
    private static List<Match> byLocation(List<CoverageIndex> indexes, RouteQuery query) {
        Shape shape = query.location().shape();
        CivicAddress address = query.location().address();
        Position position = shape != null ? shape.centre() : query.cell();
        List<Match> matches = search(indexes, coverage -> {
            List<Match> found = shape == null ? List.of() : coverage.covering(shape.centre(), Match.Kind.POSITION);
            return found.isEmpty() && address != null ? coverage.covering(address) : found;
        });
        if (!matches.isEmpty() || position == null) {
            return matches;
        }
        if (shape == null) {
            matches = search(indexes, coverage -> coverage.covering(position, Match.Kind.CELL));
        } else if (!shape.outline().isEmpty()) {
            matches = search(indexes, coverage -> coverage.overlapping(shape));
        }
        return matches.isEmpty() ? search(indexes, coverage -> coverage.nearest(position)) : matches;
    }

    private static List<Match> search(List<CoverageIndex> indexes, Function<CoverageIndex, List<Match>> search) {
        List<Match> matches = new ArrayList<>();
        indexes.forEach(coverage -> matches.addAll(search.apply(coverage)));
        return matches;
    }

    /** Appends the available PSAPs of an overflow chain. It stops at an unknown PSAP or a loop. */
    private void addOverflowChain(Psap first, Set<PsapId> seen, List<Psap> candidates) {
        Psap psap = first;
        while (psap != null && seen.add(psap.id())) {
            if (psap.settings().available()) {
                candidates.add(psap);
            }
            PsapId overflow = psap.settings().overflow();
            psap = overflow == null ? null : psaps.get(overflow);
        }
    }
}
