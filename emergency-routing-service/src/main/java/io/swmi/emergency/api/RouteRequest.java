package io.swmi.emergency.api;

import static java.util.Objects.requireNonNullElse;

import io.swmi.common.messages.Refusal;
import io.swmi.emergency.domain.incident.Caller;
import io.swmi.emergency.domain.incident.Channel;
import io.swmi.emergency.domain.number.Category;
import io.swmi.emergency.domain.number.Classification;
import io.swmi.emergency.domain.number.Dialling;
import io.swmi.emergency.domain.number.Mcc;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.AccessNetworkInfo;
import io.swmi.emergency.domain.place.CivicAddress;
import io.swmi.emergency.domain.place.Location;
import io.swmi.emergency.domain.place.MobileCellId;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.domain.place.Shape;
import io.swmi.emergency.domain.place.WlanNodeId;
import io.swmi.emergency.routing.CallAttempt;
import io.swmi.emergency.routing.Router;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The body of a routing request. With no service, category or number it is the red button (GSMA NG.119, 5.2.1).
 *
 * @param categoryBits the service category of a circuit-switched emergency set-up
 * @param mcc the visited country, where the cell does not tell it
 * @param wlan whether it comes over WLAN, which {@code wlanNode} implies
 */
record RouteRequest(
        @Nullable ServiceUrn service,
        @Nullable Integer categoryBits,
        @Nullable String dialled,
        @Nullable Boolean sim,
        @Nullable List<String> simNumbers,
        @Nullable Mcc mcc,
        @Nullable Caller caller,
        @Nullable Position location,
        @Nullable CivicAddress address,
        @Nullable MobileCellId cell,
        @Nullable WlanNodeId wlanNode,
        boolean wlan,
        boolean video) {
    CallAttempt attempt(Router router) {
        List<AccessNetworkInfo> accesses =
                new ArrayList<>(List.of(new AccessNetworkInfo(wlan || wlanNode != null, false, wlanNode, mcc)));
        if (cell != null) {
            accesses.add(new AccessNetworkInfo(false, true, cell, cell.mcc()));
        }
        Dialling dialling =
                new Dialling(dialled, requireNonNullElse(sim, true), requireNonNullElse(simNumbers, List.of()), null);
        Optional<Classification> number = router.planFor(accesses).classify(dialling);
        Shape shape = location == null ? null : Shape.point(location);
        return new CallAttempt(
                UUID.randomUUID(),
                Channel.REST,
                caller,
                number.isPresent() ? dialling.dialled() : null,
                requestedService(number),
                new Location(shape == null || shape.isPlaceholder() ? null : shape, address),
                accesses,
                video,
                null,
                false,
                service == null && categoryBits != null);
    }

    /** A number that only the network detects is routed like any other (GSMA NG.119, 5.2.2). */
    private ServiceUrn requestedService(Optional<Classification> number) {
        if (service != null) {
            return service;
        }
        if (categoryBits != null && Refusal.inRange("categoryBits", categoryBits, 0, 255) != 0) {
            return Category.serviceOf(categoryBits);
        }
        return number.map(Classification::service)
                .or(() -> categoryBits == null ? Optional.empty() : Optional.of(ServiceUrn.SOS))
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.NOT_FOUND,
                        "NOT_AN_EMERGENCY_NUMBER",
                        "dialled",
                        Refusal.quote(String.valueOf(dialled)) + " is not an emergency number in the visited country"));
    }
}
