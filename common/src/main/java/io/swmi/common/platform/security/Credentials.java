package io.swmi.common.platform.security;

import java.net.URI;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The tokens that the API accepts. They are validated after binding, since a binding error would log their values.
 *
 * @param adminToken a static token with the name and the role {@code admin}
 * @param tokens static tokens by name
 */
@ConfigurationProperties("swmi")
public record Credentials(
        @Nullable String adminToken,
        @DefaultValue Map<String, Token> tokens,
        @Nullable Oidc oidc) {
    private static final Pattern SECRET = Pattern.compile("[A-Za-z0-9._~+/-]{16,512}=*");

    /** A static token. */
    public record Token(
            @Nullable String secret,
            @DefaultValue Set<Role> roles,
            @Nullable String psap) {
        @Override
        public String toString() {
            return "Token" + roles;
        }
    }

    /**
     * An OpenID provider whose access tokens are JWTs. A claim inside another is named with dots.
     *
     * @param audience must be among a token's audiences, so that one for another application is refused
     */
    public record Oidc(
            @Nullable URI issuer,
            @Nullable String audience,
            @DefaultValue("sub") String nameClaim,
            @DefaultValue("roles") String rolesClaim,
            @DefaultValue("psap") String psapClaim) {}

    /** The characters are those that a bearer token may have (RFC 6750, 2.1). */
    public static String checkSecret(String setting, @Nullable String secret) {
        if (secret == null || !SECRET.matcher(secret).matches()) {
            throw new IllegalArgumentException(setting + " must be 16 to 512 letters, digits or . _ ~ + / -");
        }
        return secret;
    }

    @Override
    public String toString() {
        return "Credentials" + tokens.keySet();
    }
}
