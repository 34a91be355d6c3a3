package io.swmi.callcontrol.access.brew;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.swmi.common.platform.Secrets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** The fields of an HTTP Digest challenge or answer with MD5 (RFC 7616), the only scheme that stations support. */
public record Digest(Map<String, String> fields) {
    public static final String PATH = "/brew/";
    static final Duration NONCE_LIFETIME = Duration.ofMinutes(1);

    private static final String REALM = "swmi";
    private static final Pattern FIELD = Pattern.compile("(\\w+)=(?:\"([^\"]*)\"|([^,\\s]*))");

    /** Reads a challenge or an answer. */
    public static Digest of(String header) {
        Map<String, String> fields = new HashMap<>();
        FIELD.matcher(header)
                .results()
                .forEach(field -> fields.put(field.group(1), requireNonNullElse(field.group(2), field.group(3))));
        return new Digest(fields);
    }

    public static String verifier(long user, String password) {
        return md5(Long.toString(user), REALM, password);
    }

    /** The nonce says when it was made, so that any replica can check it. No value has a comma, at which stations split. */
    static String challenge(Instant now) {
        return "Digest realm=\"%s\", qop=\"auth\", algorithm=MD5, nonce=\"%d-%s\""
                .formatted(REALM, now.getEpochSecond(), Secrets.generate());
    }

    /** A station's answer to this challenge. */
    public String answer(long user, String password) {
        return "Digest username=\"%d\", realm=\"%s\", nonce=\"%s\", uri=\"%s\", response=\"%s\""
                .formatted(
                        user,
                        REALM,
                        field("nonce"),
                        PATH,
                        md5(verifier(user, password), field("nonce"), md5("GET", PATH)));
    }

    OptionalLong user() {
        return field("username").matches("\\d{1,10}")
                ? OptionalLong.of(Long.parseLong(field("username")))
                : OptionalLong.empty();
    }

    /** A nonce from the near future is fresh too, since the clocks of replicas differ a little. */
    boolean isFresh(Instant now) {
        String nonce = field("nonce");
        return nonce.matches("\\d{1,12}-\\p{XDigit}{1,64}")
                && Math.abs(now.getEpochSecond() - Long.parseLong(nonce.substring(0, nonce.indexOf('-'))))
                        <= NONCE_LIFETIME.toSeconds();
    }

    boolean proves(String verifier) {
        String request = md5("GET", PATH);
        String right = fields.containsKey("qop")
                ? md5(verifier, field("nonce"), field("nc"), field("cnonce"), "auth", request)
                : md5(verifier, field("nonce"), request);
        return MessageDigest.isEqual(right.getBytes(UTF_8), field("response").getBytes(UTF_8));
    }

    String field(String name) {
        return fields.getOrDefault(name, "");
    }

    private static String md5(String... parts) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("MD5")
                            .digest(String.join(":", parts).getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
