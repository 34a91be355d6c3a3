package io.swmi.callcontrol.domain.retention;

import io.swmi.callcontrol.domain.state.State;
import io.swmi.common.messages.BasicService;
import io.swmi.common.messages.CrtGrant;
import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Profile;
import io.swmi.common.messages.Tsi;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a radio that asks which call retention it or one of its groups has (ETS 300 392-10-24, 4.2.2.1.4). It is
 * read from the state, on the deciding thread.
 *
 * @param group the group that was asked about, if any
 * @param grants what a call would be given here, each with the basic services that it is for
 * @param reason why nothing is provided (4.2.3.1.2)
 */
public record CrtInterrogation(
        boolean provided,
        @Nullable Tsi group,
        List<CrtGrant> grants,
        @Nullable Reason reason) {
    /** Why an interrogation is unsuccessful. */
    public enum Reason {
        NOT_SUBSCRIBED,
        BASIC_SERVICE_NOT_SUBSCRIBED,
        UNAUTHORIZED
    }

    /** With no service, all are meant. A radio may ask about the groups to which it is attached. */
    public static CrtInterrogation of(State state, Tsi radio, @Nullable Tsi group, @Nullable BasicService service) {
        Profile.Subscriber user = state.subscriber(radio);
        Profile.Group attached =
                group != null && state.registrations().isAttached(radio, group) ? state.group(group) : null;
        if (user == null || (group != null && attached == null)) {
            return new CrtInterrogation(false, group, List.of(), Reason.UNAUTHORIZED);
        }
        // What is generally available is for users. A visitor's profile includes that of its home.
        CrtGrants all = attached == null ? user.crt().over(state.policy().crt()) : attached.crt();
        List<BasicService> provided = Stream.of(BasicService.values())
                .filter(each -> all.forService(each).isPresent()
                        && (group == null ? user.services().contains(each) : each.isGroup()))
                .toList();
        Map<CrtGrant, List<BasicService>> byTerms = provided.stream()
                .filter(each -> service == null || each == service)
                .collect(Collectors.groupingBy(
                        each -> forServices(all.forService(each).orElseThrow(), List.of()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        if (byTerms.isEmpty()) {
            return new CrtInterrogation(
                    false,
                    group,
                    List.of(),
                    provided.isEmpty() ? Reason.NOT_SUBSCRIBED : Reason.BASIC_SERVICE_NOT_SUBSCRIBED);
        }
        return new CrtInterrogation(
                true,
                group,
                byTerms.entrySet().stream()
                        .map(each -> forServices(each.getKey(), each.getValue()))
                        .toList(),
                null);
    }

    private static CrtGrant forServices(CrtGrant grant, List<BasicService> services) {
        return new CrtGrant(services, grant.min(), grant.max(), grant.byDefault(), grant.forward(), grant.backward());
    }
}
