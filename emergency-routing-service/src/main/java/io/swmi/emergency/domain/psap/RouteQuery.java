package io.swmi.emergency.domain.psap;

import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.Location;
import io.swmi.emergency.domain.place.Position;
import org.jspecify.annotations.Nullable;

/**
 * The inputs to the choice of a PSAP.
 *
 * @param cell the position of the caller's cell or access point
 */
public record RouteQuery(
        ServiceUrn service, Location location, @Nullable Position cell, boolean video, boolean circuitSwitched) {
    public RouteQuery(ServiceUrn service, Location location, @Nullable Position cell, boolean video) {
        this(service, location, cell, video, false);
    }

    public static RouteQuery of(ServiceUrn service, Location location) {
        return new RouteQuery(service, location, null, false);
    }
}
