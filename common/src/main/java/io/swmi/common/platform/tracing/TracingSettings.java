package io.swmi.common.platform.tracing;

import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The settings of tracing.
 *
 * @param endpoint an OTLP/HTTP collector's URL for traces; without one nothing is traced
 * @param sample the share of calls that are traced
 */
@ConfigurationProperties("swmi.tracing")
public record TracingSettings(@Nullable URI endpoint, double sample) {
    public TracingSettings {
        if (endpoint != null && !endpoint.toString().matches("https?://[^/@]+/.*")) {
            throw new IllegalArgumentException("swmi.tracing.endpoint must look like http://HOST:4318/v1/traces");
        }
        if (!(sample >= 0 && sample <= 1)) {
            throw new IllegalArgumentException("swmi.tracing.sample must be 0 to 1");
        }
    }
}
