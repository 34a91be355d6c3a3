package io.swmi.emergency.routing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.messages.Mni;
import io.swmi.common.platform.Counters;
import io.swmi.emergency.domain.incident.Caller;
import io.swmi.emergency.domain.incident.Channel;
import io.swmi.emergency.domain.incident.Fix;
import io.swmi.emergency.domain.incident.IncidentInput;
import io.swmi.emergency.domain.incident.Report;
import io.swmi.emergency.domain.incident.RoutingDecision;
import io.swmi.emergency.domain.number.Classification;
import io.swmi.emergency.domain.number.Dialling;
import io.swmi.emergency.domain.number.Mcc;
import io.swmi.emergency.domain.number.NumberPlan;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.AccessNetworkInfo;
import io.swmi.emergency.domain.place.AntennaId;
import io.swmi.emergency.domain.place.Location;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.domain.place.Shape;
import io.swmi.emergency.domain.psap.PsapDirectory;
import io.swmi.emergency.domain.psap.Route;
import io.swmi.emergency.domain.psap.RouteQuery;
import io.swmi.emergency.domain.report.Msd;
import io.swmi.emergency.store.RoutingCache;
import java.time.Clock;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Routes phones' emergency calls from the cache, on the caller's thread. It never waits for PostgreSQL or Kafka. */
@Component
public final class Router {
    public static final String NO_PSAP = "no area holds the caller, and no PSAP is the default";
    public static final String NO_TEST_CENTRE = "it is a test, and no PSAP takes test calls";

    /**
     * The result of routing one call.
     *
     * @param route null if no PSAP was found
     * @param trusted false if the location came from the user's device over WLAN
     */
    public record Routed(@Nullable Route route, IncidentInput input, boolean trusted) {}

    private enum Outcome {
        LOCATION,
        CELL,
        NEAREST,
        DEFAULT,
        OVERFLOW,
        NO_PSAP,
        TEST
    }

    private final RoutingCache cache;
    private final IncidentWriter writer;
    private final Clock clock;
    private final Mcc country;
    private final Map<Channel, Counters<Outcome>> routes = new EnumMap<>(Channel.class);

    Router(
            RoutingCache cache,
            IncidentWriter writer,
            Clock clock,
            EmergencySettings settings,
            Mni home,
            MeterRegistry meters) {
        this.cache = cache;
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

    /** The emergency numbers of the network's own country. */
    public NumberPlan homePlan() {
        return cache.plan(country);
    }

    /** The numbers of the visited country, which is the network's own unless the access says otherwise. */
    public NumberPlan planFor(List<AccessNetworkInfo> accesses) {
        return cache.plan(accesses.stream()
                .map(AccessNetworkInfo::country)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(country));
    }

    /** The service that a number reaches in the visited country. Empty for an ordinary number. */
    public Optional<ServiceUrn> serviceOf(String dialled, Optional<Mcc> visited) {
        return cache.plan(visited.orElse(country))
                .classify(Dialling.of(dialled, true))
                .map(Classification::service);
    }

    /** Routes the call and opens its incident, even if no PSAP is found. */
    public Routed route(CallAttempt attempt) {
        Routed routed = decide(attempt);
        writer.offer(routed.input);
        requireNonNull(routes.get(attempt.channel()))
                .count(routed.input.routing().test() ? Outcome.TEST : outcome(routed.route));
        return routed;
    }

    /** Routes the call without storing or counting it. */
    public Routed decide(CallAttempt attempt) {
        AccessNetworkInfo access = bestAccess(attempt.accesses());
        AntennaId antenna = access == null ? null : access.antenna();
        Position cell = antenna == null ? null : cache.position(antenna).orElse(null);
        Report report = attempt.msd();
        Msd msd = report == null ? null : report.msd();
        ServiceUrn service = msd != null
                        && (attempt.service().equals(ServiceUrn.SOS)
                                || attempt.service().equals(ServiceUrn.ECALL))
                ? msd.service()
                : attempt.service();
        Shape shape = attempt.location().shape();
        // A position that the vehicle marks as untrusted is still better than the cell's.
        Position vehicle = msd == null || (shape != null && !msd.positionCanBeTrusted())
                ? null
                : msd.reading().position().orElse(null);
        RouteQuery query = new RouteQuery(
                service,
                vehicle == null ? attempt.location() : Location.at(vehicle),
                cell,
                attempt.video(),
                attempt.circuitSwitched());
        boolean test = attempt.test() || (msd != null && msd.testCall());
        Route route = choose(query, test, attempt.test());

        boolean wlan = attempt.accesses().stream().anyMatch(AccessNetworkInfo::wlan);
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
        RoutingDecision routing = new RoutingDecision(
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
                test,
                null);
        return new Routed(route, new IncidentInput(routing, report), trusted);
    }

    /** A call to the emergency service is never refused, even if its MSD says that it is a test. */
    private @Nullable Route choose(RouteQuery query, boolean test, boolean toTestService) {
        PsapDirectory directory = cache.directory();
        return (test ? directory.testRoute(query) : Optional.<Route>empty())
                .or(() -> toTestService ? Optional.empty() : directory.route(query))
                .orElse(null);
    }

    /** The first access whose antenna has a position, or else the first that names one, for the incident to show. */
    private @Nullable AccessNetworkInfo bestAccess(List<AccessNetworkInfo> accesses) {
        AccessNetworkInfo named = null;
        for (AccessNetworkInfo access : accesses) {
            AntennaId antenna = access.antenna();
            if (antenna != null && cache.position(antenna).isPresent()) {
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
