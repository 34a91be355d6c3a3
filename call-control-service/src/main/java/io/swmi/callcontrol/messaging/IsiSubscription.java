package io.swmi.callcontrol.messaging;

import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.isi.IsiMessage;
import java.util.List;
import org.springframework.stereotype.Component;

/** What the gateway has let in from the peers. */
@Component
final class IsiSubscription extends WriterSubscription<IsiMessage> {
    IsiSubscription(Writer writer) {
        super(writer, Topic.ISI_IN, List.of(IsiMessage.class));
    }

    @Override
    Command<?> commandFor(IsiMessage message) {
        return new Command.ReceiveFlow(message);
    }
}
