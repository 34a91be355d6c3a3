package io.swmi.emergency.routing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.messages.Mni;
import io.swmi.common.platform.Counters;
import io.swmi.emergency.domain.incident.Caller;
import io.swmi.emergency.domain.incident.Channel;
import io.swmi.emergency.domain.incident.Evidence;
import io.swmi.emergency.domain.incident.Fix;
import io.swmi.emergency.domain.incident.Report;
import io.swmi.emergency.domain.incident.Routing;
import io.swmi.emergency.domain.number.Classification;
import io.swmi.emergency.domain.number.Dialling;
import io.swmi.emergency.domain.number.Mcc;
import io.swmi.emergency.domain.number.NumberPlan;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.Access;
import io.swmi.emergency.domain.place.AntennaId;
import io.swmi.emergency.domain.place.Location;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.domain.place.Shape;
import io.swmi.emergency.domain.psap.Directory;
import io.swmi.emergency.domain.psap.Query;
import io.swmi.emergency.domain.psap.Route;
import io.swmi.emergency.domain.report.Msd;
import io.swmi.emergency.store.Copy;
import java.time.Clock;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Routes calls. Nothing here waits for PostgreSQL or Kafka. */
@Component
public final class Router {
    public static final String NO_PSAP = "no area holds the caller, and no PSAP is the default";
    public static final String NO_TEST_CENTRE = "it is a test, and no PSAP takes test calls";

    /**
     * What became of an attempt.
     *
     * @param route null if nobody could take it
     * @param trusted false if it came with a location that only the user's device vouches for, over WLAN
     */
    public record Routed(@Nullable Route route, Evidence evidence, boolean trusted) {}

    private enum Outcome {
        LOCATION,
        CELL,
        NEAREST,
        DEFAULT,
        OVERFLOW,
        NO_PSAP,
        TEST
    }

    private final Copy copy;
    private final IncidentWriter writer;
    private final Clock clock;
    private final Mcc country;
    private final Map<Channel, Counters<Outcome>> routes = new EnumMap<>(Channel.class);

    Router(Copy copy, IncidentWriter writer, Clock clock, EmergencySettings settings, Mni home, MeterRegistry meters) {
        this.copy = copy;
        this.writer = writer;
        this.clock = clock;
        country = Mcc.of(requireNonNullElse(settings.country(), Integer.toString(home.mcc())));
        for (Channel channel : List.of(Channel.REST, Channel.SIP)) {
            routes.put(
                    channel,
                    new Counters<>(
                            meters,
                            "swmi.emergency.routes",
                            "Phones' emergency calls, by how their PSAP was chosen",
                            "outcome",
                            List.of(Outcome.values()),
                            "channel",
                            channel.name().toLowerCase(Locale.ROOT)));
        }
    }

    /** The numbers of the country in which the network stands. */
    public NumberPlan homePlan() {
        return copy.plan(country);
    }

    /** The numbers of the visited country, which is the network's own unless the access says otherwise. */
    public NumberPlan planFor(List<Access> accesses) {
        return copy.plan(accesses.stream()
                .map(Access::country)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(country));
    }

    /** What a number reaches in the visited country. Empty for an ordinary number. */
    public Optional<ServiceUrn> serviceOf(String dialled, Optional<Mcc> visited) {
        return copy.plan(visited.orElse(country))
                .classify(Dialling.of(dialled, true))
                .map(Classification::service);
    }

    /** Opens the incident too, also for a call that nobody can take. */
    public Routed route(Attempt attempt) {
        Routed routed = decide(attempt);
        writer.offer(routed.evidence);
        requireNonNull(routes.get(attempt.channel()))
                .count(routed.evidence.routing().test() ? Outcome.TEST : outcome(routed.route));
        return routed;
    }

    /** Leaves no trace. */
    public Routed decide(Attempt attempt) {
        Access access = locating(attempt.accesses());
        AntennaId antenna = access == null ? null : access.antenna();
        Position cell = antenna == null ? null : copy.position(antenna).orElse(null);
        Report report = attempt.msd();
        Msd msd = report == null ? null : report.msd();
        ServiceUrn service = msd != null
                        && (attempt.service().equals(ServiceUrn.SOS)
                                || attempt.service().equals(ServiceUrn.ECALL))
                ? msd.service()
                : attempt.service();
        Shape shape = attempt.location().shape();
        // A position that the vehicle itself doubts is still better than the cell's.
        Position vehicle = msd == null || (shape != null && !msd.positionCanBeTrusted())
                ? null
                : msd.reading().position().orElse(null);
        Query query = new Query(
                service,
                vehicle == null ? attempt.location() : Location.at(vehicle),
                cell,
                attempt.video(),
                attempt.circuitSwitched());
        boolean test = attempt.test() || (msd != null && msd.testCall());
        Route route = choose(query, test, attempt.test());

        boolean wlan = attempt.accesses().stream().anyMatch(Access::wlan);
        Fix fix = null;
        if (shape != null) {
            fix = Fix.of(shape, Fix.Source.CALLER, !wlan);
        } else if (access != null && cell != null) {
            fix = Fix.of(
                    Shape.point(cell),
                    access.wlan() ? Fix.Source.WLAN_NODE : Fix.Source.CELL,
                    !wlan || access.networkProvided());
        }
        boolean trusted = (vehicle != null && msd != null)
                ? msd.positionCanBeTrusted()
                : (!wlan || attempt.location().equals(Location.UNKNOWN)) && (fix == null || fix.trusted());
        Caller caller = attempt.caller();
        Routing routing = new Routing(
                attempt.id(),
                clock.instant(),
                attempt.channel(),
                caller == null ? null : caller.dialledIn(country),
                attempt.dialled(),
                service,
                route == null ? null : route.psap().id(),
                route == null ? null : route.basis(),
                route == null ? null : route.overflowFrom(),
                route != null ? route.reason() : attempt.test() ? NO_TEST_CENTRE : NO_PSAP,
                fix,
                attempt.location().address(),
                antenna == null ? null : antenna.toString(),
                attempt.video(),
                null,
                route == null ? null : route.ecall(),
                test);
        return new Routed(route, new Evidence(routing, report), trusted);
    }

    /** A call to the emergency service is never refused, even if its MSD says that it is a test. */
    private @Nullable Route choose(Query query, boolean test, boolean toTestService) {
        Directory directory = copy.directory();
        return (test ? directory.testRoute(query) : Optional.<Route>empty())
                .or(() -> toTestService ? Optional.empty() : directory.route(query))
                .orElse(null);
    }

    /** The first whose antenna has a position, or else the first that names one, for the incident to show. */
    private @Nullable Access locating(List<Access> accesses) {
        Access named = null;
        for (Access access : accesses) {
            AntennaId antenna = access.antenna();
            if (antenna != null && copy.position(antenna).isPresent()) {
                return access;
            }
            if (antenna != null && named == null) {
                named = access;
            }
        }
        return named;
    }

    private static Outcome outcome(@Nullable Route route) {
        if (route == null) {
            return Outcome.NO_PSAP;
        }
        return route.overflowFrom() != null
                ? Outcome.OVERFLOW
                : Outcome.valueOf(route.basis().name());
    }
}
