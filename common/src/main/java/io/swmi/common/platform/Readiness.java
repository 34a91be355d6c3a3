package io.swmi.common.platform;

/** A component that must be ready before {@code /readyz} answers 200. Called on the probe's request thread. */
public interface Readiness {
    boolean isReady();
}
