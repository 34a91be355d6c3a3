package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.isi.CallFlow;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How a call ended.
 *
 * @param ccbsOffered the called party was busy, and the caller may ask for CCBS
 * @param redirect where the SwMI that the call came from is to try instead
 */
public record Release(
        Cause cause,
        @Nullable CallId preemptedBy,
        boolean ccbsOffered,
        CallFlow.@Nullable Redirect redirect,
        Instant at) {}
