package io.swmi.callcontrol.access.transport;

import io.swmi.common.messages.Refusal;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Joins the parts of a binary frame, on the socket's reading thread. It keeps nothing of a frame that is too long. */
public final class FrameAssembler {
    private final ByteBuffer frame;
    private boolean oversized;

    public FrameAssembler(int bytesMax) {
        frame = ByteBuffer.allocate(bytesMax);
    }

    /** The whole frame once its last part has come, which is valid until the next call. */
    public Optional<ByteBuffer> add(ByteBuffer part, boolean last) {
        oversized = oversized || part.remaining() > frame.remaining();
        if (!oversized) {
            frame.put(part);
        }
        if (!last) {
            return Optional.empty();
        }
        ByteBuffer whole = frame.duplicate().flip();
        frame.clear();
        if (oversized) {
            oversized = false;
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    "TOO_LARGE",
                    null,
                    "a binary frame may have at most " + frame.capacity() + " bytes");
        }
        return Optional.of(whole);
    }
}
