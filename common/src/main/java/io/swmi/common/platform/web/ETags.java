package io.swmi.common.platform.web;

import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Json;
import io.swmi.common.platform.Secrets;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;

/** Strong entity tags and {@code If-Match} (RFC 9110, 13.1.1). */
public final class ETags {
    private static final int HASH_LENGTH = 16;

    private ETags() {}

    public static String ofVersion(long version) {
        return "\"" + version + "\"";
    }

    public static String ofContent(Object resource) {
        return "\"" + Secrets.hash(Json.text(resource)).substring(0, HASH_LENGTH) + "\"";
    }

    /** Refuses unless the header is absent or holds the current tag, which is null if there is no such resource. */
    public static void require(@Nullable String ifMatch, @Nullable String current) {
        if (ifMatch == null) {
            return;
        }
        if (current == null
                || Stream.of(ifMatch.split(",", -1))
                        .map(String::strip)
                        .noneMatch(tag -> tag.equals("*") || tag.equals(current))) {
            throw new Refusal(
                    Refusal.Kind.STALE,
                    "STALE",
                    "If-Match",
                    current == null
                            ? "the resource does not exist"
                            : "the resource has changed; its tag is now " + current);
        }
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
