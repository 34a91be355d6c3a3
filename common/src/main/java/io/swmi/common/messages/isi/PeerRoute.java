package io.swmi.common.messages.isi;

import io.swmi.common.messages.Message;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Versioned;
import java.util.List;

/**
 * What call control needs to know of a peer.
 *
 * @param reaches the networks behind it
 */
@Message.Type("io.swmi.peer")
public record PeerRoute(Mni network, long version, int circuits, List<Mni> reaches, boolean ccbs, boolean deleted)
        implements Versioned {
    public PeerRoute {
        Refusal.required("network", network);
        Refusal.inRange("circuits", circuits, 0, IsiFlow.CIRCUITS_MAX);
        reaches = Refusal.listOf("reaches", reaches, 1000);
    }

    @Override
    public String key() {
        return network.toString();
    }
}
