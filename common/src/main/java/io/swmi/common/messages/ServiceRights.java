package io.swmi.common.messages;

import static java.util.Objects.requireNonNullElse;

/** What a service profile grants. Call control needs it for the radios that a site lets in without their being provisioned. */
@Message.Type("io.swmi.service-profile")
public record ServiceRights(
        ServiceProfileId id, long version, Priority maxPriority, boolean ccbs, CrtGrants crt, boolean deleted)
        implements Versioned {
    public ServiceRights {
        Refusal.required("id", id);
        Refusal.required("maxPriority", maxPriority);
        crt = requireNonNullElse(crt, CrtGrants.NONE);
    }

    public static ServiceRights gone(ServiceProfileId id, long version) {
        return new ServiceRights(id, version, Priority.LOWEST, false, CrtGrants.NONE, true);
    }

    public static String keyOf(ServiceProfileId id) {
        return "service-profile:" + id;
    }

    @Override
    public String key() {
        return keyOf(id);
    }

    public Profile.Subscriber givenTo(Tsi radio) {
        return new Profile.Subscriber(radio, 0, maxPriority, true, false, ccbs, crt, Forwarding.NONE);
    }
}
