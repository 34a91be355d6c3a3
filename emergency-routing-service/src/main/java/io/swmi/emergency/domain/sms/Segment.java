package io.swmi.emergency.domain.sms;

import org.jspecify.annotations.Nullable;

/**
 * Which part of a concatenated message this is.
 *
 * @param number from 1
 */
public record Segment(int reference, int total, int number) {
    /** Null for a message that is whole, and for numbers that make no sense. */
    public static @Nullable Segment of(int reference, int total, int number) {
        return total > 1 && number >= 1 && number <= total ? new Segment(reference, total, number) : null;
    }
}
