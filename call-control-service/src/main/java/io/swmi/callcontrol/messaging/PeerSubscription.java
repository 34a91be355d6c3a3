package io.swmi.callcontrol.messaging;

import io.swmi.callcontrol.domain.CallControl;
import io.swmi.callcontrol.writer.Writer;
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
    void apply(CallControl control, PeerRoute peer) {
        control.isi().supervision().configure(peer);
    }
}
