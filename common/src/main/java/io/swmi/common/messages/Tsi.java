package io.swmi.common.messages;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * TETRA subscriber identity, written {@code MCC-MNC-SSI} and held as its 48 bits (EN 300 392-1, 7.2.4). Individuals
 * (ITSI) and groups (GTSI) share one number space, so the number does not tell which it is.
 */
public record Tsi(long bits) implements Comparable<Tsi> {
    private static final int SSI_BITS = 24;
    private static final int BROADCAST_SSI = (1 << SSI_BITS) - 1;
    private static final Pattern TEXT = Pattern.compile("(?:(\\d{1,9})-(\\d{1,9})-)?(\\d{1,18})");

    public static Tsi of(Mni network, long ssi) {
        if (ssi < 0 || ssi > BROADCAST_SSI) {
            throw Refusal.invalid("an SSI has 24 bits (at most 16777215), which " + ssi + " exceeds");
        }
        return new Tsi(((((long) network.mcc() << Mni.MNC_BITS) | network.mnc()) << SSI_BITS) | ssi);
    }

    @JsonCreator
    public static Tsi of(String text) {
        return parse(text, null);
    }

    /** Reads an identity. A bare SSI means the home network, if one is given. */
    public static Tsi parse(String text, @Nullable Mni home) {
        Matcher parts = TEXT.matcher(text);
        if (parts.matches()) {
            Mni network = parts.group(1) == null
                    ? home
                    : new Mni(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (network != null) {
                return of(network, Long.parseLong(parts.group(3)));
            }
        }
        throw Refusal.invalid("an identity is written MCC-MNC-SSI, such as 901-1-4711, not " + Refusal.quote(text));
    }

    public Mni network() {
        int mni = (int) (bits >> SSI_BITS);
        return new Mni(mni >> Mni.MNC_BITS, mni & ((1 << Mni.MNC_BITS) - 1));
    }

    public int ssi() {
        return (int) (bits & BROADCAST_SSI);
    }

    /** All ones addresses every radio (EN 300 392-1, 7.7.8), and base stations use 0 for "nobody". */
    public boolean isReserved() {
        return ssi() == 0 || ssi() == BROADCAST_SSI;
    }

    @Override
    public int compareTo(Tsi other) {
        return Long.compare(bits, other.bits);
    }

    @JsonValue
    @Override
    public String toString() {
        Mni network = network();
        return network.mcc() + "-" + network.mnc() + "-" + ssi();
    }
}
