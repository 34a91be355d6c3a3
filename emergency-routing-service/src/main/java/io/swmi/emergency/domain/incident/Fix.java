package io.swmi.emergency.domain.incident;

import io.swmi.emergency.domain.place.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Where a caller was.
 *
 * @param trusted false for what a device says over WLAN (GSMA NG.119, 8.1) or in an unsigned form, or itself doubts
 */
public record Fix(
        double latitude, double longitude, @Nullable Long radiusMeters, Source source, boolean trusted) {
    /** Who told it. {@code CALLER} is a position in the call itself. */
    public enum Source {
        CALLER,
        CELL,
        WLAN_NODE,
        AML,
        ECALL,
        LIP
    }

    public static Fix of(Shape shape, Source source, boolean trusted) {
        return new Fix(
                shape.centre().latitude(),
                shape.centre().longitude(),
                shape.outline().isEmpty() ? null : Math.round(shape.radiusMeters()),
                source,
                trusted);
    }

    boolean isOfAntenna() {
        return source == Source.CELL || source == Source.WLAN_NODE;
    }
}
