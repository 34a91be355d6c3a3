package io.swmi.emergency.routing;

/** Makes an exception fit for the log. */
public final class Faults {
    private Faults() {}

    /** Its class and its stack only. The message of a parser or of JTS may quote a caller's position. */
    public static RuntimeException withoutMessage(Exception fault) {
        RuntimeException bare = new IllegalStateException(fault.getClass().getName());
        bare.setStackTrace(fault.getStackTrace());
        return bare;
    }
}
