package io.swmi.emergency.routing;

import io.swmi.emergency.domain.incident.Caller;
import io.swmi.emergency.domain.incident.Channel;
import io.swmi.emergency.domain.incident.Report;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.AccessNetworkInfo;
import io.swmi.emergency.domain.place.Location;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An emergency call that is to be routed.
 *
 * @param id the id of its incident
 * @param accesses how it is attached, the most trustworthy first
 * @param msd the vehicle's data that came with it
 * @param test whether it asks for the test service, and so is no emergency call
 */
public record CallAttempt(
        UUID id,
        Channel channel,
        @Nullable Caller caller,
        @Nullable String dialled,
        ServiceUrn service,
        Location location,
        List<AccessNetworkInfo> accesses,
        boolean video,
        @Nullable Report msd,
        boolean test,
        boolean circuitSwitched) {}
