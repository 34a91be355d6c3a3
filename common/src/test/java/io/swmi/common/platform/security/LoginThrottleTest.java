package io.swmi.common.platform.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoginThrottleTest {
    private static final String HERE = "192.0.2.1";

    private Instant now = Instant.EPOCH;
    private final LoginThrottle logins = new LoginThrottle(new Clock() {
        @Override
        public Instant instant() {
            return now;
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return this;
        }
    });

    @Test
    void tenGuessesLockTheAddressOutForAMinuteEvenForARightOne() {
        guess(HERE, 9);
        assertThat(attempt(HERE, "right 1")).isEqualTo("in");
        guess(HERE, 10);
        assertThat(List.of(attempt(HERE, "right 2"), attempt(HERE, "wrong"), attempt("192.0.2.2", "right 2")))
                .containsExactly("LOCKED_OUT", "LOCKED_OUT", "in");
        now = now.plusSeconds(60);
        assertThat(attempt(HERE, "right 2")).isEqualTo("in");
    }

    @Test
    void aSecretThatHasWorkedFromTheAddressGoesOnWorking() {
        attempt(HERE, "right");
        guess(HERE, 10);
        assertThat(attempt(HERE, "right")).isEqualTo("in");
    }

    @Test
    void repeatingOneStaleSecretIsNotGuessing() {
        assertThat(IntStream.range(0, 50).mapToObj(i -> attempt(HERE, "stale"))).containsOnly("WRONG_TOKEN");
    }

    @Test
    void anIpv6NetworkCountsAsOneAddress() {
        guess("2001:db8:0:1:0:0:0:1", 10);
        assertThat(List.of(attempt("2001:db8:0:1:0:0:0:2", "right"), attempt("2001:db8:0:2:0:0:0:1", "right")))
                .containsExactly("LOCKED_OUT", "in");
    }

    private void guess(String address, int times) {
        IntStream.range(0, times)
                .forEach(i -> assertThat(attempt(address, "guess " + i)).isEqualTo("WRONG_TOKEN"));
    }

    private String attempt(String address, String secret) {
        try {
            return logins.attempt(address, secret, () -> Optional.of("in").filter(in -> secret.startsWith("right")));
        } catch (Denial denial) {
            return denial.reason.name();
        }
    }
}
