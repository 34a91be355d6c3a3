package io.swmi.emergency.domain.psap;

/** What a PSAP can take besides speech. */
public enum Capability {
    NG_ECALL,
    IN_BAND_ECALL,
    TEST_ECALL,
    VIDEO
}
