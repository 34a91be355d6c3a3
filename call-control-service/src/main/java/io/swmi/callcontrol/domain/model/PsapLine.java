package io.swmi.callcontrol.domain.model;

import static java.util.Objects.requireNonNull;

import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.Tsi;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The PSAPs of a call to an emergency number, as they were at its set-up, and how far the call has got along them.
 *
 * @param dialled null for the emergency button
 * @param duplex as it was asked for, since a group can only be called in simplex
 * @param current the destination that is being tried
 * @param failed those that have not answered, have declined or could not be reached
 * @param busy those of which a site or another SwMI has said so in this round
 */
public record PsapLine(
        String service,
        @Nullable String dialled,
        boolean duplex,
        List<EmergencyRoutes.Destination> destinations,
        @Nullable Tsi current,
        List<Tsi> failed,
        List<Tsi> busy) {
    /** For a caller that has dialled its way into a group's call, and has no other PSAP to try. */
    public static PsapLine only(Tsi group) {
        return new PsapLine("", null, false, List.of(), group, List.of(), List.of());
    }

    public PsapLine at(Tsi destination) {
        return new PsapLine(service, dialled, duplex, destinations, destination, failed, busy);
    }

    public PsapLine withCurrentFailed() {
        return new PsapLine(
                service,
                dialled,
                duplex,
                destinations,
                current,
                plusCurrent(failed),
                busy.stream().filter(each -> !each.equals(current)).toList());
    }

    /** One that is busy for the second time has begun a new round. */
    public PsapLine withCurrentBusy() {
        return new PsapLine(
                service,
                dialled,
                duplex,
                destinations,
                current,
                failed,
                plusCurrent(busy.contains(requireNonNull(current)) ? List.of() : busy));
    }

    private List<Tsi> plusCurrent(List<Tsi> others) {
        return Stream.concat(others.stream(), Stream.ofNullable(current)).toList();
    }
}
