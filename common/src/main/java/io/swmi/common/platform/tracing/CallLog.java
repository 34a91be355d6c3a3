package io.swmi.common.platform.tracing;

import io.swmi.common.messages.CallId;
import org.slf4j.MDC;

/** Adds a call's id and trace id to the log lines that the calling thread writes. */
public final class CallLog {
    private static final String CALL_ID = "call_id";
    private static final String TRACE_ID = "trace_id";

    private CallLog() {}

    public static void withCall(CallId call, Runnable logging) {
        MDC.put(CALL_ID, call.toString());
        MDC.put(TRACE_ID, Tracing.traceId(call.value()));
        try {
            logging.run();
        } finally {
            MDC.remove(CALL_ID);
            MDC.remove(TRACE_ID);
        }
    }
}
