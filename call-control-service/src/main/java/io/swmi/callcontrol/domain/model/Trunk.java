package io.swmi.callcontrol.domain.model;

import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.isi.PeerRoute;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The link to one peer.
 *
 * @param sent the last sequence number given out
 * @param received the last one taken in
 * @param heardStamp the peer's last stamp, to be echoed
 * @param upUntil when the link counts as lost unless a heartbeat comes; null while it is down
 */
public record Trunk(
        PeerRoute peer,
        long sent,
        long received,
        @Nullable Instant heardStamp,
        @Nullable Instant upUntil,
        Instant nextBeat) {
    public Mni network() {
        return peer.network();
    }

    public CellId id() {
        return CellId.trunkTo(peer.network());
    }

    public boolean isUp() {
        return upUntil != null;
    }

    public Instant deadline() {
        return peer.deleted() ? Instant.MAX : upUntil != null && upUntil.isBefore(nextBeat) ? upUntil : nextBeat;
    }

    public Trunk withPeer(PeerRoute changed) {
        return new Trunk(changed, sent, received, heardStamp, upUntil, nextBeat);
    }

    public Trunk withSequences(long lastSent, long lastReceived) {
        return new Trunk(peer, lastSent, lastReceived, heardStamp, upUntil, nextBeat);
    }

    public Trunk withSupervision(@Nullable Instant stamp, @Nullable Instant until, Instant beat) {
        return new Trunk(peer, sent, received, stamp, until, beat);
    }
}
