package io.swmi.callcontrol.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LoadShedderTest {
    private static final int LONG = LoadShedder.SUSTAINED_MAX;

    private final LoadShedder shedder = new LoadShedder(0);

    @Test
    void aBurstMayQueueAndAStandingQueueMayNot() {
        assertThat(List.of(sheds(0, 5000), sheds(LONG, 5099), sheds(LONG, 5100)))
                .containsExactly(false, false, true);
    }

    @Test
    void underOverloadTheQueueIsKeptShortUntilAllHasBeenCalmForASecond() {
        sheds(LONG, 5000);
        assertThat(List.of(sheds(LONG - 1, 5010), sheds(LONG, 5011))).containsExactly(false, true);
        assertThat(List.of(sheds(0, 6011), sheds(LONG, 6012))).containsExactly(false, false);
    }

    @Test
    void onlyNewOrdinaryWorkIsShed() {
        assertThat(Stream.of(Lane.values())
                        .filter(lane -> shedder.sheds(
                                lane, 10 * LONG, Duration.ofHours(1).toNanos())))
                .containsExactly(Lane.ORDINARY);
    }

    private boolean sheds(int unanswered, long atMillis) {
        return shedder.sheds(
                Lane.ORDINARY, unanswered, Duration.ofMillis(atMillis).toNanos());
    }
}
