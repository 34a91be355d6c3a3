package io.swmi.common.platform.security;

import io.swmi.common.platform.Secrets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tokens from the settings, looked up by hash to prevent timing attacks. Called on request threads. */
final class StaticTokens {
    private final Map<String, Actor> byHash = new HashMap<>();

    StaticTokens(Credentials credentials) {
        if (credentials.adminToken() != null) {
            add("SWMI_ADMIN_TOKEN", credentials.adminToken(), new Actor("admin", Set.of(Role.ADMIN), null));
        }
        credentials.tokens().forEach((name, token) -> {
            String setting = "SWMI_TOKENS_" + name.toUpperCase(Locale.ROOT);
            if (!name.matches("[a-z0-9-]{1,64}") || name.equals("admin")) {
                throw new IllegalArgumentException(
                        setting + ": a token's name is 1 to 64 letters or digits, and not admin");
            }
            if (token.roles().isEmpty()) {
                throw new IllegalArgumentException("set " + setting + "_ROLES to some of " + List.of(Role.values()));
            }
            if (token.roles().contains(Role.PSAP) == (token.psap() == null)) {
                throw new IllegalArgumentException(setting + "_PSAP goes with the role psap, and that role needs it");
            }
            add(setting + "_SECRET", token.secret(), new Actor(name, Set.copyOf(token.roles()), token.psap()));
        });
    }

    boolean isEmpty() {
        return byHash.isEmpty();
    }

    Optional<Actor> authenticate(String token) {
        return Optional.ofNullable(byHash.get(Secrets.hash(token)));
    }

    private void add(String setting, @Nullable String secret, Actor actor) {
        Actor other = byHash.put(Secrets.hash(Credentials.checkSecret(setting, secret)), actor);
        if (other != null) {
            throw new IllegalArgumentException(
                    setting + " is the secret of " + other.name() + " too, so the audit log could not tell them apart");
        }
    }
}
