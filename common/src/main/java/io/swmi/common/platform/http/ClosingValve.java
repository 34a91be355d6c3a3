package io.swmi.common.platform.http;

import jakarta.servlet.ServletException;
import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.apache.tomcat.util.threads.ThreadPoolExecutor;
import org.springframework.http.HttpHeaders;

/**
 * Ends a connection after its answer where it would otherwise keep its thread: to read a body that no route wants, or to
 * serve one pipelined request after another while other clients wait for a thread. Called by the server's workers.
 */
final class ClosingValve extends ValveBase {
    private static final int REQUESTS_PER_TURN = 4;

    ClosingValve() {
        super(true);
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        ClientConnection connection = LimitedProtocol.connectionOf(request.getCoyoteRequest());
        boolean lastRequest = connection.beginRequest() > REQUESTS_PER_TURN && isSaturated(request);
        if (lastRequest) {
            response.setHeader(HttpHeaders.CONNECTION, "close");
        }
        try {
            getNext().invoke(request, response);
        } finally {
            if (!request.isAsync()
                    && (lastRequest || !request.getCoyoteRequest().isFinished())) {
                // In this order, since the action would turn a status that has not been sent into 500.
                try {
                    response.finishResponse();
                } finally {
                    request.getCoyoteRequest().action(ActionCode.DISABLE_SWALLOW_INPUT, null);
                }
            }
        }
    }

    private static boolean isSaturated(Request request) {
        return request.getConnector().getProtocolHandler().getExecutor() instanceof ThreadPoolExecutor workers
                && workers.getSubmittedCount() > workers.getMaximumPoolSize();
    }
}
