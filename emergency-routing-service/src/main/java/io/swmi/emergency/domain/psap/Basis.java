package io.swmi.emergency.domain.psap;

/** What the choice of a PSAP rests on. */
public enum Basis {
    LOCATION,
    CELL,
    NEAREST,
    DEFAULT
}
