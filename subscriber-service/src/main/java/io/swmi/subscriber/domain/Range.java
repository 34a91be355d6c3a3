package io.swmi.subscriber.domain;

import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import org.jspecify.annotations.Nullable;

/**
 * New identities with consecutive numbers and the same settings.
 *
 * @param settings in its name, <code>{ssi}</code> stands for each one's SSI and <code>{n}</code> for its place, from 1
 */
public record Range<S extends Settings>(
        Tsi first, Tsi last, @Nullable S settings) {
    private static final int SIZE_MAX = 1_000_000;

    /** A large group's members are stored and sent once for each of the range. */
    private static final int USERS_MAX = 4 * SIZE_MAX;

    public Range {
        Refusal.required("first", first);
        Refusal.required("last", last);
        if (!first.network().equals(last.network()) || first.compareTo(last) > 0) {
            throw Refusal.invalid("last", "must be of the same network as first, and not below it");
        }
        long size = last.bits() - first.bits() + 1;
        if (size > SIZE_MAX || (settings != null && size * settings.users().size() > USERS_MAX)) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    "TOO_LARGE",
                    "last",
                    "a range may have 1,000,000 identities, with 4,000,000 members in all");
        }
    }

    public int size() {
        return last.ssi() - first.ssi() + 1;
    }

    public Tsi identity(int index) {
        return new Tsi(first.bits() + index);
    }

    public String name(String pattern, int index) {
        return pattern.replace("{ssi}", Integer.toString(first.ssi() + index))
                .replace("{n}", Integer.toString(index + 1));
    }
}
