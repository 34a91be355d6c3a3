package io.swmi.common.platform.web;

import io.swmi.common.messages.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * A request's {@code If-Match} and {@code If-None-Match} (RFC 9110, 13.1). A writing route takes them as a parameter, and
 * checks them in the same transaction as its change. {@link WriteRules} checks them for any other writing route.
 */
public record Preconditions(
        @Nullable String ifMatch, @Nullable String ifNoneMatch) {
    public static final Preconditions NONE = new Preconditions(null, null);

    private static final Pattern TAG = Pattern.compile("\\*|(W/)?\"[^\"]*\"");

    static Preconditions of(HttpServletRequest request) {
        String ifNoneMatch = header(request, HttpHeaders.IF_NONE_MATCH);
        // A malformed tag matches nothing, which here would let the write through.
        if (ifNoneMatch != null && !tags(ifNoneMatch).allMatch(TAG.asMatchPredicate())) {
            throw Refusal.invalid(HttpHeaders.IF_NONE_MATCH, "must be *, or tags in quotes as ETag gives them");
        }
        return new Preconditions(header(request, HttpHeaders.IF_MATCH), ifNoneMatch);
    }

    /** Refuses unless both hold for the resource's current tag, which is null if there is no such resource. */
    public void require(@Nullable String current) {
        if (ifMatch != null && current == null) {
            throw failed(HttpHeaders.IF_MATCH, "the resource does not exist");
        }
        if (ifMatch != null && tags(ifMatch).noneMatch(tag -> tag.equals("*") || tag.equals(current))) {
            throw failed(HttpHeaders.IF_MATCH, "the resource has changed; its tag is now " + current);
        }
        if (ifNoneMatch != null
                && current != null
                && tags(ifNoneMatch).anyMatch(List.of("*", current, "W/" + current)::contains)) {
            throw failed(HttpHeaders.IF_NONE_MATCH, "the resource exists; its tag is " + current);
        }
    }

    /** For a route whose target has no tag. It is taken to exist, since the route answers 404 itself if it does not. */
    void requireUntagged() {
        if (ifMatch != null && tags(ifMatch).noneMatch("*"::equals)) {
            throw failed(HttpHeaders.IF_MATCH, "this route has no entity tag, so none matches");
        }
        if (ifNoneMatch != null && tags(ifNoneMatch).anyMatch("*"::equals)) {
            throw failed(HttpHeaders.IF_NONE_MATCH, "this route cannot be limited to creating; a PUT can");
        }
    }

    private static @Nullable String header(HttpServletRequest request, String name) {
        List<String> lines = Collections.list(request.getHeaders(name));
        return lines.isEmpty() ? null : String.join(",", lines);
    }

    private static Stream<String> tags(String header) {
        return Stream.of(header.split(",", -1)).map(String::strip);
    }

    private static Refusal failed(String header, String message) {
        return new Refusal(Refusal.Kind.STALE, "STALE", header, message);
    }
}
