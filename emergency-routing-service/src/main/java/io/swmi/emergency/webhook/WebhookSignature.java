package io.swmi.emergency.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Secrets;
import io.swmi.emergency.location.Hmac;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Signs a push by the Standard Webhooks specification, so that a PSAP can verify it with an existing library. */
public final class WebhookSignature {
    private static final String PREFIX = "whsec_";
    private static final Pattern SECRET =
            Pattern.compile(PREFIX + "([A-Za-z0-9+/]{4}){8,21}([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?");

    private WebhookSignature() {}

    public static String newSecret() {
        return PREFIX + Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Secrets.generate()));
    }

    public static void checkSecret(String secret) {
        if (!SECRET.matcher(secret).matches()) {
            throw Refusal.invalid(
                    "secret", "must be whsec_ and 24 to 64 bytes in Base64; leave it out to have one made");
        }
    }

    static String of(String secret, String id, long timestamp, String body) {
        byte[] key = Base64.getDecoder().decode(secret.substring(PREFIX.length()));
        return "v1,"
                + Base64.getEncoder()
                        .encodeToString(
                                Hmac.of("HmacSHA256", key, (id + "." + timestamp + "." + body).getBytes(UTF_8)));
    }
}
