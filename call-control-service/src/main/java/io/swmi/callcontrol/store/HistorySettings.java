package io.swmi.callcontrol.store;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * How long the history is.
 *
 * @param keep how long after its release a call can still be read
 */
@ConfigurationProperties("swmi.history")
record HistorySettings(Duration keep, Duration purgeInterval) {
    HistorySettings {
        if (keep.isNegative()) {
            throw new IllegalArgumentException("swmi.history.keep must not be negative");
        }
    }
}
