package io.swmi.callcontrol.domain.call;

import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How a call ended.
 *
 * @param ccbsOffered the called party was busy, and the caller may ask for CCBS
 */
public record Release(Cause cause, @Nullable CallId preemptedBy, boolean ccbsOffered, Instant at) {}
