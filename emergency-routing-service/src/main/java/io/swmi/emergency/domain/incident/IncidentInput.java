package io.swmi.emergency.domain.incident;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swmi.common.messages.Alarm;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.EmergencyCall;
import io.swmi.emergency.domain.place.Position;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One input to an incident: a call, a report, or an eCall with its MSD.
 *
 * @param id the same whenever this input is delivered
 * @param routing for a report, used only if the report opens an incident
 * @param previousCallId the id that a radio's call had before it went on to this PSAP
 */
public record IncidentInput(
        UUID id,
        RoutingDecision routing,
        @Nullable Report report,
        @Nullable CallId previousCallId) {
    public IncidentInput(RoutingDecision routing, @Nullable Report report) {
        this(routing.id(), routing, report, null);
    }

    /** The call's id alone will not do: a call goes from PSAP to PSAP, and a group's call takes several callers. */
    public static IncidentInput of(EmergencyCall call, @Nullable Position cell) {
        return new IncidentInput(
                idOf(call.callId(), call.calling(), call.psap(), call.at()),
                RoutingDecision.of(call, cell),
                null,
                call.previousCallId());
    }

    /** This input as the alarm's last attempt, which every later revision of the alarm repeats. */
    public IncidentInput asAttemptOf(Alarm alarm) {
        return new IncidentInput(idOf(alarm.id(), alarm.attempts()), routing, report, null).withOwnId();
    }

    /** For when the routing's id names an incident already. */
    public IncidentInput withOwnId() {
        return new IncidentInput(id, routing.withOrigin(id, routing.at(), routing.caller()), report, previousCallId);
    }

    public boolean isAlarm() {
        return report != null && report.alarm() != null;
    }

    /** An alarm tells of a call, but joins an incident as a report does. */
    public boolean isCall() {
        return routing.channel().isCall() && !isAlarm();
    }

    public Optional<String> device() {
        return Optional.ofNullable(report).flatMap(Report::device);
    }

    private static UUID idOf(@Nullable Object... parts) {
        return UUID.nameUUIDFromBytes(Arrays.toString(parts).getBytes(UTF_8));
    }
}
