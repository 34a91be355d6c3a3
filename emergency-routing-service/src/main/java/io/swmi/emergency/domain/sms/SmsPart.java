package io.swmi.emergency.domain.sms;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One SMS as octets, which is a whole message or a part of one.
 *
 * @param userData in hex, with its header
 */
public record SmsPart(String from, String to, @Nullable String smsc, String userData, UserData content, boolean ucs2) {
    public static final int OCTETS_MAX = 2048;

    /** {@code parts} must be sorted by their numbers. */
    public static Sms join(List<SmsPart> parts, boolean complete) {
        SmsPart first = parts.get(0);
        UserData whole =
                new UserData(parts.stream().map(part -> part.content.payload()).collect(Collectors.joining()), null);
        return new Sms(
                first.from,
                first.to,
                first.smsc,
                whole.text(first.ucs2).orElse(null),
                parts.stream().map(SmsPart::userData).collect(Collectors.joining(" ")),
                complete);
    }
}
