package io.swmi.callcontrol.access.link;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import io.swmi.callcontrol.domain.model.Leg;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.callcontrol.domain.retention.CrtInterrogation;
import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CallReport;
import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CcbsCommand;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CcbsReason;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.ShortMessage;
import io.swmi.common.messages.TransmissionEnd;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.WhenAbsent;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The signals for a site, named after the CMCE PDUs. The site link sends them as JSON; another protocol translates
 * them. {@code to} is the radio or group that the site passes the signal on to.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public sealed interface Downlink {
    /** Transmission grant (EN 300 392-2, 14.8.42). */
    enum Grant {
        GRANTED,
        NOT_GRANTED,
        QUEUED,
        GRANTED_TO_ANOTHER
    }

    /** What has become of a CCBS request or of an action on one. */
    enum Ccbs {
        ACCEPTED,
        REFUSED,
        LIST,
        RECALL,
        RECALL_WITHDRAWN,
        COMPLETED,
        CANCELLED
    }

    @JsonTypeName("SYNC-BEGIN")
    record SyncBegin(SiteId site, CellId cell, Mni network) implements Downlink {}

    @JsonTypeName("SYNC-END")
    record SyncEnd(int radios, int calls) implements Downlink {}

    @JsonTypeName("REGISTERED")
    record Registered(Tsi to, List<Tsi> groups) implements Downlink {}

    @JsonTypeName("DEREGISTERED")
    record Deregistered(Tsi to) implements Downlink {}

    @JsonTypeName("ERROR")
    record Fault(
            String reason,
            String detail,
            @Nullable String field,
            @Nullable JsonNode ref) implements Downlink {}

    @JsonTypeName("D-CALL PROCEEDING")
    record DCallProceeding(
            Tsi to,
            int callIdentifier,
            CallId callId,
            CallState state,
            Tsi called,
            Priority priority,
            Crv crv,
            Crv crtF)
            implements Downlink {}

    @JsonTypeName("D-SETUP")
    record DSetup(
            Tsi to,
            int callIdentifier,
            CallId callId,
            Tsi calling,
            BasicService service,
            boolean duplex,
            boolean broadcast,
            Priority priority,
            Crv crv,
            Crv crtF,
            @Nullable Tsi talker)
            implements Downlink {}

    @JsonTypeName("D-ALERT")
    record DAlert(Tsi to, int callIdentifier) implements Downlink {}

    @JsonTypeName("D-CONNECT")
    record DConnect(
            Tsi to,
            int callIdentifier,
            CallId callId,
            Tsi called,
            Priority priority,
            Crv crv,
            Crv crtF,
            @Nullable Crv crtB,
            @Nullable Tsi talker,
            @WhenAbsent("false") boolean duplex)
            implements Downlink {}

    @JsonTypeName("D-CONNECT ACKNOWLEDGE")
    record DConnectAcknowledge(
            Tsi to,
            int callIdentifier,
            Crv crv,
            @Nullable Crv crtB,
            @Nullable Tsi talker) implements Downlink {}

    @JsonTypeName("D-INFO")
    record DInfo(
            Tsi to,
            int callIdentifier,
            CallState state,
            Tsi called,
            Priority priority,
            Crv crv,
            Crv crtF,
            @Nullable Crv crtB,
            @Nullable Instant preemptionAt)
            implements Downlink {}

    @JsonTypeName("D-TX GRANTED")
    record DTxGranted(
            Tsi to,
            int callIdentifier,
            Grant grant,
            @Nullable Tsi talker,
            @Nullable String reason) implements Downlink {}

    @JsonTypeName("D-TX INTERRUPT")
    record DTxInterrupt(Tsi to, int callIdentifier, Tsi talker) implements Downlink {}

    @JsonTypeName("D-TX CEASED")
    record DTxCeased(Tsi to, int callIdentifier, TransmissionEnd reason) implements Downlink {}

    @JsonTypeName("D-CALL RESTORE")
    record DCallRestore(Tsi to, int callIdentifier, CallReport call) implements Downlink {}

    @JsonTypeName("D-RELEASE")
    record DRelease(
            Tsi to,
            int callIdentifier,
            @Nullable CallId callId,
            Cause cause,
            @Nullable CallId preemptedBy,
            @Nullable Boolean ccbsOffered)
            implements Downlink {
        /** For a set-up that has not become a call. */
        public static DRelease forCongestion(Tsi to) {
            return new DRelease(to, Leg.NO_IDENTIFIER, null, Cause.CONGESTION, null, null);
        }
    }

    /** It is for one supplementary service: it has either {@code ccbs} or {@code crt}. */
    @JsonTypeName("D-FACILITY")
    record DFacility(
            Tsi to,
            @Nullable Ccbs ccbs,
            @Nullable CcbsId requestId,
            @Nullable CallDetails call,
            CcbsEvent.@Nullable Action action,
            @Nullable CcbsReason reason,
            @Nullable List<CcbsCommand.Listed> requests,
            @WhenAbsent("null") @Nullable CrtInterrogation crt)
            implements Downlink {
        public static DFacility of(Tsi to, CrtInterrogation answer) {
            return new DFacility(to, null, null, null, null, null, null, answer);
        }
    }

    /** {@code acknowledges} is the status of {@code to} that this one confirms, and {@code ref} was that message's. */
    @JsonTypeName("D-STATUS")
    record DStatus(
            Tsi to,
            Tsi from,
            int status,
            @WhenAbsent("null") @Nullable Integer acknowledges,
            @WhenAbsent("null") @Nullable JsonNode ref)
            implements Downlink {
        /** Our choice, from the values that EN 300 392-2, 14.8.34, leaves to the network. */
        private static final int ACKNOWLEDGEMENT = 0xFE00;

        public static DStatus acknowledging(ShortMessage status, @Nullable JsonNode ref) {
            return new DStatus(
                    status.from(),
                    requireNonNullElse(status.to(), status.from()),
                    ACKNOWLEDGEMENT,
                    status.status(),
                    ref);
        }
    }

    @JsonTypeName("D-SDS-DATA")
    record DSdsData(Tsi to, Tsi from, String data, int bits) implements Downlink {}
}
