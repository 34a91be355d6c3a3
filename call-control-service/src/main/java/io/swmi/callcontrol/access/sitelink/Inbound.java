package io.swmi.callcontrol.access.sitelink;

import java.nio.ByteBuffer;

/** What a site sends on its socket goes to one of these: to the rules on the active replica, or on to it from a standby. */
public interface Inbound {
    void onText(String part, boolean last) throws InterruptedException;

    void onBinary(ByteBuffer part, boolean last) throws InterruptedException;

    void onPong();

    void onClosed();
}
