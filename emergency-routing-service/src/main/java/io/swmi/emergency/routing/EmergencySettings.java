package io.swmi.emergency.routing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The service's settings.
 *
 * @param country the MCC of the country in which the network operates; by default that of the home network
 * @param trustedSources the addresses and CIDR ranges that SIP and LoST answer
 * @param incidentBuffer how many incidents may wait for the database
 * @param lostSource this server's name in LoST answers
 */
@ConfigurationProperties("swmi.emergency")
public record EmergencySettings(
        @Nullable String country, List<String> trustedSources, int incidentBuffer, String lostSource) {
    public EmergencySettings {
        if (country != null && !country.matches("\\d{1,3}")) {
            throw new IllegalArgumentException("swmi.emergency.country must be an MCC, such as 206");
        }
        if (incidentBuffer < 1) {
            throw new IllegalArgumentException("swmi.emergency.incident-buffer must be 1 or more");
        }
        if (!lostSource.matches("([A-Za-z0-9-]+\\.)+[A-Za-z0-9]+")) {
            throw new IllegalArgumentException("swmi.emergency.lost-source must be a DNS name with at least one dot");
        }
    }
}
