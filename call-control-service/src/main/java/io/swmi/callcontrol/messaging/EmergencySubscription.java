package io.swmi.callcontrol.messaging;

import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.EmergencyRoutes;
import io.swmi.common.messages.Topic;
import org.springframework.stereotype.Component;

/** Keeps the local copy of the emergency routes. */
@Component
final class EmergencySubscription extends WriterSubscription<EmergencyRoutes> {
    EmergencySubscription(Writer writer) {
        super(writer, Topic.EMERGENCY_ROUTES, EmergencyRoutes.KINDS);
    }

    @Override
    Command<?> commandFor(EmergencyRoutes message) {
        return new Command.UpdateEmergencyRoutes(message);
    }
}
