package io.swmi.subscriber.domain;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Crv;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The answer to "what call retention has this identity?" (ETS 300 392-10-24, 4.2.2.1.4), or the reason why it has
 * none (4.2.3.1.2).
 *
 * @param service the basic service that was asked about
 * @param services all basic services for which call retention is provided
 * @param generallyAvailable the range is the operator's for everybody, not the identity's own
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Interrogation(
        boolean provided,
        BasicService service,
        @Nullable Crv min,
        @Nullable Crv max,
        @JsonProperty("default") @Nullable Crv byDefault,
        @Nullable Boolean forward,
        @Nullable Boolean backward,
        @Nullable Boolean generallyAvailable,
        List<BasicService> services,
        @Nullable Reason reason) {

    /** Why call retention is not provided. */
    public enum Reason {
        NOT_SUBSCRIBED,
        BASIC_SERVICE_NOT_SUBSCRIBED
    }

    public static Interrogation of(Settings settings, BasicService service, CrtGrants general) {
        // What is generally available is for users. A group has a preset only if it is given one.
        CrtGrants fallback = settings.kind() == Kind.SUBSCRIBER ? general : CrtGrants.NONE;
        List<BasicService> services = Stream.of(BasicService.values())
                .filter(each -> settings.grants().forService(each, fallback).isPresent())
                .toList();
        boolean own = settings.grants().forService(service).isPresent();
        return settings.grants()
                .forService(service, fallback)
                .map(grant -> new Interrogation(
                        true,
                        service,
                        grant.min(),
                        grant.max(),
                        grant.byDefault(),
                        grant.forward(),
                        grant.backward(),
                        !own,
                        services,
                        null))
                .orElseGet(() -> new Interrogation(
                        false,
                        service,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        services,
                        services.isEmpty() ? Reason.NOT_SUBSCRIBED : Reason.BASIC_SERVICE_NOT_SUBSCRIBED));
    }
}
