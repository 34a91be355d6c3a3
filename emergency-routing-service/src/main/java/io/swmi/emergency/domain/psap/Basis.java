package io.swmi.emergency.domain.psap;

/** The kind of information by which a PSAP was chosen. */
public enum Basis {
    LOCATION,
    CELL,
    NEAREST,
    DEFAULT
}
