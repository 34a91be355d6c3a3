package io.swmi.callcontrol.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.Refusal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BacklogTest {
    private final Backlog backlog = new Backlog(2, 0);

    @Test
    void newWorkIsRefusedFirstAndEmergenciesGoFirst() {
        assertThat(offer(Lane.EMERGENCY)).isEqualTo("NOT_ACTIVE");
        backlog.open();
        assertThat(Stream.of(Lane.ORDINARY, Lane.ONGOING, Lane.ORDINARY, Lane.ONGOING, Lane.EMERGENCY)
                        .map(this::offer))
                .containsExactly("taken", "taken", "OVERLOADED", "taken", "taken");
        assertThat(Stream.generate(backlog::poll).limit(4).map(Request::lane))
                .containsExactly(Lane.EMERGENCY, Lane.ORDINARY, Lane.ONGOING, Lane.ONGOING);
    }

    @Test
    void evenOngoingWorkAndEmergenciesHaveALimit() {
        backlog.open();
        assertThat(Stream.generate(() -> offer(Lane.ONGOING)).limit(40).filter("taken"::equals))
                .hasSize(32);
        assertThat(Stream.generate(() -> offer(Lane.EMERGENCY)).limit(40).filter("taken"::equals))
                .hasSize(2);
        assertThat(offer(Lane.INTERNAL)).isEqualTo("taken");
    }

    private String offer(Lane lane) {
        Refusal refusal =
                backlog.offer(new Request<>(new Job.Query<>(lane, State::policy), result -> {}, failure -> {}, 0));
        return refusal == null ? "taken" : refusal.reason();
    }
}
