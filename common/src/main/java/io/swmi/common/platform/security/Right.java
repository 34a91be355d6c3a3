package io.swmi.common.platform.security;

import java.util.List;

/** What a route {@link Needs}, and the roles that have it. */
public enum Right {
    /** The route takes no API token, and checks its callers itself. */
    NONE(Role.values()),
    READ_HEALTH(Role.ADMIN, Role.PROVISIONER, Role.DISPATCHER, Role.OBSERVER, Role.MONITORING),
    READ_PROVISIONING(Role.ADMIN, Role.PROVISIONER, Role.DISPATCHER, Role.OBSERVER),
    READ_TRAFFIC(Role.ADMIN, Role.DISPATCHER, Role.OBSERVER),
    READ_INCIDENTS(Role.ADMIN, Role.DISPATCHER, Role.PSAP),
    PROVISION(Role.ADMIN, Role.PROVISIONER),
    DISPATCH(Role.ADMIN, Role.DISPATCHER),
    ADMINISTER(Role.ADMIN);

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it so.
    private final List<Role> roles;

    Right(Role... roles) {
        this.roles = List.of(roles);
    }

    public List<Role> roles() {
        return roles;
    }
}
