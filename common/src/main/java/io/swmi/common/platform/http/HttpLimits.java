package io.swmi.common.platform.http;

import io.swmi.common.messages.Refusal;
import java.time.Duration;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The settings of the web server's limits.
 *
 * @param readTimeout for a request's whole head, and how far its body may fall behind {@code minRate}
 * @param writeTimeout how far the reading of an answer may fall behind {@code minRate}
 * @param minRate per second
 * @param slowRequests how many threads may wait for clients with a token, and how many for those without
 * @param unfinishedRequests how many connections may be within a head, or within a body that was refused
 * @param requests how many may be served at once, not counting those to {@code priorityRoutes}
 * @param bodyMemory for the large bodies of all requests together
 * @param priorityRoutes each a method and a path pattern, such as {@code POST /api/v1/calls/**}
 */
@ConfigurationProperties("swmi.http")
record HttpLimits(
        @DefaultValue("20s") Duration readTimeout,
        @DefaultValue("60s") Duration writeTimeout,
        @DefaultValue("500B") DataSize minRate,
        @DefaultValue("100") int slowRequests,
        @DefaultValue("256") int unfinishedRequests,
        @DefaultValue("2048") int idleConnections,
        @DefaultValue("256") int requests,
        @DefaultValue("32MB") DataSize bodyMemory,
        @DefaultValue List<String> priorityRoutes) {
    HttpLimits {
        requirePositive("read-timeout", readTimeout.toMillis());
        requirePositive("write-timeout", writeTimeout.toMillis());
        requirePositive("min-rate", minRate.toBytes());
        requirePositive("slow-requests", slowRequests);
        requirePositive("unfinished-requests", unfinishedRequests);
        requirePositive("idle-connections", idleConnections);
        requirePositive("requests", requests);
        requirePositive("body-memory", bodyMemory.toBytes());
    }

    private static void requirePositive(String setting, long value) {
        if (value <= 0) {
            throw Refusal.invalid("swmi.http." + setting, "must be more than 0");
        }
    }
}
