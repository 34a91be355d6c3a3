package io.swmi.emergency.domain.incident;

import io.swmi.emergency.domain.place.Location;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.domain.psap.Basis;
import io.swmi.emergency.domain.psap.EcallMode;
import io.swmi.emergency.domain.psap.PsapDirectory;
import io.swmi.emergency.domain.psap.PsapId;
import io.swmi.emergency.domain.psap.RouteQuery;
import io.swmi.emergency.domain.report.Msd;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One caller's emergency: the call's routing and the reports that belong to it. Immutable, and stored as JSON.
 *
 * @param device the first IMEI or VIN that was reported
 * @param follows the incident of the same caller's call before this one
 * @param reports in the order of their arrival
 * @param positionInAreaOf another PSAP, in whose area the best position lies
 */
public record Incident(
        UUID id,
        long revision,
        RoutingDecision routing,
        @Nullable String device,
        @Nullable UUID follows,
        List<Report> reports,
        @Nullable PsapId positionInAreaOf) {
    static final int REPORTS_MAX = 64;
    private static final int RAW_CHARACTERS_MAX = 64 << 10;

    static Incident open(RoutingDecision routing, @Nullable UUID follows) {
        return new Incident(routing.id(), 0, routing, null, follows, List.of(), null);
    }

    public Optional<TimedFix> position() {
        return timedFixes().max(TimedFix.WORST_FIRST);
    }

    public Stream<TimedFix> timedFixes() {
        return Stream.concat(
                Stream.ofNullable(routing.position()).map(fix -> new TimedFix(fix, routing.at(), null)),
                reports.stream().flatMap(report -> report.timedFix().stream()));
    }

    /** The MSD that the vehicle sent last, which may not be the one that arrived last. */
    public Optional<Msd> msd() {
        return reports.stream()
                .flatMap(report -> Stream.ofNullable(report.msd()))
                .sorted(Comparator.comparingLong(Msd::timestamp).thenComparingInt(Msd::messageIdentifier))
                .reduce((earlier, later) -> later);
    }

    boolean has(Report report) {
        return reports.stream().anyMatch(report::repeats);
    }

    /** A call's routing replaces a report's, because the call's PSAP is the one that talks to the caller. */
    Incident withRouting(RoutingDecision next) {
        return new Incident(id, revision, next, device, follows, reports, positionInAreaOf)
                .withCaller(routing.caller());
    }

    Incident withCaller(@Nullable Caller caller) {
        return routing.caller() != null
                ? this
                : new Incident(id, revision, routing.withCaller(caller), device, follows, reports, positionInAreaOf);
    }

    Incident with(List<Report> more) {
        List<Report> all = new ArrayList<>(reports);
        String known = device;
        for (Report report : more) {
            if (all.stream().noneMatch(report::repeats)) {
                all.add(report);
                known = known != null ? known : report.device().orElse(null);
            }
        }
        all.sort(Comparator.comparing(Report::receivedAt));
        trimReports(all);
        return new Incident(id, revision, routing, known, follows, List.copyOf(all), positionInAreaOf);
    }

    /** The next revision. A report never changes the PSAP; the incident only says whose area the caller is in. */
    Incident revised(PsapDirectory directory) {
        PsapId other = position()
                .filter(best -> !best.fix().isOfAntenna() && !best.fix().equals(routing.position()) && !routing.test())
                .map(best -> Location.at(
                        new Position(best.fix().latitude(), best.fix().longitude())))
                .flatMap(place -> directory.route(new RouteQuery(
                        routing.service(), place, null, routing.video(), routing.ecall() == EcallMode.IN_BAND)))
                .filter(route -> route.match().basis() == Basis.LOCATION)
                .map(route -> route.match().psap().id())
                .filter(owner -> !owner.equals(routing.psap()) && !owner.equals(routing.overflowFrom()))
                .orElse(null);
        return new Incident(id, revision + 1, routing, device, follows, reports, other);
    }

    /** Drops reports over the limits, oldest untrusted first. The one with the best position is kept. */
    private static void trimReports(List<Report> all) {
        while (all.size() > REPORTS_MAX
                || (all.size() > 2
                        && all.stream()
                                        .mapToInt(report -> report.raw().length())
                                        .sum()
                                > RAW_CHARACTERS_MAX)) {
            Optional<TimedFix> best =
                    all.stream().flatMap(report -> report.timedFix().stream()).max(TimedFix.WORST_FIRST);
            List<Report> droppable = new ArrayList<>(all);
            all.stream()
                    .filter(report -> best.isPresent() && report.timedFix().equals(best))
                    .findFirst()
                    .ifPresent(droppable::remove);
            all.remove(droppable.stream()
                    .filter(report -> !report.trusted())
                    .findFirst()
                    .orElse(droppable.get(0)));
        }
    }
}
