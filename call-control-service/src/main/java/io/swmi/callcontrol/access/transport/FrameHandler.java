package io.swmi.callcontrol.access.transport;

import java.nio.ByteBuffer;

/** Takes the frames of one WebSocket. The container calls it, on one thread at a time. */
public interface FrameHandler {
    void onText(String part, boolean last) throws InterruptedException;

    void onBinary(ByteBuffer part, boolean last) throws InterruptedException;

    void onPong();

    void onClosed();
}
