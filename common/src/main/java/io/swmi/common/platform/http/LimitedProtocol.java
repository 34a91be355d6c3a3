package io.swmi.common.platform.http;

import static java.util.Objects.requireNonNull;

import io.swmi.common.platform.http.WaitingClients.Awaited;
import java.io.IOException;
import org.apache.coyote.ErrorState;
import org.apache.coyote.Processor;
import org.apache.coyote.Request;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.coyote.http11.Http11Processor;
import org.apache.tomcat.util.net.AbstractEndpoint.Handler.SocketState;
import org.apache.tomcat.util.net.SocketWrapperBase;

/** Tomcat's HTTP/1.1 on a {@link LimitedEndpoint}. It is public because Tomcat makes it by its name. */
public final class LimitedProtocol extends Http11NioProtocol {
    /** Tomcat leaves a request's notes 17 to 31 to applications. */
    private static final int CONNECTION_NOTE = 17;

    public LimitedProtocol() {
        super(new LimitedEndpoint());
    }

    static ClientConnection connectionOf(Request request) {
        return (ClientConnection) requireNonNull(request.getNote(CONNECTION_NOTE));
    }

    void reportTo(WaitingClients waiting) {
        ((LimitedEndpoint) getEndpoint()).reportTo(waiting);
    }

    @Override
    protected Processor createProcessor() {
        return new ParkingProcessor(this);
    }

    /** Tells the connection what it is left waiting for whenever a worker gives it back. */
    private static final class ParkingProcessor extends Http11Processor {
        ParkingProcessor(LimitedProtocol protocol) {
            super(protocol, protocol.getAdapter());
        }

        @Override
        public SocketState service(SocketWrapperBase<?> socket) throws IOException {
            ClientConnection connection = (ClientConnection) socket;
            if (connection.isDraining()) {
                return drain(connection);
            }
            request.setNote(CONNECTION_NOTE, connection);
            SocketState state;
            connection.beginTurn();
            try {
                state = super.service(socket);
            } finally {
                connection.endTurn();
            }
            if (state == SocketState.OPEN) {
                connection.park(Awaited.REQUEST);
            } else if (state == SocketState.LONG && !isAsync()) {
                connection.park(Awaited.HEAD);
            } else if (state == SocketState.CLOSED && getErrorState() == ErrorState.CLOSE_CLEAN) {
                return drain(connection);
            }
            return state;
        }

        /** To close with input unread would reset the connection, and the client could lose its answer (RFC 9112, 9.6). */
        private static SocketState drain(ClientConnection connection) {
            if (!connection.drain()) {
                return SocketState.CLOSED;
            }
            connection.park(Awaited.END_OF_REFUSED_BODY);
            return SocketState.LONG;
        }
    }
}
