package io.swmi.common.platform.security;

import java.util.Locale;

/** A role of a token. {@link Right} says what each may do. */
public enum Role {
    ADMIN,
    PROVISIONER,
    DISPATCHER,
    OBSERVER,
    MONITORING,
    /** A call centre, which sees only the incidents that were routed to it. */
    PSAP;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
