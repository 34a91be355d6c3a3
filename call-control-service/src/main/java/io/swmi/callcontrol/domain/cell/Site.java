package io.swmi.callcontrol.domain.cell;

import io.swmi.common.messages.CellId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A base station or a dispatch console, which acts for the radios of one cell.
 *
 * @param credentialHash null while it has no credential, and so cannot connect
 * @param graceEndsAt when its radios are given up, if its link is lost
 */
public record Site(
        SiteId id,
        CellId cell,
        @Nullable String credentialHash,
        Link link,
        @Nullable Instant graceEndsAt) {
    /** A lost link may still come back and find its calls. */
    public enum Link {
        DOWN,
        UP,
        LOST
    }

    public Location location() {
        return new Location(cell, id);
    }

    Site withLink(Link state, @Nullable Instant until) {
        return new Site(id, cell, credentialHash, state, until);
    }
}
