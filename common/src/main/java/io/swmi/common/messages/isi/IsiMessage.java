package io.swmi.common.messages.isi;

import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.Message;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One flow on one link.
 *
 * @param sequence rises with each message of this direction, so that a repeated one is dropped. It starts from the
 *     sender's clock in microseconds, and so goes on rising after the sender has lost its database.
 */
@Message.Type("io.swmi.isi")
public record IsiMessage(Mni from, Mni to, long sequence, IsiFlow flow) implements Message {
    public IsiMessage {
        Refusal.required("from", from);
        Refusal.required("to", to);
        Refusal.required("flow", flow);
    }

    /** The next set-up on the link comes after it in any case. */
    @Override
    public boolean mayLinger() {
        return flow instanceof CallFlow.Release release && release.cause() == Cause.USER_REQUESTED;
    }

    @Override
    public String key() {
        return to.toString();
    }

    @Override
    public @Nullable CallId concerns() {
        return flow instanceof CallFlow call ? call.circuit().callId() : null;
    }
}
