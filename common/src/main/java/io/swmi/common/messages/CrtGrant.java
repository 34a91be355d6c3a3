package io.swmi.common.messages;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Call retention as provided to a user or a group: a range of CRVs with a default, which serves both directions
 * (ETS 300 392-10-24, 4.2.1 and 4.2.2.2). With no services named it is for all of them.
 */
public record CrtGrant(
        List<BasicService> services,
        Crv min,
        Crv max,
        @JsonProperty("default") Crv byDefault,
        boolean forward,
        boolean backward) {
    public CrtGrant {
        services = Refusal.listOf("services", services, BasicService.values().length).stream()
                .distinct()
                .toList();
        if (min.isAbove(max)) {
            throw Refusal.invalid("min", min + " is above max " + max);
        }
        if (min.isAbove(byDefault) || byDefault.isAbove(max)) {
            throw Refusal.invalid("default", byDefault + " is outside the range " + min + " to " + max);
        }
    }

    @JsonCreator
    static CrtGrant withDefaults(
            @JsonProperty("services") @Nullable List<BasicService> services,
            @JsonProperty("min") @Nullable Crv min,
            @JsonProperty("max") @Nullable Crv max,
            @JsonProperty("default") @Nullable Crv byDefault,
            @JsonProperty("forward") @Nullable Boolean forward,
            @JsonProperty("backward") @Nullable Boolean backward) {
        Crv usual = requireNonNullElse(byDefault, Crv.NONE);
        return new CrtGrant(
                requireNonNullElse(services, List.of()),
                requireNonNullElse(min, Crv.NONE),
                requireNonNullElse(max, usual),
                usual,
                requireNonNullElse(forward, true),
                requireNonNullElse(backward, true));
    }
}
