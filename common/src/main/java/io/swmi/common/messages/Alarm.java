package io.swmi.common.messages;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A radio's emergency, which a dispatcher acknowledges and ends. A radio has one open alarm, and repeats update it. This is
 * how the API shows it, and the event that follows each of its changes.
 *
 * @param revision rises with every change, so that a reader can drop what comes late or twice
 * @param cell of the last attempt; null if the radio has not been heard in any
 * @param callId the last call that the radio has made or raised; null while it has sent only a status
 * @param trigger what the last attempt was
 * @param refusal why the last attempt was not served, if the fault lies with the radio's subscription
 * @param attempts how often the radio has asked for help
 * @param raisedAt when it was raised, or raised again by an attempt after a pause
 */
@Message.Type("io.swmi.alarm")
public record Alarm(
        AlarmId id,
        int revision,
        Tsi radio,
        @Nullable CellId cell,
        @Nullable CallId callId,
        State state,
        Trigger trigger,
        @Nullable Refused refusal,
        int attempts,
        Instant raisedAt,
        Instant lastAttemptAt,
        @Nullable Handling acknowledged,
        @Nullable Handling ended)
        implements Message {

    /** An alarm is open until it is ended. */
    public enum State {
        RAISED,
        ACKNOWLEDGED,
        ENDED
    }

    /** What the radio did. */
    public enum Trigger {
        /** An emergency number, or a set-up at priority 15. */
        CALL,
        /** An emergency demand for the floor. */
        DEMAND,
        /** The status 0. */
        STATUS,
        /** A disabled radio has tried something that is no emergency, such as to register. */
        OTHER
    }

    /** Why a radio has no service. */
    public enum Refused {
        UNKNOWN_RADIO,
        DISABLED
    }

    /** {@code by} is the name of the dispatcher's token. */
    public record Handling(String by, Instant at) {}

    public Alarm {
        Refusal.required("id", id);
        Refusal.required("radio", radio);
        Refusal.required("state", state);
        Refusal.required("trigger", trigger);
        Refusal.required("raisedAt", raisedAt);
        Refusal.required("lastAttemptAt", lastAttemptAt);
    }

    public Alarm acknowledge(Handling handling) {
        return new Alarm(
                id,
                revision + 1,
                radio,
                cell,
                callId,
                State.ACKNOWLEDGED,
                trigger,
                refusal,
                attempts,
                raisedAt,
                lastAttemptAt,
                handling,
                null);
    }

    public Alarm end(Handling handling) {
        return new Alarm(
                id,
                revision + 1,
                radio,
                cell,
                callId,
                State.ENDED,
                trigger,
                refusal,
                attempts,
                raisedAt,
                lastAttemptAt,
                acknowledged,
                handling);
    }

    /** The radio's emergency has gone on in another call. */
    public Alarm inCall(CallId call) {
        return new Alarm(
                id,
                revision + 1,
                radio,
                cell,
                call,
                state,
                trigger,
                refusal,
                attempts,
                raisedAt,
                lastAttemptAt,
                acknowledged,
                ended);
    }

    @Override
    public String key() {
        return radio.toString();
    }

    @Override
    public @Nullable CallId concerns() {
        return callId;
    }
}
