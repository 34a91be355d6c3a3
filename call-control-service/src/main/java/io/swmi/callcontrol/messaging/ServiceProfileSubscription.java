package io.swmi.callcontrol.messaging;

import io.swmi.callcontrol.domain.CallControl;
import io.swmi.callcontrol.writer.Writer;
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
    void apply(CallControl control, ServiceRights rights) {
        control.sites().update(rights);
    }
}
