package io.swmi.emergency.store;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The settings for matching reports to incidents, and for purging them.
 *
 * @param window how long before or after a call a report still belongs to it
 * @param keep how long after its call an incident is purged, with all its positions
 * @param keepRecords the same for the zero-rated records
 */
@ConfigurationProperties("swmi.incidents")
public record IncidentSettings(Duration window, Duration keep, Duration keepRecords) {
    public IncidentSettings {
        if (window.compareTo(Duration.ofSeconds(1)) < 0) {
            throw new IllegalArgumentException("swmi.incidents.window must be a second or more, such as 30m");
        }
        if (keep.compareTo(window) < 0 || keepRecords.compareTo(window) < 0) {
            throw new IllegalArgumentException(
                    "swmi.incidents.keep and keep-records must not be shorter than the window");
        }
    }
}
