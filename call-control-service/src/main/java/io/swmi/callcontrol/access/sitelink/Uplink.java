package io.swmi.callcontrol.access.sitelink;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import io.swmi.callcontrol.domain.model.Registration;
import io.swmi.callcontrol.domain.model.Setup;
import io.swmi.callcontrol.domain.state.CallIndex;
import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CcbsEvent;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Mode;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.ShortMessage;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.WhenAbsent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The messages that a site sends, each on behalf of one radio, {@code from}. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
sealed interface Uplink {
    Tsi from();

    /** A message about a call that the site's cell knows by its call identifier. */
    sealed interface InCall extends Uplink {
        Integer callIdentifier();

        static void check(Tsi from, Integer callIdentifier) {
            Refusal.required("from", from);
            Refusal.inRange(
                    "callIdentifier", Refusal.required("callIdentifier", callIdentifier), 1, CallIndex.IDENTIFIER_MAX);
        }
    }

    @JsonTypeName("REGISTER")
    record Register(Tsi from, List<Tsi> groups) implements Uplink {
        public Register {
            Refusal.required("from", from);
            groups = Refusal.listOf("groups", groups, Registration.GROUPS_MAX);
        }
    }

    @JsonTypeName("DEREGISTER")
    record Deregister(Tsi from) implements Uplink {
        public Deregister {
            Refusal.required("from", from);
        }
    }

    @JsonTypeName("U-SETUP")
    record USetup(
            Tsi from,
            @Nullable Tsi to,
            @Nullable String dialled,
            Priority priority,
            @Nullable Crv crtF,
            Mode mode,
            Boolean duplex,
            Boolean broadcast)
            implements Uplink {
        public USetup {
            Refusal.required("from", from);
            if (dialled == null && !Priority.EMERGENCY.equals(priority)) {
                Refusal.required("to", to);
            }
        }

        Setup setup() {
            return new Setup(from, to, dialled, priority, crtF, mode, duplex, broadcast);
        }
    }

    @JsonTypeName("U-ALERT")
    record UAlert(Tsi from, Integer callIdentifier) implements InCall {
        public UAlert {
            InCall.check(from, callIdentifier);
        }
    }

    @JsonTypeName("U-CONNECT")
    record UConnect(
            Tsi from, Integer callIdentifier, @Nullable Crv crtB) implements InCall {
        public UConnect {
            InCall.check(from, callIdentifier);
        }
    }

    @JsonTypeName("U-INFO")
    record UInfo(
            Tsi from,
            Integer callIdentifier,
            @Nullable Crv crtF,
            @Nullable Crv crtB) implements InCall {
        public UInfo {
            InCall.check(from, callIdentifier);
        }
    }

    @JsonTypeName("U-TX DEMAND")
    record UTxDemand(Tsi from, Integer callIdentifier, DemandPriority priority) implements InCall {
        public UTxDemand {
            InCall.check(from, callIdentifier);
            priority = requireNonNullElse(priority, DemandPriority.LOW);
        }
    }

    @JsonTypeName("U-TX CEASED")
    record UTxCeased(Tsi from, Integer callIdentifier) implements InCall {
        public UTxCeased {
            InCall.check(from, callIdentifier);
        }
    }

    @JsonTypeName("U-DISCONNECT")
    record UDisconnect(
            Tsi from,
            Integer callIdentifier,
            @WhenAbsent("null") @Nullable Integer cause) implements InCall {
        /** The element has five bits (EN 300 392-2, 14.8.18). */
        private static final int CAUSE_MAX = 31;

        public UDisconnect {
            InCall.check(from, callIdentifier);
            if (cause != null) {
                Refusal.inRange("cause", cause, 0, CAUSE_MAX);
            }
        }
    }

    /** What a radio can ask about call retention. */
    enum CrtAction {
        INTERROGATE
    }

    /** It is for one supplementary service: it has either {@code ccbs} or {@code crt}. */
    @JsonTypeName("U-FACILITY")
    record UFacility(
            Tsi from,
            CcbsEvent.@Nullable Action ccbs,
            @Nullable CallId callId,
            @Nullable CcbsId requestId,
            @WhenAbsent("null") @Nullable CrtAction crt,
            @WhenAbsent("null") @Nullable BasicService service,
            @WhenAbsent("null") @Nullable Tsi group)
            implements Uplink {
        public UFacility {
            Refusal.required("from", from);
            if (crt == null) {
                Refusal.required("ccbs", ccbs);
            } else if (ccbs != null) {
                throw Refusal.invalid("crt", "cannot go with ccbs in one message");
            }
            if (ccbs == CcbsEvent.Action.REQUEST) {
                Refusal.required("callId", callId);
            } else if (ccbs == CcbsEvent.Action.ACCEPT || ccbs == CcbsEvent.Action.DECLINE) {
                Refusal.required("requestId", requestId);
            }
        }
    }

    /** A message that needs no call. */
    sealed interface ShortData extends Uplink {
        ShortMessage message();
    }

    @JsonTypeName("U-STATUS")
    record UStatus(Tsi from, @Nullable Tsi to, Integer status) implements ShortData {
        public UStatus {
            Refusal.required("from", from);
            Refusal.required("status", status);
        }

        @Override
        public ShortMessage message() {
            return new ShortMessage(from, to, status, null, null);
        }
    }

    @JsonTypeName("U-SDS-DATA")
    record USdsData(Tsi from, Tsi to, String data, @Nullable Integer bits) implements ShortData {
        public USdsData {
            Refusal.required("from", from);
            Refusal.required("data", data);
        }

        @Override
        public ShortMessage message() {
            return new ShortMessage(from, to, null, data, bits);
        }
    }
}
