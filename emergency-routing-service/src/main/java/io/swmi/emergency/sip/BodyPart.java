package io.swmi.emergency.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A body, or one part of a multipart body.
 *
 * @param type its media type in lower case, without parameters
 * @param octets one character for each octet, since a part may be binary
 */
record BodyPart(String type, String contentId, String octets) {
    private static final Pattern BOUNDARY =
            Pattern.compile("(?i);\\s*boundary\\s*=\\s*(?:\"([^\"]{1,200})\"|([^;\\s]{1,200}))");
    private static final Pattern EMPTY_LINE = Pattern.compile("\\A\\r?\\n|\\r?\\n\\r?\\n");
    private static final Pattern FOLD = Pattern.compile("\\r?\\n[ \\t]");
    private static final int DEPTH_MAX = 3;
    private static final int PARTS_MAX = 16;

    /** The leaf parts. Unreadable ones are left out. */
    static List<BodyPart> of(Headers headers, byte[] body) {
        List<BodyPart> parts = new ArrayList<>();
        collect(headers, new String(body, ISO_8859_1), 0, parts);
        return parts;
    }

    byte[] bytes() {
        return octets.getBytes(ISO_8859_1);
    }

    /** SIP needs no transfer encoding, but some senders use Base64. */
    private static String decoded(Headers headers, String octets) {
        try {
            return headers.value("content-transfer-encoding").equalsIgnoreCase("base64")
                    ? new String(Base64.getMimeDecoder().decode(octets), ISO_8859_1)
                    : octets;
        } catch (IllegalArgumentException notBase64) {
            return octets;
        }
    }

    private static void collect(Headers headers, String octets, int depth, List<BodyPart> parts) {
        String contentType = headers.value("content-type", "c");
        String type = contentType.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
        Matcher boundary = BOUNDARY.matcher(contentType);
        if (!type.startsWith("multipart/")) {
            parts.add(new BodyPart(
                    type, headers.value("content-id").replace("<", "").replace(">", ""), decoded(headers, octets)));
        } else if (depth < DEPTH_MAX && boundary.find()) {
            Pattern delimiter = Pattern.compile(
                    "(?:\\A|\\r?\\n)--" + Pattern.quote(requireNonNullElse(boundary.group(1), boundary.group(2)))
                            + "(?:--|[ \\t]*+\\r?\\n)");
            String[] pieces = delimiter.split(octets, -1);
            for (int i = 1; i < pieces.length && parts.size() < PARTS_MAX; i++) {
                Matcher gap = EMPTY_LINE.matcher(pieces[i]);
                if (gap.find() && gap.start() > 0) {
                    String head =
                            FOLD.matcher(pieces[i].substring(0, gap.start())).replaceAll(" ");
                    collect(new Headers(head.lines().toList()), pieces[i].substring(gap.end()), depth + 1, parts);
                }
            }
        }
    }
}
