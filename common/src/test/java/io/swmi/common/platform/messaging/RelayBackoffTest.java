package io.swmi.common.platform.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RelayBackoffTest {
    private static final Duration ROUND = Duration.ofMillis(5);

    private final RelayBackoff backoff = new RelayBackoff();

    @Test
    void aFewMessagesAreNeverHeldBack() {
        assertThat(backoff.afterRound(ROUND, RelayBackoff.BUSY_MESSAGES - 1)).isZero();
    }

    @Test
    void aBusyRoundLetsTheNextFillUp() {
        assertThat(backoff.afterRound(ROUND, RelayBackoff.BUSY_MESSAGES)).isEqualTo(Duration.ofMillis(20));
        assertThat(backoff.afterRound(Duration.ofSeconds(1), RelayBackoff.BUSY_MESSAGES))
                .isZero();
    }

    @Test
    void aBacklogTakesAThirdOfTheTimeButIsNeverLeftForLong() {
        assertThat(RelayBackoff.afterFullRound(ROUND)).isEqualTo(Duration.ofMillis(10));
        assertThat(RelayBackoff.afterFullRound(Duration.ofSeconds(5))).isEqualTo(RelayBackoff.PAUSE_MAX);
    }

    @Test
    void slowSearchesSpaceTheRoundsOutUntilOneIsQuick() {
        IntStream.range(0, 100).forEach(i -> backoff.onQuery(Duration.ofMillis(4)));
        assertThat(backoff.afterRound(ROUND, 1)).isEqualTo(Duration.ofMillis(35));

        backoff.onQuery(Duration.ofNanos(200_000));
        backoff.onQuery(Duration.ofSeconds(1));
        assertThat(backoff.afterRound(ROUND, 1)).isZero();
    }
}
