package io.swmi.emergency.domain.psap;

import java.util.List;

/** How a PSAP can get a vehicle's data in the call (GSMA NG.119, 7.4). */
public enum EcallMode {
    NG_ECALL,
    IN_BAND,
    VOICE_ONLY;

    /** A circuit-switched call has no INVITE that could carry the MSD. */
    static EcallMode at(Psap psap, boolean circuitSwitched) {
        List<Capability> capabilities = psap.settings().capabilities();
        if (!circuitSwitched && capabilities.contains(Capability.NG_ECALL)) {
            return NG_ECALL;
        }
        return capabilities.contains(Capability.IN_BAND_ECALL) ? IN_BAND : VOICE_ONLY;
    }

    String describe() {
        return switch (this) {
            case NG_ECALL -> "it takes NG-eCall";
            case IN_BAND -> "it takes the vehicle's data by in-band modem";
            case VOICE_ONLY -> "it takes the eCall as speech only";
        };
    }
}
