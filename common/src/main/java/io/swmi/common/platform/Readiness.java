package io.swmi.common.platform;

/** A part of a service that must have got going before {@code /readyz} answers 200. */
public interface Readiness {
    boolean isReady();
}
