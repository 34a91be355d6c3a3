package io.swmi.emergency.routing;

import io.swmi.emergency.domain.incident.Caller;
import io.swmi.emergency.domain.incident.Channel;
import io.swmi.emergency.domain.incident.Report;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.Access;
import io.swmi.emergency.domain.place.Location;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An emergency call that wants a PSAP.
 *
 * @param id its incident's
 * @param accesses how it is attached, the most trustworthy first
 * @param msd the vehicle's data that came with it
 * @param test whether it asks for the test service, and so is no emergency call
 */
public record Attempt(
        UUID id,
        Channel channel,
        @Nullable Caller caller,
        @Nullable String dialled,
        ServiceUrn service,
        Location location,
        List<Access> accesses,
        boolean video,
        @Nullable Report msd,
        boolean test,
        boolean circuitSwitched) {}
