package io.swmi.callcontrol.access.sitelink;

import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.SpeechFrame;
import io.swmi.common.messages.Tsi;
import java.nio.ByteBuffer;
import java.util.UUID;

/**
 * Reads and writes the site link's speech frames: kind, call id, talker, length in bits, and the data. Numbers are
 * big-endian. It has no state.
 */
public final class SpeechFrameCodec {
    private static final int HEADER_BYTES = 25;
    public static final int BYTES_MAX = HEADER_BYTES + SpeechFrame.BYTES_MAX;

    private SpeechFrameCodec() {}

    public static SpeechFrame read(ByteBuffer frame) {
        Refusal.inRange("a binary frame's bytes", frame.remaining(), HEADER_BYTES + 1, BYTES_MAX);
        SpeechFrame.Kind[] kinds = SpeechFrame.Kind.values();
        SpeechFrame.Kind kind = kinds[Refusal.inRange("kind", frame.get(), 0, kinds.length - 1)];
        CallId call = new CallId(new UUID(frame.getLong(), frame.getLong()));
        long talkerAndBits = frame.getLong();
        byte[] data = new byte[frame.remaining()];
        frame.get(data);
        return new SpeechFrame(call, new Tsi(talkerAndBits >>> Short.SIZE), kind, (int) (talkerAndBits & 0xFFFF), data);
    }

    public static byte[] write(SpeechFrame frame) {
        UUID call = frame.callId().value();
        return ByteBuffer.allocate(HEADER_BYTES + frame.data().length)
                .put((byte) (frame.kind() == SpeechFrame.Kind.SPEECH ? 0 : 1))
                .putLong(call.getMostSignificantBits())
                .putLong(call.getLeastSignificantBits())
                .putLong((frame.talker().bits() << Short.SIZE) | frame.bits())
                .put(frame.data())
                .array();
    }
}
