package io.swmi.callcontrol.domain.retention;

/** What became of a call that was considered for pre-emption. */
enum Verdict {
    TAKEN("is chosen: no holder that may be taken is less protected"),
    TAKEN_FOR_USER("is chosen: the called user is in it"),
    PROTECTED_BY_CRV("is spared: its CRV is not below this call's capability"),
    PROTECTED_BY_PRIORITY("is spared: its priority is not below this call's"),
    PROMISED("is spared: another call is about to pre-empt it"),
    NOT_NEEDED("is spared: those before it free enough"),
    MADE_NEEDLESS("is spared after all: the victims chosen after it free enough"),
    IN_VAIN("is spared after all: this call could not get all that it needs");

    final String words;

    Verdict(String words) {
        this.words = words;
    }

    boolean isTaken() {
        return this == TAKEN || this == TAKEN_FOR_USER;
    }
}
