package io.swmi.callcontrol.domain.services.emergency;

import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.EmergencyRoutes;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the local copy of the emergency routes, so that no other service has to be up for an emergency call. */
public final class EmergencyNumbers {
    public static final String SOS = "urn:service:sos";

    /** Every handset knows these (GSMA NG.119, 5.2.1). */
    private static final Map<String, String> UNIVERSAL = Map.of("112", SOS, "911", SOS);

    private EmergencyNumbers() {}

    /** Null if the number is not an emergency number. With no number, the emergency button is meant. */
    public static @Nullable String serviceOf(State state, @Nullable String dialled) {
        if (dialled == null) {
            return SOS;
        }
        String known = state.copy(EmergencyRoutes.Numbers.KEY) instanceof EmergencyRoutes.Numbers numbers
                ? numbers.services().get(dialled)
                : null;
        return known == null ? UNIVERSAL.get(dialled) : known;
    }

    public static List<EmergencyRoutes.Destination> lineFor(State state, CellId cell, String service) {
        for (String key : List.of(EmergencyRoutes.Destinations.keyOf(cell), EmergencyRoutes.Destinations.keyOf(null))) {
            if (state.copy(key) instanceof EmergencyRoutes.Destinations destinations) {
                // From urn:service:sos.police up to urn:service:sos.
                for (String urn = service; !urn.isEmpty(); urn = urn.substring(0, Math.max(0, urn.lastIndexOf('.')))) {
                    List<EmergencyRoutes.Destination> line =
                            destinations.byService().getOrDefault(urn, List.of());
                    if (!line.isEmpty()) {
                        return line;
                    }
                }
            }
        }
        return List.of();
    }
}
