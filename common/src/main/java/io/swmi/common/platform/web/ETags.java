package io.swmi.common.platform.web;

import io.swmi.common.platform.Json;
import io.swmi.common.platform.Secrets;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;

/** Makes strong entity tags (RFC 9110, 8.8.3), and answers that carry them. */
public final class ETags {
    private static final int HASH_LENGTH = 16;

    private ETags() {}

    public static String ofVersion(long version) {
        return "\"" + version + "\"";
    }

    public static String ofContent(Object resource) {
        return "\"" + Secrets.hash(Json.text(resource)).substring(0, HASH_LENGTH) + "\"";
    }

    /** For a resource that always exists, and of which a PUT sets all. */
    public static <T> ResponseEntity<T> reply(T resource) {
        return reply(false, ofContent(resource), resource);
    }

    public static <T> ResponseEntity<T> reply(boolean created, String tag, T body) {
        return ResponseEntity.status(created ? HttpStatus.CREATED : HttpStatus.OK)
                .eTag(tag)
                .body(body);
    }
}
