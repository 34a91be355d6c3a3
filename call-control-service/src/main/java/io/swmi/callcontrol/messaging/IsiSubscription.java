package io.swmi.callcontrol.messaging;

import io.swmi.callcontrol.domain.CallControl;
import io.swmi.callcontrol.writer.Writer;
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
    void apply(CallControl control, IsiMessage message) {
        control.isi().receive(message);
    }
}
