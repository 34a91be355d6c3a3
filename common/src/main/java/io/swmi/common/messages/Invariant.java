package io.swmi.common.messages;

/** Checks for bugs of our own. Unlike {@code assert}, it is on in production too. */
public final class Invariant {
    private Invariant() {}

    public static void check(boolean holds, String claim, Object subject) {
        if (!holds) {
            throw new IllegalStateException("broken invariant: " + claim + " (" + subject + ")");
        }
    }
}
