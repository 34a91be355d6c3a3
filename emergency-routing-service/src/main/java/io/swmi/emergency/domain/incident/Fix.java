package io.swmi.emergency.domain.incident;

import io.swmi.emergency.domain.place.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A caller's position, with its accuracy and source. Stored as JSON.
 *
 * @param trusted false if the device sent it over WLAN (GSMA NG.119, 8.1) or unsigned, or marked it as unreliable
 */
public record Fix(
        double latitude, double longitude, @Nullable Long radiusMeters, Source source, boolean trusted) {
    /** Where the position came from. {@code CALLER} is a position in the call itself. */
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
