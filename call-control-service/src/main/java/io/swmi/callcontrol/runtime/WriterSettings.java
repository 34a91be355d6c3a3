package io.swmi.callcontrol.runtime;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The writer's limits.
 *
 * @param lease how long a silent active replica keeps its role
 * @param backlog how many commands may wait before new work is refused
 * @param address where a standby reaches this replica, if that is not the address on which it listens
 */
@ConfigurationProperties("swmi.writer")
record WriterSettings(Duration lease, int backlog, @Nullable String address) {
    WriterSettings {
        if (address != null && !address.matches("https?://[\\w.:\\[\\]-]+")) {
            throw new IllegalArgumentException("swmi.writer.address must look like http://HOST:PORT");
        }
        if (lease.toMillis() < 500 || backlog < 1) {
            throw new IllegalArgumentException(
                    "swmi.writer.lease must be 500ms or more, and swmi.writer.backlog 1 or more");
        }
    }
}
