package io.swmi.emergency.routing;

import java.util.List;
import org.springframework.security.web.util.matcher.IpAddressMatcher;
import org.springframework.stereotype.Component;

/** The addresses that may use SIP and LoST, which carry no token. Any thread may call it. */
@Component
public final class TrustedSources {
    private final List<IpAddressMatcher> ranges;

    TrustedSources(EmergencySettings settings) {
        try {
            ranges = settings.trustedSources().stream()
                    .map(IpAddressMatcher::new)
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "swmi.emergency.trusted-sources must be IP addresses or CIDR ranges: " + e.getMessage(), e);
        }
    }

    public boolean include(String address) {
        return ranges.stream().anyMatch(range -> range.matches(address));
    }
}
