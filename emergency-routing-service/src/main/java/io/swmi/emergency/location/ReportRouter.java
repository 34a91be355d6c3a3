package io.swmi.emergency.location;

import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Tsi;
import io.swmi.emergency.domain.incident.Caller;
import io.swmi.emergency.domain.incident.Channel;
import io.swmi.emergency.domain.incident.Fix;
import io.swmi.emergency.domain.incident.IncidentInput;
import io.swmi.emergency.domain.incident.Report;
import io.swmi.emergency.domain.incident.RoutingDecision;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.Location;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.domain.place.Shape;
import io.swmi.emergency.domain.psap.Route;
import io.swmi.emergency.domain.psap.RouteQuery;
import io.swmi.emergency.domain.report.Msd;
import io.swmi.emergency.routing.Router;
import io.swmi.emergency.store.RoutingCache;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Chooses the PSAP that gets a report if it has to open an incident. Any thread may call it. */
@Component
public final class ReportRouter {
    private static final String ANONYMOUS = "the report says neither who calls nor where, so it goes to no PSAP";

    private final Router router;
    private final RoutingCache cache;

    ReportRouter(Router router, RoutingCache cache) {
        this.router = router;
        this.cache = cache;
    }

    /** From a gateway with an in-band modem. */
    public IncidentInput ofVehicle(Report report, @Nullable Caller caller) {
        Msd msd = report.msd();
        ServiceUrn service = msd == null ? ServiceUrn.ECALL : msd.service();
        RouteQuery query = new RouteQuery(service, location(report), null, false, true);
        boolean test = msd != null && msd.testCall();
        Route route =
                (test ? cache.directory().testRoute(query) : cache.directory().route(query)).orElse(null);
        Caller number =
                caller == null ? null : caller.dialledIn(router.homePlan().mcc());
        return new IncidentInput(routing(report, number, null, query, route, null, test), report);
    }

    public IncidentInput ofRadio(Report report, Tsi radio, @Nullable CellId cell, @Nullable Position cellPosition) {
        RouteQuery query = new RouteQuery(ServiceUrn.SOS, location(report), cellPosition, false);
        Route route = cache.directory().route(query).orElse(null);
        return new IncidentInput(
                routing(report, new Caller(radio.toString()), null, query, route, cell, false), report);
    }

    IncidentInput ofHandset(Report report, @Nullable Caller caller, @Nullable String dialled, ServiceUrn service) {
        RouteQuery query = RouteQuery.of(service, location(report));
        Route route = isAnonymous(report, caller)
                ? null
                : cache.directory().route(query).orElse(null);
        return new IncidentInput(routing(report, caller, dialled, query, route, null, false), report);
    }

    private static RoutingDecision routing(
            Report report,
            @Nullable Caller caller,
            @Nullable String dialled,
            RouteQuery query,
            @Nullable Route route,
            @Nullable CellId cell,
            boolean test) {
        Position antenna = query.cell();
        String noRoute = test
                ? Router.NO_TEST_CENTRE
                : report.channel().isAml() && isAnonymous(report, caller) ? ANONYMOUS : Router.NO_PSAP;
        return new RoutingDecision(
                UUID.randomUUID(),
                report.receivedAt(),
                report.channel(),
                caller,
                dialled,
                query.service(),
                route == null ? null : route.psap().id(),
                route == null ? null : route.basis(),
                route == null ? null : route.overflowFrom(),
                route == null ? noRoute : route.reason(),
                antenna == null ? null : Fix.of(Shape.point(antenna), Fix.Source.CELL, true),
                null,
                cell == null ? null : cell.toString(),
                false,
                null,
                route == null ? null : route.ecall(),
                test,
                report.alarm() == null ? null : report.alarm().callId());
    }

    private static boolean isAnonymous(Report report, @Nullable Caller caller) {
        return caller == null && !report.reading().hasLocation() && report.channel() == Channel.AML_HTTPS;
    }

    private static Location location(Report report) {
        return report.reading().position().map(Location::at).orElse(Location.UNKNOWN);
    }
}
