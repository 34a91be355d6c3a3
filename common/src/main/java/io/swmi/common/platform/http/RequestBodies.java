package io.swmi.common.platform.http;

import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.ByteLimit;
import io.swmi.common.platform.Counters;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Reads bodies into memory, within a limit for each and a limit for all together. A body counts until its request ends.
 * Called by the server's workers.
 */
public final class RequestBodies implements ServletRequestListener {
    /** So much of each body is not counted, so that large bodies cannot crowd out a call. */
    private static final int UNCOUNTED_BYTES = 32 << 10;

    private static final String SHARE = RequestBodies.class.getName();

    private final ByteLimit memory;

    RequestBodies(HttpLimits limits, Counters<CutOff> cutOffs) {
        memory = new ByteLimit(limits.bodyMemory().toBytes(), () -> {
            cutOffs.count(CutOff.TOO_MANY_BODIES);
            return Refusal.unavailable("TOO_MANY_BODIES", "too many large bodies are being received");
        });
    }

    /** {@code body} is the request's, and is read once. One that announces too large a size is refused unread. */
    public byte[] read(HttpServletRequest request, InputStream body, int mebibytesMax) throws IOException {
        checkSize(request.getContentLengthLong(), mebibytesMax);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] buffer = new byte[4096];
        ByteLimit.Share share = memory.newShare();
        request.setAttribute(SHARE, share);
        for (int length = body.read(buffer); length >= 0; length = body.read(buffer)) {
            bytes.write(buffer, 0, length);
            checkSize(bytes.size(), mebibytesMax);
            if (bytes.size() > UNCOUNTED_BYTES) {
                share.add(length);
            }
        }
        return bytes.toByteArray();
    }

    /** For a caller that has to look at a body before it reads it. */
    public static void checkSize(long bytes, int mebibytesMax) {
        if (bytes > (long) mebibytesMax << 20) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE, "TOO_LARGE", null, "a body may have at most " + mebibytesMax + " MiB");
        }
    }

    @Override
    public void requestDestroyed(ServletRequestEvent event) {
        if (event.getServletRequest().getAttribute(SHARE) instanceof ByteLimit.Share share) {
            share.close();
        }
    }
}
