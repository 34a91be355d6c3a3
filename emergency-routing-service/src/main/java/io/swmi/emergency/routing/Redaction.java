package io.swmi.emergency.routing;

/** Removes personal data from an exception before it is logged. */
public final class Redaction {
    private Redaction() {}

    /** Keeps only the class and the stack trace: a parser's or JTS's message may quote a caller's position. */
    public static RuntimeException withoutMessage(Exception fault) {
        RuntimeException bare = new IllegalStateException(fault.getClass().getName());
        bare.setStackTrace(fault.getStackTrace());
        return bare;
    }
}
