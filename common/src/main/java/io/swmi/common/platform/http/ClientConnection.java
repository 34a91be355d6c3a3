package io.swmi.common.platform.http;

import io.swmi.common.platform.http.WaitingClients.Awaited;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import org.apache.tomcat.util.net.NioChannel;
import org.apache.tomcat.util.net.NioEndpoint;
import org.jspecify.annotations.Nullable;

/**
 * One client's socket, which reports every wait for the client to {@link WaitingClients}. All reads and writes pass here,
 * whatever the route. One worker uses it at a time; {@link #cutOff} and closing come from any thread. Once it has been
 * upgraded to a WebSocket it reports nothing.
 */
final class ClientConnection extends NioEndpoint.NioSocketWrapper {
    private static final int DRAIN_READS_PER_TURN = 32;

    private final SocketChannel socket;
    private final WaitingClients waiting;
    private volatile boolean cutOff;

    /** What was last awaited without a thread, and since when. Null from the start of a request to its end. */
    private @Nullable Awaited parkedFor;

    private long parkedNanos;

    /** A turn lasts from when a worker takes the connection until it gives it back. */
    private boolean inTurn;

    private int requestsInTurn;

    /** Whether a blocking read or write is under way, and whether it has had to wait. */
    private boolean blocking;

    private boolean blocked;

    /** How far the request is behind the least rate. Never negative, so a fast start buys no stall later. */
    private long behindNanos;

    private long behindSinceNanos;

    ClientConnection(NioChannel channel, SocketChannel socket, NioEndpoint endpoint, WaitingClients waiting) {
        super(channel, endpoint);
        this.socket = socket;
        this.waiting = waiting;
    }

    void beginTurn() {
        waiting.remove(this);
        inTurn = true;
        requestsInTurn = 0;
    }

    /** Returns how many requests this turn has had, which is more than one if the client pipelines them. */
    int beginRequest() {
        parkedFor = null;
        behindNanos = 0;
        return ++requestsInTurn;
    }

    void endTurn() {
        inTurn = false;
    }

    /** Waits without a thread. To wait for the same again does not move the deadline. */
    void park(Awaited awaited) {
        if (parkedFor != awaited) {
            parkedFor = awaited;
            parkedNanos = System.nanoTime();
        }
        waiting.add(this, awaited, parkedNanos);
    }

    boolean isDraining() {
        return parkedFor == Awaited.END_OF_REFUSED_BODY;
    }

    /** Ends the output and discards the input that has arrived. Returns whether more may come. */
    boolean drain() {
        ByteBuffer discarded = ByteBuffer.allocate(8192);
        try {
            socket.shutdownOutput();
            int reads = 0;
            while (reads < DRAIN_READS_PER_TURN && read(false, discarded.clear()) > 0) {
                reads++;
            }
            return true;
        } catch (IOException ended) {
            return false;
        }
    }

    /** Shutting the socket down wakes a blocked worker, which closing it would not. The worker then closes it. */
    void cutOff(boolean outputToo) {
        cutOff = true;
        try {
            socket.shutdownInput();
            if (outputToo) {
                // Otherwise the kernel would go on holding the unread answer.
                socket.setOption(StandardSocketOptions.SO_LINGER, 0);
                socket.shutdownOutput();
            }
        } catch (IOException alreadyClosed) {
            return;
        }
    }

    @Override
    public int read(boolean block, ByteBuffer to) throws IOException {
        if (!block || !inTurn) {
            return super.read(block, to);
        }
        int bytes = 0;
        blocking = true;
        try {
            bytes = super.read(true, to);
            return bytes;
        } catch (IOException e) {
            // Tomcat answers this exception with 408.
            throw cutOff ? new SocketTimeoutException("the body came too slowly") : e;
        } finally {
            endBlocking(bytes);
        }
    }

    @Override
    protected void doWrite(boolean block, ByteBuffer from) throws IOException {
        if (!block || !inTurn) {
            super.doWrite(block, from);
            return;
        }
        int bytes = from.remaining();
        blocking = true;
        try {
            super.doWrite(true, from);
        } finally {
            endBlocking(bytes);
        }
    }

    /** Within a blocking read, Tomcat calls this just before it waits. */
    @Override
    public void registerReadInterest() {
        beforeWait(Awaited.BODY);
        super.registerReadInterest();
    }

    @Override
    public void registerWriteInterest() {
        beforeWait(Awaited.READER);
        super.registerWriteInterest();
    }

    @Override
    protected void doClose() {
        waiting.remove(this);
        super.doClose();
    }

    private void beforeWait(Awaited awaited) {
        if (blocking && !blocked) {
            blocked = true;
            behindSinceNanos = System.nanoTime() - behindNanos;
            waiting.add(this, awaited, behindSinceNanos);
        }
    }

    private void endBlocking(int bytes) {
        if (blocked) {
            waiting.remove(this);
            behindNanos = System.nanoTime() - behindSinceNanos;
        }
        behindNanos = Math.max(0, behindNanos - waiting.nanosFor(bytes));
        blocking = false;
        blocked = false;
    }
}
