package io.swmi.callcontrol.messaging;

import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.ServiceRights;
import io.swmi.common.messages.Topic;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
final class ServiceProfileSubscription extends WriterSubscription<ServiceRights> {
    ServiceProfileSubscription(Writer writer) {
        super(writer, Topic.SERVICE_PROFILES, List.of(ServiceRights.class));
    }

    @Override
    Command<?> commandFor(ServiceRights message) {
        return new Command.UpdateServiceProfile(message);
    }
}
