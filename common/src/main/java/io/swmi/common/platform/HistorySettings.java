package io.swmi.common.platform;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The settings for how long released calls and ended requests are kept.
 *
 * @param keep how long after its end a call or a request can still be read
 */
@ConfigurationProperties("swmi.history")
public record HistorySettings(Duration keep, Duration purgeInterval) {
    public HistorySettings {
        if (keep.isNegative()) {
            throw new IllegalArgumentException("swmi.history.keep must not be negative");
        }
    }
}
