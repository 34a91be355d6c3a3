package io.swmi.common.platform.security;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

/**
 * The holder of a valid token.
 *
 * @param name as the audit log has it: a static token's name, or {@code oidc:} and the subject
 * @param psap the PSAP whose incidents the role {@link Role#PSAP} may see
 */
public record Actor(String name, Set<Role> roles, @Nullable String psap) {
    /** The caller of the request that this thread serves, if it sent a token. */
    public static Optional<Actor> current() {
        Authentication login = SecurityContextHolder.getContext().getAuthentication();
        return login != null && login.getPrincipal() instanceof Actor actor ? Optional.of(actor) : Optional.empty();
    }

    public boolean has(Right right) {
        return right.roles().stream().anyMatch(roles::contains);
    }

    /** The one PSAP to whose incidents it is confined, unless another of its roles may read them all. */
    public Optional<String> confinedTo() {
        boolean seesAll =
                Right.READ_INCIDENTS.roles().stream().anyMatch(role -> role != Role.PSAP && roles.contains(role));
        return seesAll ? Optional.empty() : Optional.of(requireNonNull(psap));
    }
}
