package io.swmi.emergency.domain.psap;

import io.swmi.common.messages.CellId;
import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.Tsi;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.Location;
import io.swmi.emergency.domain.place.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Computes in advance the destinations that call control tries for a radio's emergency call. */
public final class TetraDestinations {
    private static final int DESTINATIONS_MAX = 16;
    private static final int NAMED_MAX = 10;

    private TetraDestinations() {}

    /** A cell's destinations in order, by service. A service with none is left out. */
    public static Map<String, List<EmergencyRoutes.Destination>> at(PsapDirectory directory, @Nullable Position cell) {
        Set<ServiceUrn> services = directory.services();
        services.add(ServiceUrn.SOS);
        Map<String, List<EmergencyRoutes.Destination>> byService = new TreeMap<>();
        for (ServiceUrn service : services) {
            List<EmergencyRoutes.Destination> line = line(directory, cell, service);
            if (!line.isEmpty()) {
                byService.put(service.value(), line);
            }
        }
        return byService;
    }

    /** Warnings that name the cells in which 112 has a destination before a change and none after it. */
    public static List<String> losses(PsapDirectory before, PsapDirectory after, Map<CellId, Position> cells) {
        List<String> warnings = new ArrayList<>();
        List<String> lost = cells.entrySet().stream()
                .filter(cell -> isLost(before, after, cell.getValue()))
                .map(cell -> cell.getKey().toString())
                .toList();
        if (!lost.isEmpty()) {
            warnings.add("radios' emergency calls are left without a destination in these cells: "
                    + String.join(", ", lost.subList(0, Math.min(lost.size(), NAMED_MAX)))
                    + (lost.size() > NAMED_MAX ? " and " + (lost.size() - NAMED_MAX) + " more" : ""));
        }
        if (isLost(before, after, null)) {
            warnings.add(
                    "radios' emergency calls are left without a destination in any cell that has no position or is in no area");
        }
        return warnings;
    }

    private static boolean isLost(PsapDirectory before, PsapDirectory after, @Nullable Position cell) {
        return line(after, cell, ServiceUrn.SOS).isEmpty()
                && !line(before, cell, ServiceUrn.SOS).isEmpty();
    }

    /** Those that are available, for the service or else for its parents, and then those that are marked unavailable. */
    private static List<EmergencyRoutes.Destination> line(
            PsapDirectory directory, @Nullable Position cell, ServiceUrn service) {
        List<Psap> available = new ArrayList<>();
        List<Psap> unavailable = new ArrayList<>();
        for (ServiceUrn asked : service.withParents()) {
            if (available.stream().allMatch(psap -> psap.settings().tetra() == null)) {
                directory
                        .route(new RouteQuery(asked, Location.UNKNOWN, cell, false))
                        .ifPresent(route -> {
                            available.addAll(route.candidates());
                            unavailable.addAll(route.unavailable());
                        });
            }
        }
        Map<Tsi, EmergencyRoutes.Destination> destinations = new LinkedHashMap<>();
        Stream.concat(available.stream(), unavailable.stream()).forEach(psap -> {
            Tsi tsi = psap.settings().tetra();
            if (tsi != null) {
                destinations.putIfAbsent(
                        tsi, new EmergencyRoutes.Destination(psap.id().value(), tsi, available.contains(psap)));
            }
        });
        return destinations.values().stream().limit(DESTINATIONS_MAX).toList();
    }
}
