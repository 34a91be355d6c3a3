package io.swmi.emergency.domain.number;

/** Why a dialled number is an emergency number, and for which service. */
public record Classification(Source source, ServiceUrn service, int categoryBits) {
    /** The cases of GSMA NG.119, 5.2.1, and then that of 5.2.2. */
    public enum Source {
        RED_BUTTON,
        STANDARD,
        SIM_LIST,
        NO_SIM_LIST,
        DOWNLOADED_LIST,
        LOCAL
    }

    public boolean ueDetectable() {
        return source != Source.LOCAL;
    }
}
