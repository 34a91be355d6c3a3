package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CellId;
import org.jspecify.annotations.Nullable;

/**
 * A call's part in one cell: the channels that it holds there or waits for.
 *
 * @param identifier the 14-bit call identifier by which that cell knows the call
 * @param lostTo the call that pre-empted this leg of a group call
 */
public record Leg(
        CellId cell,
        int identifier,
        int channels,
        boolean held,
        @Nullable CallId lostTo) {
    /** Of a group call's leg that its cell has not been told of. */
    public static final int NO_IDENTIFIER = 0;
}
