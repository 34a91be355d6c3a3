package io.swmi.ccbs.store;

import io.swmi.ccbs.domain.CcbsPolicy;
import io.swmi.common.platform.HistorySettings;
import io.swmi.common.platform.Purge;
import java.time.Duration;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Purges ended requests, busy calls and the ids of radios' messages, on Spring's scheduler thread. */
@Component
final class Housekeeping {
    /** Longer than any retention time, so that a user who asks too late can be told just that. */
    private static final Duration BUSY_CALLS = Duration.ofSeconds(2L * CcbsPolicy.RETENTION_SECONDS_MAX);

    private static final Duration RADIO_MESSAGES = Duration.ofDays(1);

    private final Purge purge;
    private final Duration keep;

    Housekeeping(Purge purge, HistorySettings settings) {
        this.purge = purge;
        keep = settings.keep();
    }

    @Scheduled(fixedDelayString = "${swmi.history.purge-interval}")
    void purge() {
        purge.olderThan(keep, "request", "ended_at");
        purge.olderThan(BUSY_CALLS, "busy_call", "ended_at");
        purge.olderThan(RADIO_MESSAGES, "radio_message", "ended_at");
    }
}
