package io.swmi.common.platform.http;

import static java.util.Objects.requireNonNull;

import io.swmi.common.platform.http.WaitingClients.Awaited;
import java.io.IOException;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.tomcat.util.net.NioChannel;
import org.apache.tomcat.util.net.NioEndpoint;
import org.apache.tomcat.util.net.SocketBufferHandler;
import org.jspecify.annotations.Nullable;

/** Tomcat's listening socket, changed to make each client a {@link ClientConnection} and to check their deadlines. */
final class LimitedEndpoint extends NioEndpoint {
    private static final long CHECK_INTERVAL_MILLIS = 200;

    private @Nullable WaitingClients waiting;
    private @Nullable Future<?> deadlineChecks;

    void reportTo(WaitingClients waiting) {
        this.waiting = waiting;
    }

    @Override
    public void startInternal() throws Exception {
        super.startInternal();
        WaitingClients clients = requireNonNull(waiting);
        Duration idleTimeout = Duration.ofMillis(getKeepAliveTimeout() > 0 ? getKeepAliveTimeout() : Integer.MAX_VALUE);
        deadlineChecks = getUtilityExecutor()
                .scheduleWithFixedDelay(
                        () -> clients.cutOffOverdue(idleTimeout), 0, CHECK_INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
    }

    @Override
    public void stopInternal() {
        if (deadlineChecks != null) {
            deadlineChecks.cancel(false);
        }
        super.stopInternal();
    }

    /** Does what the overridden method does, which has no hook for another kind of socket. Called by the acceptor. */
    @Override
    protected boolean setSocketOptions(SocketChannel socket) {
        NioChannel channel = getNioChannels() == null ? null : getNioChannels().pop();
        if (channel == null) {
            channel = createChannel(new SocketBufferHandler(
                    socketProperties.getAppReadBufSize(),
                    socketProperties.getAppWriteBufSize(),
                    socketProperties.getDirectBuffer()));
        }
        ClientConnection connection = new ClientConnection(channel, socket, this, requireNonNull(waiting));
        // From here on, the acceptor closes the socket if this method fails.
        connections.put(socket, connection);
        try {
            channel.reset(socket, connection);
            socket.configureBlocking(false);
            if (getUnixDomainSocketPath() == null) {
                socketProperties.setProperties(socket.socket());
            }
        } catch (IOException clientHasGone) {
            return false;
        }
        connection.setReadTimeout(getConnectionTimeout());
        connection.setWriteTimeout(getConnectionTimeout());
        connection.setKeepAliveLeft(getMaxKeepAliveRequests());
        connection.park(Awaited.REQUEST);
        getPoller().register(connection);
        return true;
    }
}
