package io.swmi.emergency.domain.place;

import org.jspecify.annotations.Nullable;

/** A caller's own location: a shape, a civic address, both or neither. */
public record Location(@Nullable Shape shape, @Nullable CivicAddress address) {
    public static final Location UNKNOWN = new Location(null, null);

    public static Location at(Position position) {
        return new Location(Shape.point(position), null);
    }

    /** This one, with what it lacks taken from another. */
    public Location or(Location other) {
        return new Location(shape != null ? shape : other.shape, address != null ? address : other.address);
    }
}
