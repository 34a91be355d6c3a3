package io.swmi.callcontrol.access.sitelink;

import static java.util.Objects.requireNonNullElse;

import io.swmi.callcontrol.domain.model.Site;
import io.swmi.callcontrol.domain.model.SiteId;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.Secrets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Issues and parses the tokens of sites. A token is the site's id, a tilde and a secret; the id finds the stored hash
 * of the whole. It has no state.
 */
public final class SiteTokens {
    private static final Pattern BEARER = Pattern.compile("(?i:Bearer) (([^~ ]{1,64})~\\p{XDigit}{1,128})");

    /** What a site has presented. */
    record Claim(SiteId site, String token) {
        boolean isValidFor(@Nullable Site stored) {
            return stored != null && stored.credentialHash() != null && Secrets.matches(token, stored.credentialHash());
        }

        @Override
        public String toString() {
            return site.toString();
        }
    }

    private SiteTokens() {}

    public static String issue(SiteId site) {
        return site + "~" + Secrets.generate();
    }

    static Optional<Claim> read(@Nullable String authorization) {
        Matcher parts = BEARER.matcher(requireNonNullElse(authorization, ""));
        try {
            return parts.matches()
                    ? Optional.of(new Claim(new SiteId(parts.group(2)), parts.group(1)))
                    : Optional.empty();
        } catch (Refusal notASiteId) {
            return Optional.empty();
        }
    }
}
