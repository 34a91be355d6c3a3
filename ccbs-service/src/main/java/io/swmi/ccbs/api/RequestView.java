package io.swmi.ccbs.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swmi.ccbs.domain.Request;
import io.swmi.ccbs.domain.RequestState;
import io.swmi.common.messages.CallDetails;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CcbsReason;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A request as the API shows it.
 *
 * @param callId the call that met the user busy
 * @param deadline when the guard or the recall that is running ends
 * @param reason why it was cancelled
 */
record RequestView(
        CcbsId id,
        RequestState state,
        CallId callId,
        @JsonUnwrapped CallDetails call,
        Instant requestedAt,
        Instant expiresAt,
        @Nullable Instant deadline,
        @Nullable CallId ccbsCallId,
        @Nullable CcbsReason reason) {
    static RequestView of(Request request) {
        return new RequestView(
                request.id(),
                request.state(),
                request.busyCall(),
                request.call(),
                request.order().requestedAt(),
                request.order().expiresAt(),
                request.deadline(),
                request.ccbsCall(),
                request.order().reason());
    }
}
