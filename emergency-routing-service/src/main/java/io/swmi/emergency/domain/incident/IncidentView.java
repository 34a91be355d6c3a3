package io.swmi.emergency.domain.incident;

import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Tsi;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.CivicAddress;
import io.swmi.emergency.domain.psap.Basis;
import io.swmi.emergency.domain.psap.EcallMode;
import io.swmi.emergency.domain.psap.PsapId;
import io.swmi.emergency.domain.report.Msd;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An incident as a PSAP gets it, over REST and by its webhook.
 *
 * @param at of the call; until there is one, of the first report
 * @param channel the channel of that call or report
 * @param caller the number to call back
 * @param position the best known position
 */
public record IncidentView(
        UUID id,
        long revision,
        Instant at,
        Channel channel,
        @Nullable Caller caller,
        @Nullable String dialled,
        ServiceUrn service,
        @Nullable PsapId psap,
        @Nullable Basis basis,
        @Nullable PsapId overflowFrom,
        String reason,
        @Nullable Place position,
        @Nullable PsapId positionInAreaOf,
        @Nullable CivicAddress address,
        @Nullable String cell,
        boolean video,
        @Nullable Tsi destination,
        @Nullable CallId callId,
        @Nullable EcallMode ecall,
        boolean test,
        boolean roamer,
        @Nullable UUID follows,
        @Nullable Msd msd,
        List<Report> reports) {
    /** A position, with its age at the time of the view. */
    public record Place(
            double latitude,
            double longitude,
            @Nullable Long radiusMeters,
            @Nullable Double confidencePercent,
            Fix.Source source,
            boolean trusted,
            Instant at,
            long ageSeconds) {
        static Place of(TimedFix timedFix, Instant now) {
            Fix fix = timedFix.fix();
            return new Place(
                    fix.latitude(),
                    fix.longitude(),
                    fix.radiusMeters(),
                    timedFix.confidencePercent(),
                    fix.source(),
                    fix.trusted(),
                    timedFix.at(),
                    Math.max(0, Duration.between(timedFix.at(), now).toSeconds()));
        }
    }

    public static IncidentView of(Incident incident, Instant now) {
        RoutingDecision routing = incident.routing();
        return new IncidentView(
                incident.id(),
                incident.revision(),
                routing.at(),
                routing.channel(),
                routing.caller(),
                routing.dialled(),
                routing.service(),
                routing.psap(),
                routing.basis(),
                routing.overflowFrom(),
                routing.reason(),
                incident.position().map(best -> Place.of(best, now)).orElse(null),
                incident.positionInAreaOf(),
                routing.address(),
                routing.cell(),
                routing.video(),
                routing.destination(),
                routing.callId(),
                routing.ecall(),
                routing.test(),
                incident.reports().stream().anyMatch(Report::roamer),
                incident.follows(),
                incident.msd().orElse(null),
                incident.reports());
    }
}
