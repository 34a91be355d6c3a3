package io.swmi.emergency.smpp;

import java.time.Duration;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The SMSC and our account there.
 *
 * @param host null if there is no SMSC
 * @param enquireLink after how much silence the link is tested
 * @param timeout how long the SMSC may take to answer
 * @param reconnect the pause between attempts to bind
 */
@ConfigurationProperties("swmi.smpp")
record SmppSettings(
        @Nullable String host,
        int port,

        @Nullable String systemId,
        @Nullable String password,
        String systemType,
        Duration enquireLink,
        Duration timeout,
        Duration reconnect) {
    SmppSettings {
        host = host == null || host.isBlank() ? null : host;
        if (host != null && (systemId == null || !systemId.matches("[ -~]{1,15}"))) {
            throw new IllegalArgumentException("swmi.smpp.system-id must be 1 to 15 ASCII characters");
        }
        // The library's own complaint would quote it.
        if (host != null && (password == null || !password.matches("[ -~]{0,8}"))) {
            throw new IllegalArgumentException("swmi.smpp.password must be set, to at most 8 ASCII characters");
        }
        if (port < 1 || port > 65_535 || systemType.length() > 12) {
            throw new IllegalArgumentException(
                    "swmi.smpp.port must be 1 to 65535, and system-type at most 12 characters");
        }
        if (Stream.of(enquireLink, timeout, reconnect).anyMatch(time -> time.toMillis() < 1 || time.toHours() > 0)) {
            throw new IllegalArgumentException(
                    "swmi.smpp.enquire-link, timeout and reconnect must be above 0 and under an hour");
        }
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
