package io.swmi.emergency.domain.psap;

import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.Tsi;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.Location;
import io.swmi.emergency.domain.place.Position;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Computes in advance the destinations that call control tries for a radio's emergency call. */
public final class TetraDestinations {
    private static final int DESTINATIONS_MAX = 16;

    private TetraDestinations() {}

    /** A cell's destinations in order, by service. A service with none is left out, and falls back to its parent. */
    public static Map<String, List<EmergencyRoutes.Destination>> at(PsapDirectory directory, @Nullable Position cell) {
        Set<ServiceUrn> services = directory.services();
        services.add(ServiceUrn.SOS);
        Map<String, List<EmergencyRoutes.Destination>> byService = new TreeMap<>();
        for (ServiceUrn service : services) {
            Map<Tsi, EmergencyRoutes.Destination> destinations = new LinkedHashMap<>();
            for (Psap psap : directory
                    .route(new RouteQuery(service, Location.UNKNOWN, cell, false))
                    .map(Route::candidates)
                    .orElse(List.of())) {
                Tsi tsi = psap.settings().tetra();
                if (tsi != null && destinations.size() < DESTINATIONS_MAX) {
                    destinations.putIfAbsent(
                            tsi, new EmergencyRoutes.Destination(psap.id().value(), tsi));
                }
            }
            if (!destinations.isEmpty()) {
                byService.put(service.value(), List.copyOf(destinations.values()));
            }
        }
        return byService;
    }
}
