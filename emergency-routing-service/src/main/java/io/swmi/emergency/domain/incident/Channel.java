package io.swmi.emergency.domain.incident;

/** How a call reached us. */
public enum Channel {
    REST,
    SIP,
    TETRA
}
