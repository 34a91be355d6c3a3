package io.swmi.common.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TokenBucketTest {
    @Test
    void itRecoversWithTimeButNeverBeyondItsBurst() {
        assertThat(takenAt(0, 0, 0, 400, 600, 600, 60_000, 60_000, 60_000))
                .containsExactly(true, true, false, false, true, false, true, true, false);
    }

    @Test
    void aClockThatIsSetBackGivesNothingAndTakesNothing() {
        assertThat(takenAt(60_000, 60_000, 0, 600)).containsExactly(true, true, false, true);
    }

    private static List<Boolean> takenAt(long... times) {
        AtomicLong now = new AtomicLong();
        TokenBucket bucket = new TokenBucket(1, now::get);
        return LongStream.of(times)
                .mapToObj(time -> {
                    now.set(time);
                    return bucket.tryAcquire(2);
                })
                .toList();
    }
}
