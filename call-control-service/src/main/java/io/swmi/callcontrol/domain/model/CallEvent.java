package io.swmi.callcontrol.domain.model;

import static io.swmi.common.messages.CallState.ALERTING;
import static io.swmi.common.messages.CallState.CONNECTED;
import static io.swmi.common.messages.CallState.OFFERED;
import static io.swmi.common.messages.CallState.PREEMPTING;
import static io.swmi.common.messages.CallState.QUEUED;
import static io.swmi.common.messages.CallState.RELEASED;

import io.swmi.common.messages.CallState;
import io.swmi.common.messages.Refusal;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The state machine of a call: each event, the state that it leads to, and the states in which it is legal. A new call
 * starts as QUEUED. A ringing call that is sent to another user looks for channels again.
 */
public enum CallEvent {
    QUEUE(QUEUED, EnumSet.of(QUEUED, PREEMPTING, OFFERED, ALERTING)),
    WARN_VICTIMS(PREEMPTING, EnumSet.of(QUEUED, PREEMPTING, OFFERED, ALERTING)),
    OFFER(OFFERED, EnumSet.of(QUEUED, PREEMPTING, OFFERED, ALERTING)),
    CONNECT_GROUP(CONNECTED, EnumSet.of(QUEUED, PREEMPTING, OFFERED, ALERTING)),
    ALERT(ALERTING, EnumSet.of(OFFERED, ALERTING)),
    ANSWER(CONNECTED, EnumSet.of(OFFERED, ALERTING)),
    REJECT(null, EnumSet.of(OFFERED, ALERTING)),

    REQUEST_BACKWARD_CRV(null, EnumSet.of(CONNECTED)),
    DEMAND_FLOOR(null, EnumSet.of(CONNECTED)),
    CEASE_FLOOR(null, EnumSet.of(CONNECTED)),
    RELEASE(RELEASED, EnumSet.range(QUEUED, CONNECTED));

    private final @Nullable CallState nextState;

    @SuppressWarnings("ImmutableEnumChecker") // It is never changed or handed out.
    private final Set<CallState> legalIn;

    CallEvent(@Nullable CallState nextState, Set<CallState> legalIn) {
        this.nextState = nextState;
        this.legalIn = legalIn;
    }

    /** Null for an event that does not itself change the state. */
    public @Nullable CallState nextState() {
        return nextState;
    }

    public boolean isLegalIn(CallState state) {
        return legalIn.contains(state);
    }

    /** For an event that a user causes. The text completes "the call is in this state, so ...". */
    public void requireLegal(Call call, String otherwise) {
        if (!isLegalIn(call.state())) {
            throw wrongState(call, otherwise);
        }
    }

    public static Refusal wrongState(Call call, String consequence) {
        return Refusal.conflict("WRONG_STATE", "call " + call.id() + " is " + call.state() + ", so " + consequence);
    }
}
