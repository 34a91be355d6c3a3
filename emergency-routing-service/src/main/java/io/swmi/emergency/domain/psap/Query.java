package io.swmi.emergency.domain.psap;

import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.Location;
import io.swmi.emergency.domain.place.Position;
import org.jspecify.annotations.Nullable;

/**
 * What a PSAP is chosen by.
 *
 * @param cell the position of the caller's cell or access point
 */
public record Query(
        ServiceUrn service, Location location, @Nullable Position cell, boolean video, boolean circuitSwitched) {
    public Query(ServiceUrn service, Location location, @Nullable Position cell, boolean video) {
        this(service, location, cell, video, false);
    }

    public static Query of(ServiceUrn service, Location location) {
        return new Query(service, location, null, false);
    }
}
