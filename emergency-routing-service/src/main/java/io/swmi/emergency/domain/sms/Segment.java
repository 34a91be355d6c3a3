package io.swmi.emergency.domain.sms;

import org.jspecify.annotations.Nullable;

/**
 * Which part of a concatenated message this is.
 *
 * @param number from 1
 */
public record Segment(int reference, int total, int number) {
    /** Null for a message of one part, and for inconsistent numbers. */
    public static @Nullable Segment of(int reference, int total, int number) {
        return total > 1 && number >= 1 && number <= total ? new Segment(reference, total, number) : null;
    }
}
