package io.swmi.emergency.domain.incident;

/** How a call or a report reached us. */
public enum Channel {
    REST,
    SIP,
    TETRA,
    AML_SMS,
    AML_HTTPS,
    MSD,
    LIP,
    STATUS;

    public boolean isCall() {
        return this == REST || this == SIP || this == TETRA;
    }

    public boolean isAml() {
        return this == AML_SMS || this == AML_HTTPS;
    }

    public boolean isRadio() {
        return this == TETRA || this == LIP || this == STATUS;
    }
}
