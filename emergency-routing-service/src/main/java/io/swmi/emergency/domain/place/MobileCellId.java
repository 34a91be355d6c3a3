package io.swmi.emergency.domain.place;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.swmi.common.messages.Refusal;
import io.swmi.emergency.domain.number.Mcc;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell of any generation, written {@code MCC-MNC-AREA-CELL} in decimal. The MNC is a number, as in OpenCelliD, so
 * 01 and 001 are the same network.
 *
 * @param area the location or tracking area code
 */
public record MobileCellId(Mcc mcc, int mnc, int area, long cell) implements AntennaId {
    private static final Pattern TEXT = Pattern.compile("(\\d{1,3})-(\\d{1,9})-(\\d{1,9})-(\\d{1,18})");
    private static final int AREA_MAX = (1 << 24) - 1;
    private static final long CELL_MAX = (1L << 36) - 1;

    public MobileCellId {
        if (mnc < 0 || mnc > 999) {
            throw Refusal.invalid("an MNC is 0 to 999, not " + mnc);
        }
        if (area < 0 || area > AREA_MAX) {
            throw Refusal.invalid("an area code has at most 24 bits, which " + area + " exceeds");
        }
        if (cell < 0 || cell > CELL_MAX) {
            throw Refusal.invalid("a cell identity has at most 36 bits, which " + cell + " exceeds");
        }
    }

    @JsonCreator
    public static MobileCellId of(String text) {
        Matcher parts = TEXT.matcher(text);
        if (!parts.matches()) {
            throw Refusal.invalid("a mobile cell is written MCC-MNC-AREA-CELL in decimal, such as 206-01-1-1, not "
                    + Refusal.quote(text));
        }
        return new MobileCellId(
                Mcc.of(parts.group(1)),
                Integer.parseInt(parts.group(2)),
                Integer.parseInt(parts.group(3)),
                Long.parseLong(parts.group(4)));
    }

    /** Area codes and cell ids are both sequential, so a record's default hash would often collide. */
    @Override
    public int hashCode() {
        return Long.hashCode((((mcc.value() * 1000L + mnc) << 24 | area) * 0x9E3779B97F4A7C15L) + cell);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MobileCellId id
                && id.cell == cell
                && id.area == area
                && id.mnc == mnc
                && id.mcc.equals(mcc);
    }

    @JsonValue
    @Override
    public String toString() {
        return mcc + (mnc < 10 ? "-0" : "-") + mnc + "-" + area + "-" + cell;
    }
}
