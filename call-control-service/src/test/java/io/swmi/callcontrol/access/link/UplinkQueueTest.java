package io.swmi.callcontrol.access.link;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.runtime.Lane;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UplinkQueueTest {
    private final UplinkQueue queue = new UplinkQueue();
    private final List<String> submitted = new ArrayList<>();
    private final Deque<Runnable> unanswered = new ArrayDeque<>();

    @BeforeEach
    void fillTheLimit() {
        assertThat(taken(Lane.ONGOING, UplinkQueue.IN_FLIGHT_MAX)).isEqualTo(submitted.size());
        submitted.clear();
    }

    @Test
    void beyondTheLimitEachAnswerLetsTheNextMessageGo() {
        offer(Lane.ONGOING, 1, "first");
        offer(Lane.ORDINARY, 2, "second");
        offer(Lane.ONGOING, 3, "third");
        assertThat(submitted).isEmpty();

        unanswered.remove().run();
        assertThat(submitted).containsExactly("first");

        queue.submitAll();
        assertThat(submitted).containsExactly("first", "second", "third");
    }

    @Test
    void anEmergencyPassesAFullQueueWithTheMessagesOfItsSender() {
        offer(Lane.ONGOING, 1, "register");
        offer(Lane.ONGOING, 1, "cease");
        assertThat(taken(Lane.ORDINARY, 30_000)).isEqualTo(UplinkQueue.ORDINARY_WAITING_MAX - 2);
        assertThat(taken(Lane.ONGOING, 30_000)).isEqualTo(UplinkQueue.WAITING_MAX - UplinkQueue.ORDINARY_WAITING_MAX);

        assertThat(offer(Lane.EMERGENCY, 1, "demand")).isTrue();

        assertThat(submitted).containsExactly("register", "cease", "demand");
    }

    @Test
    void emergenciesHaveALimitToo() {
        assertThat(taken(Lane.EMERGENCY, 30_000)).isEqualTo(UplinkQueue.IN_FLIGHT_MAX + UplinkQueue.WAITING_MAX);
        assertThat(submitted).hasSize(UplinkQueue.IN_FLIGHT_MAX);
    }

    @Test
    void aWholeQueueThatTheWriterRefusesAtOnceIsWorkedOff() {
        for (int i = 0; i < UplinkQueue.WAITING_MAX; i++) {
            queue.offer(Lane.ONGOING, 1, done -> {
                submitted.add("refused");
                done.run();
            });
        }

        unanswered.remove().run();

        assertThat(submitted).hasSize(UplinkQueue.WAITING_MAX);
    }

    private int taken(Lane lane, int messages) {
        return IntStream.range(0, messages)
                .map(i -> offer(lane, 0, "other") ? 1 : 0)
                .sum();
    }

    private boolean offer(Lane lane, int radio, String name) {
        return queue.offer(lane, radio, done -> {
            submitted.add(name);
            unanswered.add(done);
        });
    }
}
