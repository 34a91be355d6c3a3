package io.swmi.subscriber.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.subscriber.domain.Identity;
import io.swmi.subscriber.domain.Kind;
import io.swmi.subscriber.domain.Subscriber;
import io.swmi.subscriber.store.GeneralGrantsCopy;
import io.swmi.subscriber.store.IdentityStore;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Subscribers")
@RestController
@Needs(read = Right.READ_PROVISIONING, write = Right.PROVISION)
@RequestMapping("/api/v1/subscribers")
final class SubscriberApi extends IdentityApi<Subscriber, SubscriberApi.SubscriberView> {
    record SubscriberView(
            Tsi itsi, long version, @JsonUnwrapped Subscriber settings) {}

    SubscriberApi(IdentityStore identities, GeneralGrantsCopy general) {
        super(Kind.SUBSCRIBER, identities, general);
    }

    @Override
    SubscriberView view(Identity identity) {
        return new SubscriberView(identity.tsi(), identity.version(), (Subscriber) identity.settings());
    }
}
