package io.swmi.emergency.lost;

import io.swmi.common.messages.Refusal;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.CivicAddress;
import io.swmi.emergency.domain.psap.Basis;
import io.swmi.emergency.domain.psap.Psap;
import io.swmi.emergency.domain.psap.Route;
import io.swmi.emergency.domain.psap.RouteQuery;
import io.swmi.emergency.routing.EmergencySettings;
import io.swmi.emergency.routing.Router;
import io.swmi.emergency.store.RoutingCache;
import io.swmi.emergency.xml.XmlWriter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;

/** Answers the four LoST requests from the cache, on the request's thread. It is authoritative, and never recurses. */
@Component
final class LostServer {
    private static final String EXTENSION = "urn:x-swmi:lost";

    private final RoutingCache cache;
    private final Router router;
    private final String source;

    LostServer(RoutingCache cache, Router router, EmergencySettings settings) {
        this.cache = cache;
        this.router = router;
        source = settings.lostSource();
    }

    byte[] answer(LostRequest request) {
        if (request.path().stream().anyMatch(source::equalsIgnoreCase)) {
            throw new LostError(LostError.Kind.LOOP, "the request has passed " + source + " before");
        }
        XmlWriter xml = new XmlWriter().open(request.name() + "Response", "xmlns", LostRequest.NAMESPACE);
        switch (request.name()) {
            case "findService" -> findService(request, xml);
            case "listServices" -> listServices(request, xml, service -> true);
            case "listServicesByLocation" -> listServicesByLocation(request, xml);
            case "getServiceBoundary" -> getServiceBoundary(request, xml);
            default ->
                throw new LostError(
                        LostError.Kind.BAD_REQUEST, Refusal.quote(request.name()) + " is not a LoST request");
        }
        return xml.finish();
    }

    byte[] answer(LostError error) {
        List<String> attributes = new ArrayList<>(error.attributes);
        attributes.addAll(List.of("message", String.valueOf(error.getMessage()), "xml:lang", "en"));
        return new XmlWriter()
                .open("errors", "xmlns", LostRequest.NAMESPACE, "source", source)
                .open(error.kind.element, attributes.toArray(String[]::new))
                .finish();
    }

    private void findService(LostRequest request, XmlWriter xml) {
        ServiceUrn service = request.service()
                .orElseThrow(() -> new LostError(LostError.Kind.BAD_REQUEST, "findService needs a service"));
        LostRequest.Used used = request.location();
        Route route = cache.directory()
                .route(RouteQuery.of(service, used.location()))
                .orElseThrow(() -> new LostError(
                        LostError.Kind.NOT_FOUND, "no area holds the location, and no PSAP is the default"));
        mapping(route, request.attribute("serviceBoundary").equals("value"), xml);

        Map<String, String> warnings = new LinkedHashMap<>();
        if (Set.of("true", "1").contains(request.attribute("validateLocation"))) {
            CivicAddress address = used.location().address();
            CivicAddress area = route.match().civicArea();
            if (address != null && area != null) {
                validation(address, area, xml);
            } else {
                warnings.put("locationValidationUnavailable", "only an address in a civic area can be validated");
            }
        }
        if (route.isSubstitute()) {
            warnings.put("serviceSubstitution", route.match().service() + " stands in for " + service);
        }
        if (route.basis() != Basis.LOCATION) {
            warnings.put("defaultMappingReturned", route.reason());
        }
        if (!warnings.isEmpty()) {
            xml.open("warnings", "source", source);
            warnings.forEach((name, message) ->
                    xml.open(name, "message", message, "xml:lang", "en").close());
            xml.close();
        }
        path(request, xml);
        xml.open("locationUsed", "id", used.id());
    }

    /** Not to be cached: a PSAP can become unavailable at any moment, and a smaller area may lie within its own. */
    private void mapping(Route route, boolean boundaryByValue, XmlWriter xml) {
        Psap psap = route.psap();
        ServiceUrn service = route.match().service();
        xml.open(
                        "mapping",
                        "expires",
                        "NO-CACHE",
                        "lastUpdated",
                        psap.changedAt().truncatedTo(ChronoUnit.SECONDS).toString(),
                        "source",
                        source,
                        "sourceId",
                        psap.id().value())
                // The RFC lets it be left out, but Kamailio 5.6 crashes without it. We do not know its language.
                .leaf("displayName", psap.settings().name(), "xml:lang", "und")
                .leaf("service", service.value());
        ServiceBoundary.of(route.match()).ifPresent(boundary -> {
            if (boundaryByValue) {
                boundary.write(xml);
            } else {
                xml.open("serviceBoundaryReference", "source", source, "key", boundary.key())
                        .close();
            }
        });
        xml.leaf("uri", psap.settings().uri())
                .leaf("serviceNumber", router.homePlan().numberFor(service))
                .leaf(
                        "route",
                        route.reason(),
                        "xmlns",
                        EXTENSION,
                        "basis",
                        route.basis().name())
                .close();
    }

    /** Only areas are provisioned, not streets, so no element is reported as invalid. */
    private static void validation(CivicAddress address, CivicAddress area, XmlWriter xml) {
        List<String> unchecked = new ArrayList<>(address.elements().keySet());
        unchecked.removeAll(area.elements().keySet());
        xml.open("locationValidation")
                .leaf("valid", String.join(" ", area.elements().keySet()));
        if (!unchecked.isEmpty()) {
            xml.leaf("unchecked", String.join(" ", unchecked));
        }
        xml.close();
    }

    private void listServicesByLocation(LostRequest request, XmlWriter xml) {
        LostRequest.Used used = request.location();
        listServices(
                request,
                xml,
                service -> cache.directory()
                        .route(RouteQuery.of(service, used.location()))
                        .filter(route -> !route.isSubstitute())
                        .isPresent());
        xml.open("locationUsed", "id", used.id());
    }

    /** The services one level below the given one, or the top level if none is given. */
    private void listServices(LostRequest request, XmlWriter xml, Predicate<ServiceUrn> offered) {
        Optional<ServiceUrn> parent = request.service();
        Set<String> listed = new TreeSet<>();
        for (ServiceUrn service : cache.directory().services()) {
            List<ServiceUrn> withParents = service.withParents();
            int child = parent.map(withParents::indexOf).orElse(withParents.size()) - 1;
            if (child >= 0 && offered.test(service)) {
                listed.add(withParents.get(child).value());
            }
        }
        xml.leaf("serviceList", String.join(" ", listed));
        path(request, xml);
    }

    private void getServiceBoundary(LostRequest request, XmlWriter xml) {
        String key = request.attribute("key");
        if (key.isEmpty()) {
            throw new LostError(LostError.Kind.BAD_REQUEST, "getServiceBoundary needs a key");
        }
        ServiceBoundary.find(cache.directory(), key)
                .orElseThrow(
                        () -> new LostError(LostError.Kind.NOT_FOUND, "no boundary has this key; it may have changed"))
                .write(xml);
        path(request, xml);
    }

    private void path(LostRequest request, XmlWriter xml) {
        xml.open("path");
        request.path().forEach(via -> xml.open("via", "source", via).close());
        xml.open("via", "source", source).close().close();
    }
}
