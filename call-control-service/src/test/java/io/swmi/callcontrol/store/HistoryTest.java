package io.swmi.callcontrol.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.callcontrol.RunningService;
import io.swmi.testing.Http;
import io.swmi.testing.Servers;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class HistoryTest {
    @Test
    void oldCallsArePurgedInBoundedBatchesWithTheirKeysWhileLiveAndRecentOnesStay() {
        try (RunningService swmi =
                new RunningService(Servers.newTenant(), "--swmi.history.keep=1h", "--swmi.history.purge-interval=1h")) {
            History history = swmi.context.getBean(History.class);
            Http.Reply live = swmi.occupy(swmi.cell(1), "");
            Http.Reply recent =
                    swmi.api.with("Idempotency-Key", "k").post("calls", "{'calling':999998,'called':999999}");
            swmi.jdbc().sql("""
                    INSERT INTO released_call
                    SELECT lpad(to_hex(n), 32, '0')::uuid, 0, 0, now() - interval '2 h', '{}' FROM generate_series(1, 2500) n""").update();

            assertThat(history.purgeBatch(Instant.now().minus(Duration.ofHours(1))))
                    .isEqualTo(History.PURGE_BATCH);
            history.purge();
            assertThat(swmi.api.metric("swmi_calls_purged_total")).isEqualTo(2500);
            swmi.now(recent).expect(200);

            history.purgeBatch(Instant.now().plus(Duration.ofHours(1)));
            swmi.now(recent).expect(404);
            swmi.now(live).expect(200);
            assertThat(swmi.context.getBean(SetupKeys.class).find("k")).isEmpty();
        }
    }
}
