package io.swmi.common.platform.security;

import static io.swmi.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jwt.PlainJWT;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.util.Date;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OidcTokensTest {
    private final Issuer issuer = new Issuer();
    private final OidcTokens tokens = tokens(issuer.url());

    @AfterEach
    void stop() {
        issuer.close();
    }

    @Test
    void aTokenGivesItsSubjectAndTheRolesThatWeKnow() {
        assertThat(tokens.authenticate(issuer.sign(issuer.claims())))
                .isEqualTo(new Actor("oidc:shift-7", Set.of(Role.PROVISIONER), null));
    }

    @Test
    void theRolePsapCountsOnlyWithAPsap() {
        var claims = issuer.claims().claim("access", Map.of("roles", "psap observer"));
        assertThat(tokens.authenticate(issuer.sign(claims)).roles()).containsExactly(Role.OBSERVER);
        assertThat(tokens.authenticate(issuer.sign(claims.claim("psap", "coast")))
                        .confinedTo())
                .contains("coast");
    }

    @Test
    void issuerAudienceTimeNameAndSignatureAreAllChecked() {
        String valid = issuer.sign(issuer.claims());
        String other = issuer.sign(issuer.claims().subject("somebody else"));
        try (Issuer stranger = new Issuer()) {
            assertThat(Stream.of(
                                    issuer.sign(issuer.claims().issuer(stranger.url())),
                                    issuer.sign(issuer.claims().audience("billing")),
                                    issuer.sign(issuer.claims().audience((String) null)),
                                    issuer.sign(issuer.claims()
                                            .expirationTime(
                                                    Date.from(Instant.now().minusSeconds(61)))),
                                    issuer.sign(issuer.claims().expirationTime(null)),
                                    issuer.sign(issuer.claims()
                                            .notBeforeTime(
                                                    Date.from(Instant.now().plusSeconds(300)))),
                                    issuer.sign(issuer.claims().subject("two\nlines")),
                                    stranger.sign(issuer.claims()),
                                    other.substring(0, other.lastIndexOf('.'))
                                            + valid.substring(valid.lastIndexOf('.')),
                                    new PlainJWT(issuer.claims().build()).serialize())
                            .map(this::outcome))
                    .containsOnly("WRONG_TOKEN");
        }
    }

    @Test
    void aNewKeyIsFetched() {
        tokens.authenticate(issuer.sign(issuer.claims()));
        issuer.rotateKey();
        eventually(() -> assertThat(outcome(issuer.sign(issuer.claims()))).isEqualTo("in"));
    }

    @Test
    void knownKeysOutlastAnOutageOfTheIssuer() {
        tokens.authenticate(issuer.sign(issuer.claims()));
        issuer.close();
        assertThat(outcome(issuer.sign(issuer.claims().subject("shift-8")))).isEqualTo("in");
    }

    @Test
    void anIssuerThatWasNeverReachedIsToldFromAWrongToken() {
        issuer.close();
        assertThat(outcome(issuer.sign(issuer.claims()))).isEqualTo("ISSUER_UNREACHABLE");
    }

    @Test
    void keysAreNotFetchedInTheClear() {
        assertThatThrownBy(() -> tokens("http://login.example/realm")).hasMessageContaining("https");
    }

    private String outcome(String token) {
        try {
            tokens.authenticate(token);
            return "in";
        } catch (Denial denial) {
            return denial.reason.name();
        }
    }

    private static OidcTokens tokens(String issuer) {
        return new OidcTokens(
                new Credentials.Oidc(URI.create(issuer), "swmi", "sub", "access.roles", "psap"), Clock.systemUTC());
    }
}
