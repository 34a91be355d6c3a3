package io.swmi.subscriber.domain;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.ServiceProfileId;
import io.swmi.common.messages.ServiceRights;

/** The rights that many subscribers can share under one name. What is left out takes its default. */
@JsonIgnoreProperties({"id", "version"})
public record ServiceProfile(Priority maxPriority, Boolean ccbs, CrtGrants crt) {
    public static final ServiceProfile DEFAULT = new ServiceProfile(Priority.HIGHEST_ORDINARY, false, CrtGrants.NONE);

    /** A stored profile, with its id and version. */
    public record Named(
            ServiceProfileId id,
            long version,
            @JsonUnwrapped ServiceProfile rights) {
        public ServiceRights message() {
            return new ServiceRights(id, version, rights.maxPriority(), rights.ccbs(), rights.crt(), false);
        }
    }

    public ServiceProfile {
        maxPriority = requireNonNullElse(maxPriority, Priority.HIGHEST_ORDINARY);
        ccbs = requireNonNullElse(ccbs, false);
        crt = Settings.sortGrants(crt);
    }

    public static Refusal unknown(ServiceProfileId id) {
        return new Refusal(
                Refusal.Kind.CONFLICT,
                "UNKNOWN_SERVICE_PROFILE",
                "serviceProfile",
                "there is no service profile " + id);
    }

    /** The refusal of a subscriber's right that differs from its profile's. */
    public static Refusal conflictsWithProfile(String field, ServiceProfileId id) {
        return new Refusal(
                Refusal.Kind.CONFLICT,
                "SET_BY_SERVICE_PROFILE",
                field,
                "differs from the service profile " + id + "; leave it out, or take the profile away");
    }
}
