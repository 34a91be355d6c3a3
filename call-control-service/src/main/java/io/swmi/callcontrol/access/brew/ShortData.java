package io.swmi.callcontrol.access.brew;

import io.swmi.callcontrol.access.brew.BrewMessage.Content;
import io.swmi.callcontrol.access.brew.BrewMessage.Frame;
import io.swmi.callcontrol.access.brew.BrewMessage.ShortTransfer;
import io.swmi.callcontrol.access.link.Downlink;
import io.swmi.callcontrol.access.link.Link;
import io.swmi.callcontrol.domain.model.Command;
import io.swmi.callcontrol.runtime.Transaction;
import io.swmi.common.messages.ShortMessage;
import io.swmi.common.messages.Tsi;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Map;
import java.util.UUID;

/**
 * One station's short messages, each of which is a header and then a frame of data. {@link Station} calls it under its
 * lock.
 */
final class ShortData {
    /** Nothing marks a status, but no other data are as short. */
    private static final int STATUS_BITS = 16;

    private static final int HEADERS_MAX = 256;

    private final StationContext context;
    private final Map<UUID, ShortTransfer> headers = StationContext.boundedMap(HEADERS_MAX);

    ShortData(StationContext context) {
        this.context = context;
    }

    static boolean isEmergencyStatus(Frame frame) {
        return frame.content() == Content.SDS_TRANSFER
                && frame.bits() == STATUS_BITS
                && ByteBuffer.wrap(frame.data()).getShort() == 0;
    }

    Runnable onHeader(ShortTransfer header) {
        headers.put(header.id(), header);
        return StationContext.NO_FOLLOW_UP;
    }

    Runnable receive(Transaction transaction, Frame frame, TextCommands service) {
        ShortTransfer header = headers.remove(frame.id());
        if (header == null) {
            throw StationContext.unknownCall(frame.id());
        }
        Tsi from = context.tsi(header.source());
        Tsi to = context.tsi(header.destination());
        // The rules register the sender of a status 0, and raise an alarm for whatever a disabled radio sends.
        if (!context.isRegisteredHere(transaction.state(), from)
                && !isEmergencyStatus(frame)
                && !transaction.state().isDisabled(from)) {
            throw Link.notYourRadio(from);
        }
        ShortMessage message = frame.bits() == STATUS_BITS
                ? new ShortMessage(
                        from,
                        to.ssi() == 0 ? null : to,
                        Short.toUnsignedInt(ByteBuffer.wrap(frame.data()).getShort()),
                        null,
                        null)
                : new ShortMessage(from, to, null, HexFormat.of().formatHex(frame.data()), frame.bits());
        Runnable reply = StationContext.NO_FOLLOW_UP;
        if (to.equals(context.serviceNumber())
                && !message.isEmergency()
                && !message.isLocationReport()
                && !transaction.state().isDisabled(from)) {
            reply = service.execute(transaction, from, frame.data());
        } else {
            transaction.decide(new Command.SendMessage(message, context.at()));
        }
        Runnable then = reply;
        return () -> {
            context.send(new Frame(Content.SDS_REPORT, frame.id(), Byte.SIZE, new byte[1]));
            then.run();
        };
    }

    void deliver(Tsi from, Tsi to, int bits, byte[] data) {
        UUID id = context.ids().get();
        context.send(new ShortTransfer(id, from.ssi(), to.ssi()));
        context.send(new Frame(Content.SDS_TRANSFER, id, bits, data));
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
