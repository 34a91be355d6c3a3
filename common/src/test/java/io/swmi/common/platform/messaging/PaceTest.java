package io.swmi.common.platform.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PaceTest {
    private static final Duration ROUND = Duration.ofMillis(5);

    private final Pace pace = new Pace();

    @Test
    void aFewMessagesAreNeverHeldBack() {
        assertThat(pace.afterRound(ROUND, Pace.BUSY_MESSAGES - 1)).isZero();
    }

    @Test
    void aBusyRoundLetsTheNextFillUp() {
        assertThat(pace.afterRound(ROUND, Pace.BUSY_MESSAGES)).isEqualTo(Duration.ofMillis(20));
        assertThat(pace.afterRound(Duration.ofSeconds(1), Pace.BUSY_MESSAGES)).isZero();
    }

    @Test
    void aBacklogTakesAThirdOfTheTimeButIsNeverLeftForLong() {
        assertThat(Pace.afterFullRound(ROUND)).isEqualTo(Duration.ofMillis(10));
        assertThat(Pace.afterFullRound(Duration.ofSeconds(5))).isEqualTo(Pace.PAUSE_MAX);
    }

    @Test
    void slowSearchesSpaceTheRoundsOutUntilOneIsQuick() {
        IntStream.range(0, 100).forEach(i -> pace.searched(Duration.ofMillis(4)));
        assertThat(pace.afterRound(ROUND, 1)).isEqualTo(Duration.ofMillis(35));

        pace.searched(Duration.ofNanos(200_000));
        pace.searched(Duration.ofSeconds(1));
        assertThat(pace.afterRound(ROUND, 1)).isZero();
    }
}
