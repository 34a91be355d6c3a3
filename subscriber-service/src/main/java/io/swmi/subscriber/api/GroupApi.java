package io.swmi.subscriber.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.subscriber.domain.Group;
import io.swmi.subscriber.domain.Identity;
import io.swmi.subscriber.domain.Kind;
import io.swmi.subscriber.store.GeneralGrantsCopy;
import io.swmi.subscriber.store.IdentityStore;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Groups")
@RestController
@Needs(read = Right.READ_PROVISIONING, write = Right.PROVISION)
@RequestMapping("/api/v1/groups")
final class GroupApi extends IdentityApi<Group, GroupApi.GroupView> {
    record GroupView(Tsi gtsi, long version, @JsonUnwrapped Group settings) {}

    GroupApi(IdentityStore identities, GeneralGrantsCopy general) {
        super(Kind.GROUP, identities, general);
    }

    @Override
    GroupView view(Identity identity) {
        return new GroupView(identity.tsi(), identity.version(), (Group) identity.settings());
    }
}
