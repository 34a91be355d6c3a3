package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.CellId;
import org.jspecify.annotations.Nullable;

/** Where a radio is: at one site, or with no site anywhere in the cell, as after a registration over REST. */
public record Location(CellId cell, @Nullable SiteId site) {
    public static Location in(CellId cell) {
        return new Location(cell, null);
    }

    /** Whether the site at {@code other} hears, and may speak for, a radio that is here. */
    public boolean isServedFrom(Location other) {
        return cell.equals(other.cell) && (site == null || site.equals(other.site));
    }

    /** Whether the site that is here gets a message for {@code at}. One that a radio is moving to is not told that it has left. */
    public boolean hears(Location at, @Nullable Location movedTo) {
        return at.isServedFrom(this) && (movedTo == null || !movedTo.isServedFrom(this));
    }
}
