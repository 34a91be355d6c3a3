package io.swmi.callcontrol.access.brew;

import io.swmi.callcontrol.access.brew.BrewMessage.Content;
import io.swmi.callcontrol.access.brew.BrewMessage.Frame;
import io.swmi.callcontrol.access.brew.BrewMessage.ShortTransfer;
import io.swmi.callcontrol.access.sitelink.Downlink;
import io.swmi.callcontrol.access.sitelink.SiteRequests;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.common.messages.ShortMessage;
import io.swmi.common.messages.Tsi;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Map;
import java.util.UUID;

/** Short messages, each of which is a header and then its data. */
final class ShortData {
    /** Nothing marks a status, but no other data are as short. */
    private static final int STATUS_BITS = 16;

    private static final int HEADERS_MAX = 256;

    private final Post post;
    private final Map<UUID, ShortTransfer> headers = Post.newest(HEADERS_MAX);

    ShortData(Post post) {
        this.post = post;
    }

    Runnable announce(ShortTransfer header) {
        headers.put(header.id(), header);
        return Post.NOTHING;
    }

    Runnable receive(Transaction transaction, Frame frame, TextService service) {
        ShortTransfer header = headers.remove(frame.id());
        if (header == null) {
            throw Post.unknownCall(frame.id());
        }
        Tsi from = post.tsi(header.source());
        Tsi to = post.tsi(header.destination());
        if (!post.has(transaction.state(), from)) {
            throw SiteRequests.notYours(from);
        }
        ShortMessage message = frame.bits() == STATUS_BITS
                ? new ShortMessage(
                        from,
                        to.ssi() == 0 ? null : to,
                        Short.toUnsignedInt(ByteBuffer.wrap(frame.data()).getShort()),
                        null,
                        null)
                : new ShortMessage(from, to, null, HexFormat.of().formatHex(frame.data()), frame.bits());
        Runnable reply = Post.NOTHING;
        if (to.equals(post.serviceNumber()) && !message.isEmergency() && !message.isLocationReport()) {
            reply = service.obey(transaction, from, frame.data());
        } else {
            transaction.decide(new Command.SendMessage(message));
        }
        Runnable then = reply;
        return () -> {
            post.send(new Frame(Content.SDS_REPORT, frame.id(), Byte.SIZE, new byte[1]));
            then.run();
        };
    }

    void deliver(Tsi from, Tsi to, int bits, byte[] data) {
        UUID id = post.ids().get();
        post.send(new ShortTransfer(id, from.ssi(), to.ssi()));
        post.send(new Frame(Content.SDS_TRANSFER, id, bits, data));
    }

    void deliverStatus(Downlink.DStatus status) {
        deliver(
                status.from(),
                status.to(),
                STATUS_BITS,
                ByteBuffer.allocate(Short.BYTES)
                        .putShort((short) status.status())
                        .array());
    }
}
