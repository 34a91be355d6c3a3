package io.swmi.callcontrol.domain.call;

import static java.util.Objects.requireNonNullElse;

import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Mode;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import org.jspecify.annotations.Nullable;

/**
 * A user's request for a call.
 *
 * @param crv the forward value asked for (CRT-F), if any
 */
public record Setup(
        Tsi calling,
        Tsi called,
        Priority priority,
        @Nullable Crv crv,
        Mode mode,
        Boolean duplex,
        Boolean broadcast) {
    public Setup {
        Refusal.required("calling", calling);
        Refusal.required("called", called);
        priority = requireNonNullElse(priority, Priority.LOWEST);
        mode = requireNonNullElse(mode, Mode.SPEECH);
        duplex = requireNonNullElse(duplex, false);
        broadcast = requireNonNullElse(broadcast, false);
    }
}
