package io.swmi.common.messages;

/** Guards against our own bugs, also in production, where {@code assert} is off. */
public final class Invariant {
    private Invariant() {}

    public static void check(boolean holds, String claim, Object subject) {
        if (!holds) {
            throw new IllegalStateException("broken invariant: " + claim + " (" + subject + ")");
        }
    }
}
