package io.swmi.subscriber.domain;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Forwarding;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import java.util.List;

/**
 * An individual user's rights. What is left out takes its default.
 *
 * @param maxPriority a higher request is lowered to this, unless it is an emergency
 * @param emergency may make emergency calls
 * @param barred may make no other calls, but can be called
 * @param ccbs may ask for completion of calls to busy subscribers
 */
@JsonIgnoreProperties({"itsi", "version"})
public record Subscriber(
        String name,
        Priority maxPriority,
        Boolean emergency,
        Boolean barred,
        Boolean ccbs,
        CrtGrants crt,
        Forwarding forwarding)
        implements Settings {
    public Subscriber {
        name = Settings.checkName("name", requireNonNullElse(name, ""));
        maxPriority = requireNonNullElse(maxPriority, Priority.HIGHEST_ORDINARY);
        emergency = requireNonNullElse(emergency, true);
        barred = requireNonNullElse(barred, false);
        ccbs = requireNonNullElse(ccbs, false);
        crt = requireNonNullElse(crt, CrtGrants.NONE);
        forwarding = requireNonNullElse(forwarding, Forwarding.NONE);
    }

    @Override
    public Kind kind() {
        return Kind.SUBSCRIBER;
    }

    @Override
    public List<Tsi> users() {
        return forwarding.targets();
    }

    @Override
    public Profile profile(Tsi tsi, long version) {
        return new Profile.Subscriber(tsi, version, maxPriority, emergency, barred, ccbs, crt, forwarding);
    }
}
