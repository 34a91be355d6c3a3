package io.swmi.callcontrol.metrics;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.model.Fact;
import io.swmi.callcontrol.domain.model.Release;
import io.swmi.callcontrol.runtime.FactListener;
import io.swmi.common.messages.Cause;
import io.swmi.common.platform.tracing.CallLog;
import io.swmi.common.platform.tracing.Tracing;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.springframework.stereotype.Component;

/**
 * Logs the changes of calls' states, and records a span for each call that has ended, on the committing thread. Only
 * emergency calls and pre-emptions are logged at info level.
 */
@Component
final class CallLogger implements FactListener {
    private static final Logger LOG = LoggerFactory.getLogger(CallLogger.class);

    private final Tracing tracing;

    CallLogger(Tracing tracing) {
        this.tracing = tracing;
    }

    @Override
    public void onFact(Fact fact) {
        if (!(fact instanceof Fact.CallChanged changed)
                || (changed.before() != null
                        && changed.before().state() == changed.after().state())) {
            return;
        }
        Call call = changed.after();
        Release release = call.release();
        Level level = call.priority().isEmergency() || (release != null && release.cause() == Cause.PRE_EMPTED)
                ? Level.INFO
                : Level.DEBUG;
        if (LOG.isEnabledForLevel(level)) {
            CallLog.withCall(
                    call.id(),
                    () -> LOG.atLevel(level)
                            .log(
                                    "The call from {} to {}, at priority {} and CRV {}, is {}{}",
                                    call.calling().tsi(),
                                    call.called().tsi(),
                                    call.priority(),
                                    call.crv(),
                                    call.state(),
                                    release == null ? "" : ": " + release.cause()));
        }
        if (release != null && tracing.isSampled(call.id().value())) {
            trace(call, release);
        }
    }

    private void trace(Call call, Release release) {
        UUID id = call.id().value();
        Span span = tracing.start("call", SpanKind.SERVER, id, tracing.rootSpanId(id), 0, call.setUpAt())
                .setAttribute("swmi.call.priority", call.priority().value())
                .setAttribute("swmi.call.crv", call.crv().value())
                .setAttribute("swmi.call.cause", release.cause().name());
        call.trace().entries().forEach(entry -> span.addEvent(entry.event() + ": " + entry.text(), entry.at()));
        span.end(release.at());
    }
}
