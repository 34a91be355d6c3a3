package io.swmi.callcontrol.writer;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The writer's limits.
 *
 * @param lease how long a silent active replica keeps its role
 * @param backlog how many commands may wait before new work is refused
 */
@ConfigurationProperties("swmi.writer")
record WriterSettings(Duration lease, int backlog) {
    WriterSettings {
        if (lease.toMillis() < 500 || backlog < 1) {
            throw new IllegalArgumentException(
                    "swmi.writer.lease must be 500ms or more, and swmi.writer.backlog 1 or more");
        }
    }
}
