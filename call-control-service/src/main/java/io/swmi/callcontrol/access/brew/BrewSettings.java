package io.swmi.callcontrol.access.brew;

import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The settings of the Brew server.
 *
 * @param serviceNumber the SSI to which radios send their commands as texts
 */
@ConfigurationProperties("swmi.brew")
record BrewSettings(int serviceNumber) {
    BrewSettings {
        if (serviceNumber < 1 || serviceNumber > 16_777_214) {
            throw new IllegalArgumentException("swmi.brew.service-number must be an SSI from 1 to 16777214");
        }
    }
}
