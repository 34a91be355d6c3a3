package io.swmi.common.messages;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The grants of a user or group: at most one that names a given basic service, and at most one that names none. */
public record CrtGrants(List<CrtGrant> all) {
    public static final CrtGrants NONE = new CrtGrants(List.of());

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public CrtGrants {
        all = Refusal.listOf("grants", all, BasicService.values().length + 1);
        if (all.stream().filter(grant -> grant.services().isEmpty()).count() > 1) {
            throw Refusal.invalid("only one grant may be without services");
        }
        Set<BasicService> named = EnumSet.noneOf(BasicService.class);
        for (CrtGrant grant : all) {
            for (BasicService service : grant.services()) {
                if (!named.add(service)) {
                    throw Refusal.invalid(service + " is named by two grants");
                }
            }
        }
    }

    /** An array, since Jackson would resolve the type of a list again for every profile. */
    @JsonValue
    CrtGrant[] asJson() {
        return all.toArray(CrtGrant[]::new);
    }

    /** The user's own grant for the service, or else the one that is generally available. */
    public Optional<CrtGrant> forService(BasicService service, CrtGrants general) {
        return forService(service).or(() -> general.forService(service));
    }

    /** These, and for the services that they leave out the generally available ones. */
    public CrtGrants over(CrtGrants general) {
        Stream<CrtGrant> added = Stream.of(BasicService.values())
                .filter(service -> forService(service).isEmpty())
                .flatMap(service -> general.forService(service).stream()
                        .map(grant -> new CrtGrant(
                                List.of(service),
                                grant.min(),
                                grant.max(),
                                grant.byDefault(),
                                grant.forward(),
                                grant.backward())));
        return all.isEmpty()
                ? general
                : new CrtGrants(Stream.concat(all.stream(), added).toList());
    }

    /** A grant that names the service wins over one that names none. */
    public Optional<CrtGrant> forService(BasicService service) {
        CrtGrant general = null;
        for (CrtGrant grant : all) {
            if (grant.services().contains(service)) {
                return Optional.of(grant);
            }
            if (grant.services().isEmpty()) {
                general = grant;
            }
        }
        return Optional.ofNullable(general);
    }
}
