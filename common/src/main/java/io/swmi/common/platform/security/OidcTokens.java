package io.swmi.common.platform.security;

import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jose.util.Resource;
import com.nimbusds.jose.util.ResourceRetriever;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Json;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.time.Clock;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtClaimNames;
import org.springframework.security.oauth2.jwt.JwtClaimValidator;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.JwtValidationException;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import tools.jackson.databind.JsonNode;

/**
 * Verifies the access tokens of an OpenID provider, on request threads. Its keys are fetched on first use and cached
 * through an outage, so that neither start-up nor a logged-in dispatcher depends on the provider.
 */
final class OidcTokens {
    private static final Logger LOG = LoggerFactory.getLogger(OidcTokens.class);
    private static final Pattern JWT = Pattern.compile("ey[\\w-]+\\.[\\w-]+\\.[\\w-]*");
    private static final Pattern NAME = Pattern.compile("\\P{Cc}{1,255}");
    private static final int FETCH_MILLIS_MAX = 2000;
    private static final int FETCH_BYTES_MAX = 256 * 1024;
    private static final Duration KEYS_TTL = Duration.ofMinutes(5);
    private static final Duration KEYS_TTL_IN_OUTAGE = Duration.ofHours(24);
    /** Limits the fetches, since anybody can cause one by sending an unknown key id. */
    private static final Duration FETCH_INTERVAL_MIN = Duration.ofSeconds(2);

    private final ResourceRetriever http =
            new DefaultResourceRetriever(FETCH_MILLIS_MAX, FETCH_MILLIS_MAX, FETCH_BYTES_MAX);
    private final Credentials.Oidc settings;
    private final NimbusJwtDecoder decoder;
    private volatile boolean reachable = true;

    OidcTokens(Credentials.Oidc settings, Clock clock) {
        if (settings.issuer() == null
                || settings.audience() == null
                || settings.audience().isBlank()) {
            throw new IllegalArgumentException("OIDC needs both SWMI_OIDC_ISSUER and SWMI_OIDC_AUDIENCE");
        }
        this.settings = settings;
        String issuer = settings.issuer().toString();
        decoder = NimbusJwtDecoder.withJwkSource(JWKSourceBuilder.<SecurityContext>create(
                                httpsUrl(issuer.replaceAll("/$", "") + "/.well-known/openid-configuration"),
                                this::fetchKeys)
                        .cache(KEYS_TTL.toMillis(), FETCH_MILLIS_MAX)
                        .refreshAheadCache(false)
                        .rateLimited(FETCH_INTERVAL_MIN.toMillis())
                        .outageTolerant(KEYS_TTL_IN_OUTAGE.toMillis())
                        .build())
                .jwsAlgorithms(algorithms -> algorithms.addAll(List.of(SignatureAlgorithm.values())))
                .build();
        JwtTimestampValidator inTime = new JwtTimestampValidator();
        inTime.setClock(clock);
        decoder.setJwtValidator(new DelegatingOAuth2TokenValidator<>(
                new JwtIssuerValidator(issuer),
                new JwtAudienceValidator(settings.audience()),
                new JwtClaimValidator<>(JwtClaimNames.EXP, Objects::nonNull),
                inTime));
    }

    static boolean isJwt(String token) {
        return JWT.matcher(token).matches();
    }

    Actor authenticate(String token) {
        Jwt jwt = verified(token);
        if (!(claim(jwt, settings.nameClaim()) instanceof String name)
                || !NAME.matcher(name).matches()) {
            throw new Denial(Denial.Reason.WRONG_TOKEN, "the token has no name in its claim " + settings.nameClaim());
        }
        String psap = claim(jwt, settings.psapClaim()) instanceof String id ? id : null;
        Object claimed = claim(jwt, settings.rolesClaim());
        List<String> names = claimed instanceof Collection<?> list
                ? list.stream().map(String::valueOf).toList()
                : List.of(String.valueOf(claimed).split(" "));
        return new Actor(
                "oidc:" + name,
                Stream.of(Role.values())
                        .filter(role -> names.stream().anyMatch(role.name()::equalsIgnoreCase))
                        .filter(role -> role != Role.PSAP || psap != null)
                        .collect(Collectors.toUnmodifiableSet()),
                psap);
    }

    private Jwt verified(String token) {
        try {
            return decoder.decode(token);
        } catch (JwtValidationException e) {
            // The signature is good, so its holder may know what is wrong.
            throw new Denial(
                    Denial.Reason.WRONG_TOKEN,
                    "the token is not valid: " + e.getErrors().iterator().next().getDescription());
        } catch (JwtException e) {
            throw e instanceof BadJwtException || reachable
                    ? Denial.wrongToken()
                    : new Denial(
                            Denial.Reason.ISSUER_UNREACHABLE,
                            "the token's issuer does not answer, so it cannot be checked");
        }
    }

    private Resource fetchKeys(URL discovery) throws IOException {
        try {
            JsonNode provider = Json.read(http.retrieveResource(discovery).getContent(), JsonNode.class);
            Resource keys =
                    http.retrieveResource(httpsUrl(provider.path("jwks_uri").asString("")));
            reachable = true;
            return keys;
        } catch (IOException | RuntimeException e) {
            if (reachable) {
                LOG.warn("The keys of {} cannot be fetched: {}", settings.issuer(), e.toString());
            }
            reachable = false;
            throw new IOException(e);
        }
    }

    /** Over plain HTTP an attacker could replace the keys, and then forge any token. */
    private static URL httpsUrl(String address) {
        if (!address.matches("https://.+|http://(localhost|127\\.0\\.0\\.1)(:\\d+)?/.*")) {
            throw new IllegalArgumentException(
                    "an OIDC issuer and its keys must be at https addresses, not " + Refusal.quote(address, 200));
        }
        try {
            return URI.create(address).toURL();
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** A name is first tried whole, since some providers name their claims by URLs. */
    private static @Nullable Object claim(Jwt jwt, String name) {
        if (jwt.hasClaim(name)) {
            return jwt.getClaims().get(name);
        }
        Object value = jwt.getClaims();
        for (String step : name.split("\\.", -1)) {
            value = value instanceof Map<?, ?> claims ? claims.get(step) : null;
        }
        return value;
    }
}
