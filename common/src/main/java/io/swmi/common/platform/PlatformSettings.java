package io.swmi.common.platform;

import io.swmi.common.messages.Mni;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The settings that every service has.
 *
 * @param network the home network
 */
@ConfigurationProperties("swmi")
public record PlatformSettings(Mni network) {
    public PlatformSettings {
        if (network == null) {
            throw new IllegalArgumentException("set SWMI_NETWORK to the home network, such as 901-1");
        }
    }
}
