package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.CellId;
import io.swmi.common.messages.ServiceProfileId;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A base station or a dispatch console, which acts for the radios of one cell.
 *
 * @param credentialHash null while it has no token for the site link
 * @param brew null unless it may log in over Brew
 * @param unknownRadios the service profile of radios that are not provisioned; with none they are refused
 * @param graceEndsAt when its radios are given up, if its link is lost
 */
public record Site(
        SiteId id,
        CellId cell,
        @Nullable String credentialHash,
        @Nullable Brew brew,
        @Nullable ServiceProfileId unknownRadios,
        Link link,
        @Nullable Instant graceEndsAt) {
    /** A lost link may still come back and find its calls. */
    public enum Link {
        DOWN,
        UP,
        LOST
    }

    /** A login. The verifier is the Digest scheme's hash of user, realm and password, and is as good as the password here. */
    public record Brew(long user, String verifier) {
        @Override
        public String toString() {
            return Long.toString(user);
        }
    }

    public Location location() {
        return new Location(cell, id);
    }

    /** Whether a login that was made for this site holds for it as it is now. */
    public boolean hasLoginOf(@Nullable Site now) {
        return now != null
                && now.cell.equals(cell)
                && Objects.equals(now.credentialHash, credentialHash)
                && Objects.equals(now.brew, brew);
    }

    public Site withLink(Link state, @Nullable Instant until) {
        return new Site(id, cell, credentialHash, brew, unknownRadios, state, until);
    }

    public Site withCredential(@Nullable String hash) {
        return new Site(id, cell, hash, brew, unknownRadios, link, graceEndsAt);
    }
}
