package io.swmi.emergency.sip;

import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * Where the redirect server listens, on UDP and TCP.
 *
 * @param identity the URI that a 380 asserts, which handsets compare with their P-CSCF's
 */
@ConfigurationProperties("swmi.sip")
record SipSettings(String address, int port, String identity) {
    SipSettings {
        if (port < 1 || port > 65_535) {
            throw new IllegalArgumentException("swmi.sip.port must be 1 to 65535");
        }
        if (!identity.matches("sips?:[!-~&&[^<>]]+")) {
            throw new IllegalArgumentException("swmi.sip.identity must be a SIP URI");
        }
    }
}
