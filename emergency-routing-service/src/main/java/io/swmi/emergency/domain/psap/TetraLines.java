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

/** Works out ahead of any call whom call control is to ring for a radio's emergency call. */
public final class TetraLines {
    private static final int LINE_MAX = 16;

    private TetraLines() {}

    /** By service, the destinations in line for a cell. A service with none is left out, and so falls to its parent. */
    public static Map<String, List<EmergencyRoutes.Destination>> at(Directory directory, @Nullable Position cell) {
        Set<ServiceUrn> services = directory.services();
        services.add(ServiceUrn.SOS);
        Map<String, List<EmergencyRoutes.Destination>> lines = new TreeMap<>();
        for (ServiceUrn service : services) {
            Map<Tsi, EmergencyRoutes.Destination> line = new LinkedHashMap<>();
            for (Psap psap : directory
                    .route(new Query(service, Location.UNKNOWN, cell, false))
                    .map(Route::line)
                    .orElse(List.of())) {
                Tsi tsi = psap.settings().tetra();
                if (tsi != null && line.size() < LINE_MAX) {
                    line.putIfAbsent(
                            tsi, new EmergencyRoutes.Destination(psap.id().value(), tsi));
                }
            }
            if (!line.isEmpty()) {
                lines.put(service.value(), List.copyOf(line.values()));
            }
        }
        return lines;
    }
}
