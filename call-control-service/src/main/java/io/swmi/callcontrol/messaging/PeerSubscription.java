package io.swmi.callcontrol.messaging;

import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.runtime.Writer;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.isi.PeerRoute;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
final class PeerSubscription extends WriterSubscription<PeerRoute> {
    PeerSubscription(Writer writer) {
        super(writer, Topic.PEERS, List.of(PeerRoute.class));
    }

    @Override
    Command<?> commandFor(PeerRoute message) {
        return new Command.UpdatePeer(message);
    }
}
