package io.swmi.subscriber.domain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.Blanks;
import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Forwarding;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.ServiceProfileId;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.WhenAbsent;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An individual user's rights. What is left out takes its default, except that the last four are then null until
 * {@link #keepingRestrictionsOf} has filled them in.
 *
 * @param serviceProfile if there is one, {@code maxPriority}, {@code ccbs} and {@code crt} are its, and are not stored here
 * @param maxPriority a higher request is lowered to this, unless it is an emergency
 * @param emergency may make emergency calls
 * @param barred may make no other calls, but can be called
 * @param ccbs may ask for completion of calls to busy subscribers
 * @param disabled has no service at all, whatever the other fields say
 * @param services the basic services that it may use
 * @param duplex may make duplex calls
 * @param broadcast may make broadcast calls
 */
@JsonIgnoreProperties({"itsi", "version"})
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Subscriber(
        String name,
        @Nullable ServiceProfileId serviceProfile,
        @Nullable Priority maxPriority,
        Boolean emergency,
        Boolean barred,
        @Nullable Boolean ccbs,
        @Nullable CrtGrants crt,
        Forwarding forwarding,
        @WhenAbsent("null") @Nullable Boolean disabled,
        @WhenAbsent("null") @Nullable Set<BasicService> services,
        @WhenAbsent("null") @Nullable Boolean duplex,
        @WhenAbsent("null") @Nullable Boolean broadcast)
        implements Settings {
    public static final Subscriber DEFAULT = new Subscriber(
            "", null, null, true, false, null, null, Forwarding.NONE, false, BasicService.ALL, true, true);

    public Subscriber {
        name = Settings.checkName("name", Blanks.strip(requireNonNullElse(name, "")));
        emergency = requireNonNullElse(emergency, true);
        barred = requireNonNullElse(barred, false);
        forwarding = requireNonNullElse(forwarding, Forwarding.NONE);
        if (serviceProfile == null) {
            maxPriority = requireNonNullElse(maxPriority, ServiceProfile.DEFAULT.maxPriority());
            ccbs = requireNonNullElse(ccbs, ServiceProfile.DEFAULT.ccbs());
            crt = requireNonNullElse(crt, ServiceProfile.DEFAULT.crt());
        }
        crt = crt == null ? null : Settings.sortGrants(crt);
        services = services == null ? null : BasicService.setOf(services);
    }

    @Override
    public Kind kind() {
        return Kind.SUBSCRIBER;
    }

    /** Only for a subscriber without a service profile, or after {@link #with}. */
    public ServiceProfile rights() {
        return new ServiceProfile(requireNonNull(maxPriority), requireNonNull(ccbs), grants());
    }

    @Override
    public CrtGrants grants() {
        return requireNonNull(crt);
    }

    @Override
    public List<Tsi> users() {
        return forwarding.targets();
    }

    @Override
    public Subscriber withName(String other) {
        return new Subscriber(
                other,
                serviceProfile,
                maxPriority,
                emergency,
                barred,
                ccbs,
                crt,
                forwarding,
                disabled,
                services,
                duplex,
                broadcast);
    }

    @Override
    public Subscriber keepingRestrictionsOf(Settings stored) {
        Subscriber old = (Subscriber) stored;
        return new Subscriber(
                name,
                serviceProfile,
                maxPriority,
                emergency,
                barred,
                ccbs,
                crt,
                forwarding,
                requireNonNullElse(disabled, old.disabled),
                requireNonNullElse(services, old.services),
                requireNonNullElse(duplex, old.duplex),
                requireNonNullElse(broadcast, old.broadcast));
    }

    public Subscriber with(ServiceProfile rights) {
        return new Subscriber(
                name,
                serviceProfile,
                rights.maxPriority(),
                emergency,
                barred,
                rights.ccbs(),
                rights.crt(),
                forwarding,
                disabled,
                services,
                duplex,
                broadcast);
    }

    /** The profile's rights may be repeated, so that what was read can be put back. */
    @Override
    public Subscriber withoutProfileRights(Function<ServiceProfileId, ServiceProfile.Named> profiles) {
        if (serviceProfile == null) {
            return this;
        }
        ServiceProfile.Named profile = profiles.apply(serviceProfile);
        requireAgrees("maxPriority", maxPriority, profile.rights().maxPriority(), profile.id());
        requireAgrees("ccbs", ccbs, profile.rights().ccbs(), profile.id());
        requireAgrees("crt", crt, profile.rights().crt(), profile.id());
        return new Subscriber(
                name,
                profile.id(),
                null,
                emergency,
                barred,
                null,
                null,
                forwarding,
                disabled,
                services,
                duplex,
                broadcast);
    }

    @Override
    public Profile profile(Tsi tsi, long version) {
        return new Profile.Subscriber(
                tsi,
                version,
                requireNonNull(maxPriority),
                emergency,
                barred,
                requireNonNull(ccbs),
                grants(),
                forwarding,
                requireNonNull(disabled),
                requireNonNull(services),
                requireNonNull(duplex),
                requireNonNull(broadcast));
    }

    private static void requireAgrees(String field, @Nullable Object own, Object shared, ServiceProfileId id) {
        if (own != null && !own.equals(shared)) {
            throw ServiceProfile.conflictsWithProfile(field, id);
        }
    }
}
