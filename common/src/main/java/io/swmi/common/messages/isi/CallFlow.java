package io.swmi.common.messages.isi;

import com.fasterxml.jackson.annotation.JsonTypeName;
import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.DemandPriority;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.TransmissionEnd;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.WhenAbsent;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The flows of a call. They go from link to link, and each SwMI on the path holds the call. */
public sealed interface CallFlow extends IsiFlow {
    int FORWARDINGS_MAX = 15;

    CircuitId circuit();

    /** The floor as the controlling SwMI has decided it. */
    record FloorState(
            @Nullable Tsi talker, List<Tsi> queue, @Nullable TransmissionEnd lastEnding) {
        public FloorState {
            queue = Refusal.listOf("queue", queue, 32);
        }
    }

    /** Where the originating SwMI is to try again: the user has migrated or forwards, or the identity is a group's. */
    record Redirect(Tsi called, Mni network, boolean group, List<Tsi> forwardedFrom) {
        public Redirect {
            Refusal.required("called", called);
            Refusal.required("network", network);
            forwardedFrom = Refusal.listOf("forwardedFrom", forwardedFrom, FORWARDINGS_MAX);
        }
    }

    /**
     * Takes a circuit. The CRV in {@code call} is ISI-CRT-F (ETS 300 392-11-24, table 5).
     *
     * @param seen the last sequence number that the sender had received, which shows whether two set-ups have crossed
     * @param floor only from a group's home, which brings a running call to another SwMI; {@code crtB} is then the preset
     * @param hasAlternative an emergency call that has other PSAPs to try, and so is to be released rather than queued
     */
    @JsonTypeName("ISI-SETUP")
    record Setup(
            CircuitId circuit,
            long seen,
            Route route,
            CallDetails call,
            List<Tsi> forwardedFrom,
            Instant expiresAt,
            @Nullable Crv crtB,
            @Nullable FloorState floor,
            @WhenAbsent("false") boolean hasAlternative)
            implements CallFlow {
        public Setup(
                CircuitId circuit,
                long seen,
                Route route,
                CallDetails call,
                List<Tsi> forwardedFrom,
                Instant expiresAt,
                @Nullable Crv crtB,
                @Nullable FloorState floor) {
            this(circuit, seen, route, call, forwardedFrom, expiresAt, crtB, floor, false);
        }

        public Setup {
            Refusal.required("circuit", circuit);
            Refusal.required("route", route);
            Refusal.required("call", call);
            Refusal.required("expiresAt", expiresAt);
            forwardedFrom = Refusal.listOf("forwardedFrom", forwardedFrom, FORWARDINGS_MAX);
            if (call.service().isGroup() ? call.duplex() : (call.broadcast() || floor != null || crtB != null)) {
                throw Refusal.invalid("call", "does not fit its basic service");
            }
        }
    }

    /** The call waits or has been forwarded at the far end, whose timer runs for {@code seconds} more. */
    @JsonTypeName("ISI-PROGRESS")
    record Progress(CircuitId circuit, Tsi called, List<Tsi> forwardedFrom, int seconds) implements CallFlow {
        public Progress {
            Refusal.required("circuit", circuit);
            Refusal.required("called", called);
            forwardedFrom = Refusal.listOf("forwardedFrom", forwardedFrom, FORWARDINGS_MAX);
            Refusal.inRange("seconds", seconds, 0, 3600);
        }
    }

    /** The called user's radio rings. */
    @JsonTypeName("ISI-ALERT")
    record Alert(CircuitId circuit) implements CallFlow {
        public Alert {
            Refusal.required("circuit", circuit);
        }
    }

    /** {@code crtB} is ISI-CRT-B. A group's home also says which forward value it has chosen, and who talks. */
    @JsonTypeName("ISI-CONNECT")
    record Connect(
            CircuitId circuit,
            @Nullable Crv crtB,
            @Nullable Crv crtF,
            @Nullable FloorState floor) implements CallFlow {
        public Connect {
            Refusal.required("circuit", circuit);
        }
    }

    /**
     * A change of the forward value (ETS 300 392-11-24, 4.2.1.4).
     *
     * @param sequence rises with each change in this direction
     * @param by on the way to a group's home, who asks
     */
    @JsonTypeName("ISI-CRT-F")
    record CrtF(
            CircuitId circuit,
            int sequence,
            Crv crv,
            @Nullable Tsi by) implements CallFlow {
        public CrtF {
            Refusal.required("circuit", circuit);
            Refusal.required("crv", crv);
        }
    }

    /** A rise of the backward value (ETS 300 392-11-24, 4.2.1.3). */
    @JsonTypeName("ISI-CRT-B")
    record CrtB(CircuitId circuit, int sequence, Crv crv) implements CallFlow {
        public CrtB {
            Refusal.required("circuit", circuit);
            Refusal.required("crv", crv);
        }
    }

    /** How a user's emergency in a call has ended. */
    enum EmergencyEnd {
        /** The user has left the call, which keeps its priority. */
        GIVEN_UP,
        /** A dispatcher has ended the alarm, so a call that was raised returns to its former priority. */
        ALARM_ENDED
    }

    /** To the controlling SwMI: a demand for the floor, or with no priority its end, which may end an emergency too. */
    @JsonTypeName("ISI-TX-REQUEST")
    record TxRequest(
            CircuitId circuit,
            Tsi user,
            @Nullable DemandPriority priority,
            @WhenAbsent("null") @Nullable EmergencyEnd emergencyEnd)
            implements CallFlow {
        public TxRequest(CircuitId circuit, Tsi user, @Nullable DemandPriority priority) {
            this(circuit, user, priority, null);
        }

        public TxRequest {
            Refusal.required("circuit", circuit);
            Refusal.required("user", user);
        }
    }

    /** From the controlling SwMI: the floor, and the priority, which an emergency demand raises. */
    @JsonTypeName("ISI-TX-STATE")
    record TxState(CircuitId circuit, Priority priority, FloorState floor) implements CallFlow {
        public TxState {
            Refusal.required("circuit", circuit);
            Refusal.required("priority", priority);
            Refusal.required("floor", floor);
        }
    }

    /**
     * Frees the circuit at both ends. It is not acknowledged; the heartbeat's audit finds one that was lost.
     *
     * @param busy the first user on the call's way who was busy, and for whom CCBS is to wait
     */
    @JsonTypeName("ISI-RELEASE")
    record Release(
            CircuitId circuit,
            Cause cause,
            @Nullable CallId preemptedBy,
            @Nullable Redirect redirect,
            @WhenAbsent("null") @Nullable Tsi busy)
            implements CallFlow {
        public Release(CircuitId circuit, Cause cause, @Nullable CallId preemptedBy, @Nullable Redirect redirect) {
            this(circuit, cause, preemptedBy, redirect, null);
        }

        public Release {
            Refusal.required("circuit", circuit);
            Refusal.required("cause", cause);
        }
    }
}
