package io.swmi.emergency.domain.incident;

import io.swmi.common.messages.CallId;
import io.swmi.common.messages.EmergencyCall;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.WhenAbsent;
import io.swmi.emergency.domain.number.ServiceUrn;
import io.swmi.emergency.domain.place.CivicAddress;
import io.swmi.emergency.domain.place.Position;
import io.swmi.emergency.domain.place.Shape;
import io.swmi.emergency.domain.psap.Basis;
import io.swmi.emergency.domain.psap.EcallMode;
import io.swmi.emergency.domain.psap.PsapId;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The PSAP chosen for an incident, and why: by its call or, until there is one, by its first report. Stored as JSON.
 *
 * @param id the call's or the report's
 * @param caller the number to call back; null if anonymous
 * @param psap null if no PSAP was found
 * @param position the position in the call itself, or else that of its cell
 * @param cell the mobile cell, WLAN node or TETRA cell
 * @param destination the dispatcher or group that a radio's call went to
 * @param ecall null unless it is an eCall
 * @param callId a radio's call, which several radios' incidents share if it is a group's
 */
public record RoutingDecision(
        UUID id,
        Instant at,
        Channel channel,
        @Nullable Caller caller,
        @Nullable String dialled,
        ServiceUrn service,
        @Nullable PsapId psap,
        @Nullable Basis basis,
        @Nullable PsapId overflowFrom,
        String reason,
        @Nullable Fix position,
        @Nullable CivicAddress address,
        @Nullable String cell,
        boolean video,
        @Nullable Tsi destination,
        @Nullable EcallMode ecall,
        boolean test,
        @WhenAbsent("null") @Nullable CallId callId) {
    /** Its id is the call's, so that whoever has the call can ask for the incident. */
    public static RoutingDecision of(EmergencyCall call, @Nullable Position cell) {
        String psap = call.psap();
        return new RoutingDecision(
                call.callId().value(),
                call.at(),
                Channel.TETRA,
                new Caller(call.calling().toString()),
                call.dialled(),
                ServiceUrn.parseLenient(call.service()).orElse(ServiceUrn.SOS),
                psap == null ? null : new PsapId(psap),
                null,
                null,
                psap == null
                        ? "call control found no destination for cell " + call.cell()
                        : "call control chose " + psap + " from those in line for cell " + call.cell(),
                cell == null ? null : Fix.of(Shape.point(cell), Fix.Source.CELL, true),
                null,
                call.cell().toString(),
                false,
                call.destination(),
                null,
                false,
                call.callId());
    }

    RoutingDecision withCaller(@Nullable Caller known) {
        return withOrigin(id, at, known);
    }

    RoutingDecision withOrigin(UUID otherId, Instant otherAt, @Nullable Caller otherCaller) {
        return new RoutingDecision(
                otherId,
                otherAt,
                channel,
                otherCaller,
                dialled,
                service,
                psap,
                basis,
                overflowFrom,
                reason,
                position,
                address,
                cell,
                video,
                destination,
                ecall,
                test,
                callId);
    }

    /** An earlier release stored a radio's call only as the id. */
    boolean isOfCall(@Nullable CallId call) {
        return call != null
                && channel == Channel.TETRA
                && (call.equals(callId) || call.value().equals(id));
    }

    public CallRecord callRecord(@Nullable UUID incident, @Nullable PsapId answeringPsap) {
        return new CallRecord(id, incident, at, channel, caller, dialled, service, answeringPsap, 0, test);
    }
}
