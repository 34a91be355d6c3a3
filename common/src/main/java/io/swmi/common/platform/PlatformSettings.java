package io.swmi.common.platform;

import io.swmi.common.messages.Mni;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The settings that every service has.
 *
 * @param network the home network
 * @param adminToken the bearer token that opens the API
 */
@ConfigurationProperties("swmi")
public record PlatformSettings(Mni network, String adminToken) {
    private static final Pattern TOKEN = Pattern.compile("[A-Za-z0-9._~+/-]{16,512}=*");

    public PlatformSettings {
        if (network == null) {
            throw new IllegalArgumentException("set SWMI_NETWORK to the home network, such as 901-1");
        }
        checkToken(adminToken);
    }

    /** The characters are those that a bearer token may have (RFC 6750, 2.1). */
    public static void checkToken(@Nullable String token) {
        if (token == null || !TOKEN.matcher(token).matches()) {
            throw new IllegalArgumentException("SWMI_ADMIN_TOKEN must be 16 to 512 letters, digits or . _ ~ + / -");
        }
    }

    @Override
    public String toString() {
        return "PlatformSettings[network=" + network + "]";
    }
}
