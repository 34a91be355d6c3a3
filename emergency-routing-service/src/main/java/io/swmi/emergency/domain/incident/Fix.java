package io.swmi.emergency.domain.incident;

import io.swmi.emergency.domain.place.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Where a caller was when the call was routed.
 *
 * @param trusted false for what the user's device says over WLAN (GSMA NG.119, 8.1)
 */
public record Fix(
        double latitude, double longitude, @Nullable Long radiusMeters, Source source, boolean trusted) {
    /** Whose position it is. */
    public enum Source {
        CALLER,
        CELL,
        WLAN_NODE
    }

    public static Fix of(Shape shape, Source source, boolean trusted) {
        return new Fix(
                shape.centre().latitude(),
                shape.centre().longitude(),
                shape.outline().isEmpty() ? null : Math.round(shape.radiusMeters()),
                source,
                trusted);
    }
}
